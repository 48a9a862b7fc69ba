package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Congruences;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Linear;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Primes;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Size;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.logic.Term.Op;
import dev.hopcheck.processor.prover.symbolic.bytecode.DomainSizes;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Recognises an unlikely event: that a uniform value equals another that does not depend on it, or
 * is a key of a table from before the query, or lies in a fixed range.
 *
 * <p>Fix everything but the chosen sources. Each is read by one term that is one to one in it and
 * mentions none of the others, so no more of their values give a hit than there are targets.
 *
 * @param isFresh says whether a draw, or a cell of a random function, is uniform given the past
 */
public record Hits(Predicate<Term> isFresh, Predicate<Term> holds) {
  private static final Comparator<Term> SIMPLER =
      Comparator.comparing((Term count) -> Ints.monomials(count).size())
          .thenComparing(Ints::constant);

  /**
   * An event whose probability is at most {@code targets} times {@code each}.
   *
   * @param sources the draws and cells that the bound rests on
   */
  public record Hit(Term event, Term targets, Ratio.Part each, List<Term> sources) {}

  /** A term that takes no value with a probability above {@code 1 / size}, over its source. */
  private record Spread(Term source, Size size) {}

  /** A term that must have one value, which the other terms fix. */
  private record Demand(Term term, List<Term> others) {}

  /** Returns the event that a formula implies, if it is an atom or a conjunction of equations. */
  public Optional<Hit> in(Term formula) {
    if ((formula.is(Op.NOT) ? formula.argument(0) : formula).is(Op.AT_MOST_ZERO)) {
      return atOneEnd(formula);
    }
    Optional<Term> members = Table.membersOf(formula);
    if (members.isPresent()) {
      List<Term> key = formula.arguments().subList(0, formula.arguments().size() - 1);
      return members.get().mentions(Symbol.Role.DRAW)
              || members.get().mentions(Symbol.Role.RANDOM_FUNCTION)
          ? Optional.empty()
          : hit(
              formula,
              Table.sizeOf(members.get()),
              key.stream().flatMap(part -> demands(part, List.of())).toList());
    }
    List<Term> equations =
        Logic.conjuncts(formula).stream().filter(one -> one.is(Op.EQUAL) && isRandom(one)).toList();
    List<Demand> demands = new ArrayList<>();
    for (Term equation : equations) {
      demands(equation.argument(0), List.of(equation.argument(1))).forEach(demands::add);
      demands(equation.argument(1), List.of(equation.argument(0))).forEach(demands::add);
    }
    return hit(Logic.and(equations), Ints.ONE, demands);
  }

  public static boolean isRandom(Term term) {
    return term.mentions(Symbol.Role.DRAW) || term.mentions(Symbol.Role.RANDOM_FUNCTION);
  }

  /**
   * A comparison with a fixed number cuts a draw's values in two. The simpler count is the event.
   */
  private Optional<Hit> atOneEnd(Term comparison) {
    Term excess =
        comparison.is(Op.NOT)
            ? Ints.minus(Ints.ONE, comparison.argument(0).argument(0))
            : comparison.argument(0);
    for (Map.Entry<Term, BigInteger> summand : Ints.monomials(excess).entrySet()) {
      Term draw = summand.getKey();
      Term rest = Ints.minus(excess, Ints.scale(draw, summand.getValue()));
      if (draw.is(Symbol.Role.DRAW)
          && isSource(draw)
          && summand.getValue().abs().equals(BigInteger.ONE)
          && rest.isFixed()
          && draw.argument(0).isFixed()) {
        Term bound = draw.argument(0);
        Term count = Ints.minus(summand.getValue().signum() > 0 ? Ints.ONE : bound, rest);
        if (SIMPLER.compare(count, Ints.minus(bound, count)) < 0
            && holds.test(Ints.atMost(Ints.ZERO, count))) {
          return Optional.of(
              new Hit(comparison, Ints.ONE, new Ratio.Part(count, Size.of(bound)), List.of(draw)));
        }
      }
    }
    return Optional.empty();
  }

  /** A concatenation fixes both its parts, if the place of the seam is not random. */
  private static Stream<Demand> demands(Term term, List<Term> others) {
    return term.is(Op.CONCAT) && !isRandom(BitStrings.length(term.argument(0)))
        ? term.arguments().stream().flatMap(part -> demands(part, others))
        : Stream.of(new Demand(term, others));
  }

  private Optional<Hit> hit(Term event, Term targets, List<Demand> demands) {
    List<Term> sources = new ArrayList<>();
    List<Term> read = new ArrayList<>();
    Size size = Size.ONE;
    for (Demand demand : demands) {
      List<Term> terms = Stream.concat(Stream.of(demand.term()), demand.others().stream()).toList();
      if (sources.stream().anyMatch(source -> dependOn(terms, source))) {
        continue;
      }
      Optional<Spread> best =
          spreads(demand.term())
              .filter(
                  one -> !dependOn(demand.others(), one.source()) && !dependOn(read, one.source()))
              .filter(one -> one.size().terms().stream().allMatch(Term::isFixed))
              .max(
                  Comparator.comparing((Spread one) -> !one.size().isConstant())
                      .thenComparing(one -> one.size().scale()));
      if (best.isPresent()) {
        sources.add(best.get().source());
        read.addAll(terms);
        size = size.times(best.get().size());
      }
    }
    return sources.isEmpty()
        ? Optional.empty()
        : Optional.of(new Hit(event, targets, new Ratio.Part(Ints.ONE, size), sources));
  }

