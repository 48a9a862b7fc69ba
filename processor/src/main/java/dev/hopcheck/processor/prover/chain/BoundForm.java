package dev.hopcheck.processor.prover.chain;

import static dev.hopcheck.processor.prover.chain.ProofParts.data;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A {@code Bound} whose numbers are symbolic, and the models of the calls that make one. */
record BoundForm(Ratio error, List<Share> shares) {
  /** A multiple of the advantage against an assumption. */
  record Share(ClaimForm assumption, Ratio times) {}

  static BoundForm call(SymbolicPath path, Call call) {
    return switch (call.shape()) {
      case "of/1" -> new BoundForm(Ratio.of(natural(path, call.term(0))), List.of());
      case "birthday/2" -> {
        Term q = natural(path, call.term(0));
        Size size = Size.of(Ints.of(2)).times(DomainSizes.of(call.expect(1, Obj.Kind.DOMAIN)));
        yield new BoundForm(Ratio.of(Ints.times(q, Ints.minus(q, Ints.ONE))).over(size), List.of());
      }
      case "advantage/1" ->
          new BoundForm(
              Ratio.ZERO,
              List.of(new Share(data(call.object(0), ClaimForm.class), Ratio.of(Ints.ONE))));
      case "plus/1" -> self(call).plus(data(call.object(1), BoundForm.class));
      case "times/1" -> {
        Term factor = natural(path, call.term(1));
        yield self(call).map(ratio -> ratio.times(factor));
      }
      case "over/1" -> {
        Size size = divisor(path, call);
        yield self(call).map(ratio -> ratio.over(size));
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

  private BoundForm plus(BoundForm other) {
    return new BoundForm(
        error.plus(other.error), Stream.concat(shares.stream(), other.shares.stream()).toList());
  }

  private BoundForm map(UnaryOperator<Ratio> map) {
    return new BoundForm(
        map.apply(error),
        shares.stream().map(one -> new Share(one.assumption(), map.apply(one.times()))).toList());
  }

  /** Returns a term of the proof's bound that this is not shown to allow for, if there is one. */
  Optional<String> shortfall(Duties proof, Predicate<Term> holds) {
    if (!proof.error().isAtMost(error, holds)) {
      return Optional.of("an error term of " + proof.error());
    }
    Map<Integer, Ratio> charged = new HashMap<>();
    for (Duties.Use use : proof.total()) {
      int share =
          IntStream.range(0, shares.size())
              .filter(i -> covers(shares.get(i).assumption(), use.assumption(), holds))
              .findFirst()
              .orElse(-1);
      Ratio needed = charged.merge(share, Ratio.of(use.count()), Ratio::plus);
      Ratio allowed =
          shares.stream()
              .filter(one -> share >= 0 && one.assumption().isLike(shares.get(share).assumption()))
              .map(Share::times)
              .reduce(Ratio.ZERO, Ratio::plus);
      if (!needed.isAtMost(allowed, holds)) {
        return Optional.of(needed + " * Adv[" + use.name() + "]");
      }
    }
    return Optional.empty();
  }

  /** Returns whether every adversary against the used claim is one against the stated one. */
  private static boolean covers(ClaimForm stated, ClaimForm used, Predicate<Term> holds) {
    return stated.hasQueriesOf(used)
        && holds.test(
            Logic.or(
                Logic.and(stated.left().sameAs(used.left()), stated.right().sameAs(used.right())),
                Logic.and(stated.left().sameAs(used.right()), stated.right().sameAs(used.left()))))
        && (stated.bound().isEmpty()
            || (used.bound().isPresent()
                && holds.test(Ints.atMost(used.bound().get(), stated.bound().get()))));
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
              + ("Adv[" + Names.of(share.assumption()) + "]"));
    }
    if (terms.isEmpty() || !error.isZero()) {
      terms.add(error.toString());
    }
    return String.join(" + ", terms);
  }
}
