package dev.hopcheck.processor.prover.symbolic.proof;

import static dev.hopcheck.processor.prover.symbolic.proof.ProofParts.data;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Size;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.Call;
import dev.hopcheck.processor.prover.symbolic.bytecode.DomainSizes;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A {@code Bound} whose numbers are symbolic, and the models of the calls that make one. */
public final class BoundForm {
  private final Ratio error;
  private final List<Share> shares;
  private final List<Term> given;

  private BoundForm(Ratio error, List<Share> shares, SymbolicPath path) {
    this.error = error;
    this.shares = shares;
    this.given = path.known();
  }

  /** A multiple of the advantage against an assumption. */
  public record Share(ClaimForm assumption, Ratio times) {}

  public Ratio error() {
    return error;
  }

  public List<Share> shares() {
    return shares;
  }

  /** Returns hypotheses under which no factor in it is negative, and every divisor is positive. */
  public List<Term> given() {
    return given;
  }

  static BoundForm call(SymbolicPath path, Call call) {
    return switch (call.shape()) {
      case "of/1" -> new BoundForm(Ratio.of(natural(path, call.term(0))), List.of(), path);
      case "birthday/2" -> {
        Term q = natural(path, call.term(0));
        Size size = Size.of(Ints.of(2)).times(DomainSizes.of(call.expect(1, Obj.Kind.DOMAIN)));
        yield new BoundForm(
            Ratio.of(Ints.times(q, Ints.minus(q, Ints.ONE))).over(size), List.of(), path);
      }
      case "advantage/1" ->
          new BoundForm(
              Ratio.ZERO,
              List.of(new Share(data(call.object(0), ClaimForm.class), Ratio.of(Ints.ONE))),
              path);
      case "plus/1" -> self(call).plus(data(call.object(1), BoundForm.class), path);
      case "times/1" -> {
        Term factor = natural(path, call.term(1));
        yield self(call).map(ratio -> ratio.times(factor), path);
      }
      case "over/1" -> {
        Size size = divisor(path, call);
        yield self(call).map(ratio -> ratio.over(size), path);
      }
      default -> throw call.unknown();
    };
  }

  private static BoundForm self(Call call) {
    return data(call.object(0), BoundForm.class);
  }

  private static Term natural(SymbolicPath path, Term number) {
    path.require(
        Ints.atMost(Ints.ZERO, number),
        "a factor of a bound may be negative, or overflow; multiply with times(), which is exact");
    return number;
  }

  private static Size divisor(SymbolicPath path, Call call) {
    if (call.arguments().get(1) instanceof Leaf number) {
      path.require(
          Ints.less(Ints.ZERO, number.term()),
          "a divisor of a bound may not be positive, or overflow");
      // That holds even of 0 on a path that cannot be taken, and a size has no form for 0.
      if (number.term().equals(Ints.ZERO)) {
        throw call.unknown();
      }
      return Size.of(number.term());
    }
    return DomainSizes.of(call.expect(1, Obj.Kind.DOMAIN));
  }

  private BoundForm plus(BoundForm other, SymbolicPath path) {
    return new BoundForm(
        error.plus(other.error),
        Stream.concat(shares.stream(), other.shares.stream()).toList(),
        path);
  }

  private BoundForm map(UnaryOperator<Ratio> map, SymbolicPath path) {
    return new BoundForm(
        map.apply(error),
        shares.stream().map(one -> new Share(one.assumption(), map.apply(one.times()))).toList(),
        path);
  }

  @Override
  public String toString() {
    List<String> terms = new ArrayList<>();
    for (Share share : shares) {
      String times = share.times().toString();
      terms.add(
          (times.equals("1")
                  ? ""
                  : share.times().parts().size() > 1 ? "(" + times + ") * " : times + " * ")
              + ("Adv[" + ClaimNames.of(share.assumption()) + "]"));
    }
    if (terms.isEmpty() || !error.isZero()) {
      terms.add(error.toString());
    }
    return String.join(" + ", terms);
  }
}
