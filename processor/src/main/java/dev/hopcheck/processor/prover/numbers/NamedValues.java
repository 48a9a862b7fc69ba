package dev.hopcheck.processor.prover.numbers;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.check.Plan;
import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.internal.run.Generics;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.prover.Findings;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Size;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.proof.TheoremStatement;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Gives the symbols of a proved theorem the values of an entry, or says why they cannot have them.
 */
final class NamedValues {
  /** As in {@code sizes}, any theorem may name it. It says nothing unless it is a parameter. */
  private static final String KAPPA = "kappa";

  private final ProvedBound bound;
  private final Findings found;
  private final Optional<String> limit;
  private final Map<String, Term> symbols = new LinkedHashMap<>();

  /** The size of each domain that is a subset, with that of its type. */
  private final Map<String, String> subsets = new LinkedHashMap<>();

  /** The limit says why the theorem is not proved for larger counts, if that was tried. */
  NamedValues(ProvedBound bound, Findings found, Plan plan, World world, Optional<String> limit) {
    this.bound = bound;
    this.found = found;
    this.limit = limit;
    List<Term> terms = new ArrayList<>();
    for (TheoremParameter parameter : plan.typedParameters()) {
      if (parameter.isSized()) {
        terms.add(world.sizeOf(parameter));
      } else if (parameter.kind() == TheoremParameter.Kind.SUBSET) {
        subsets.put(
            "|" + parameter.name() + "|",
            "|" + Generics.argument(parameter.type()).getTypeName() + "|");
      }
    }
    Stream.of(plan.theorem().getTypeParameters())
        .forEach(variable -> terms.addAll(Size.ofType(variable).terms()));
    terms.addAll(bound.needed());
    for (TheoremStatement.Case one : bound.judgement().statement().cases()) {
      terms.addAll(one.chain().hypotheses());
      terms.addAll(one.chain().script().claim().terms());
    }
    for (Term symbol : ProvedBound.symbolsOf(terms)) {
      if (symbols.put(symbol.toString(), symbol) != null) {
        throw NumbersRequest.bad("two sizes of this theorem are called " + symbol + "; rename one");
      }
    }
  }

  /**
   * Returns the value of each symbol that the entry names.
   *
   * @throws Refusal unless those settle the bound, and the theorem is proved at them
   */
  Map<Term, Span> of(NumbersRequest.Entry entry) {
    Map<Term, Span> values = new LinkedHashMap<>();
    entry
        .values()
        .forEach(
            (name, value) -> {
              if (symbols.containsKey(name)) {
                values.put(symbols.get(name), Span.of(value));
              } else if (!name.equals(KAPPA)) {
                throw NumbersRequest.bad(
                    ("numbers gives a value to " + name + ", which this theorem does not have;")
                        + (" it has "
                            + (symbols.isEmpty()
                                ? "no size"
                                : String.join(", ", symbols.keySet()))));
              }
            });
    List<String> missing =
        ProvedBound.symbolsOf(bound.needed()).stream()
            .filter(symbol -> !values.containsKey(symbol))
            .map(Term::toString)
            .sorted()
            .toList();
    if (!missing.isEmpty()) {
      throw NumbersRequest.bad(
          ("the entry \""
                  + entry
                  + "\" of numbers gives no value to "
                  + String.join(" or ", missing))
              + ", on which the bound depends");
    }
    values.forEach((symbol, value) -> requireCovered(entry, symbol, value.min()));
    subsets.forEach(
        (part, whole) -> {
          BigInteger size = entry.values().get(part);
          if (size != null && size.compareTo(entry.values().getOrDefault(whole, size)) > 0) {
            throw refusal(entry, part + " is the size of a subset, and so at most " + whole);
          }
        });
    if (bound.precondition(values).equals(Span.FALSE)) {
      throw refusal(
          entry,
          "it is proved only where " + found.precondition().orElse("its constructor accepts"));
    }
    if (!bound.mayKeepPromises(values)) {
      throw refusal(entry, "no scheme that keeps its promises has these values");
    }
    return values;
  }

  private void requireCovered(NumbersRequest.Entry entry, Term symbol, BigInteger value) {
    if (ProvedBound.covers(symbol, value)) {
      return;
    }
    Interval range = symbol.interval();
    if (new Interval(value, value).isWithin(range)) {
      throw refusal(entry, "it is proved only where " + symbol + " is a prime");
    }
    boolean usual =
        BigInteger.valueOf(TheoremParameter.LARGEST).equals(range.max())
            && value.compareTo(range.max()) > 0;
    String why =
        !usual
            ? ""
            : symbol.toString().startsWith("|")
                ? ", since its code takes an order or an exponent as an int"
                : limit.map(reason -> ". Beyond that, " + reason).orElse("");
    throw refusal(
        entry,
        ("it is proved only for "
                + symbol
                + " from "
                + NumberText.exactly(requireNonNull(range.min())))
            + (range.max() == null ? " on" : " to " + NumberText.exactly(range.max()))
            + why);
  }

  static Refusal refusal(NumbersRequest.Entry entry, String reason) {
    return new Refusal(Tag.NO_NUMBERS, "the theorem gives no number at " + entry + ": " + reason);
  }
}