  /** Another cell of a source's function may be the same cell, under a key that looks different. */
  private static boolean dependOn(List<Term> terms, Term source) {
    return Term.subterms(terms).stream()
        .anyMatch(part -> part.is(Op.APPLY) && part.symbol().equals(source.symbol()));
  }

  private Stream<Spread> spreads(Term term) {
    if (isSource(term)) {
      return switch (term.sort()) {
        case BITS -> Stream.of(new Spread(term, Size.ofBits(term.argument(0))));
        case INT -> Stream.of(new Spread(term, Size.of(term.argument(0))));
        default -> Stream.empty();
      };
    }
    Optional<Size> picked = DomainSizes.ofPick(term);
    if (picked.isPresent()) {
      return isSource(term.argument(0))
          ? Stream.of(new Spread(term.argument(0), picked.get()))
          : Stream.empty();
    }
    return switch (term.op()) {
      case XOR -> ofOneArgument(term);
      case SUM -> Stream.concat(ofOneArgument(term), ofCongruence(term));
      case CONCAT ->
          isRandom(BitStrings.length(term.argument(0))) ? Stream.empty() : ofOneArgument(term);
      case SLICE -> ofSlice(term);
      case MOD -> Stream.concat(ofResidue(term), ofMultiple(term));
      default -> Stream.empty();
    };
  }

  /** A number or a string is uniform only if its size, and no other range, gives its values. */
  private boolean isSource(Term term) {
    return (term.is(Symbol.Role.DRAW) || term.is(Symbol.Role.RANDOM_FUNCTION))
        && (term.symbol().sized() || term.sort() == Sort.ATOM)
        && !dependOn(term.arguments(), term)
        && isFresh.test(term);
  }

  /** The term is one to one in each argument, while the others stay as they are. */
  private Stream<Spread> ofOneArgument(Term term) {
    return IntStream.range(0, term.arguments().size())
        .boxed()
        .flatMap(
            i -> {
              List<Term> others = new ArrayList<>(term.arguments());
              Term chosen = others.remove(i.intValue());
              return spreads(chosen).filter(one -> !dependOn(others, one.source()));
            });
  }

  private Stream<Spread> ofSlice(Term slice) {
    Term whole = slice.argument(0);
    Term from = slice.argument(1);
    Term length = slice.argument(2);
    return isSource(whole)
            && !isRandom(from)
            && holds.test(
                Logic.and(
                    Ints.atMost(Ints.ZERO, from),
                    Ints.atMost(Ints.ZERO, length),
                    Ints.atMost(Ints.plus(from, length), whole.argument(0))))
        ? Stream.of(new Spread(whole, Size.ofBits(length)))
        : Stream.empty();
  }

  /** Adding or taking away a draw permutes the residues modulo that draw's own bound. */
  private Stream<Spread> ofResidue(Term residue) {
    Term sum = residue.argument(0);
    return Ints.monomials(sum).entrySet().stream()
        .filter(one -> isSource(one.getKey()) && one.getValue().abs().equals(BigInteger.ONE))
        .filter(one -> one.getKey().argument(0).equals(residue.argument(1)))
        .filter(
            one ->
                !dependOn(
                    List.of(Ints.minus(sum, Ints.scale(one.getKey(), one.getValue()))),
                    one.getKey()))
        .map(one -> new Spread(one.getKey(), Size.of(residue.argument(1))));
  }

  /** A sum takes a value no more often than its residue does, such as that of a·m − a·m′. */
  private Stream<Spread> ofCongruence(Term sum) {
    return sum.arguments().stream()
        .filter(part -> part.is(Op.MOD) && Primes.isPrime(part.argument(1)))
        .limit(1)
        .map(part -> Ints.mod(sum, part.argument(1)))
        .filter(residue -> residue.is(Op.MOD))
        .flatMap(this::spreads);
  }

  /** A factor other than 0 permutes the residues modulo a prime. */
  private Stream<Spread> ofMultiple(Term residue) {
    Term prime = residue.argument(1);
    return Linear.of(residue.argument(0)).stream()
        .filter(line -> Primes.isPrime(prime) && isSource(line.variable()))
        .filter(line -> !dependOn(List.of(line.slope(), line.offset()), line.variable()))
        .filter(
            line ->
                holds.test(
                    Logic.and(
                        Ints.atMost(line.variable().argument(0), prime),
                        Logic.not(Congruences.isMultiple(line.slope(), prime)))))
        .map(line -> new Spread(line.variable(), Size.of(line.variable().argument(0))));
  }
}
