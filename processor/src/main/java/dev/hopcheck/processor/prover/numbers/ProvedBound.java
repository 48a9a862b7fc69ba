package dev.hopcheck.processor.prover.numbers;

import dev.hopcheck.processor.prover.kernel.AdvantageBound;
import dev.hopcheck.processor.prover.kernel.Judgement;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Primes;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Size;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.proof.TheoremStatement;
import dev.hopcheck.runtime.Fraction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The bound of a theorem that the kernel has accepted, and the values that it holds at. */
record ProvedBound(Judgement judgement) {
  /** A power of two with a greater exponent is not worked out. */
  private static final BigInteger MOST_BITS = BigInteger.valueOf(4L * NumberText.MOST_BITS);

  private static final int CERTAINTY = 128;

  ProvedBound {
    if (!judgement.isTheorem()) {
      throw new IllegalArgumentException("only a theorem has numbers");
    }
  }

  /** Returns the symbols of the terms that stand for one number each: sizes, and schemes' own. */
  static List<Term> symbolsOf(List<Term> terms) {
    return Term.subterms(terms).stream()
        .filter(one -> one.is(Term.Op.APPLY) && one.sort() == Sort.INT)
        .filter(one -> one.isFixed() && one.arguments().isEmpty())
        .toList();
  }

  /** Returns the claim of each case. */
  static Stream<ClaimForm> claims(TheoremStatement statement) {
    return statement.cases().stream().map(one -> one.chain().script().claim());
  }

  static List<Term> queryBounds(Stream<ClaimForm> claims) {
    return claims.flatMap(claim -> claim.bounds().most().values().stream()).toList();
  }

  /** Returns the symbols in the claim's query bounds. */
  List<Term> querySymbols() {
    return symbolsOf(queryBounds(claims(judgement.statement())));
  }

  /** Returns the terms that must have a value: those of the bound, and the precondition. */
  List<Term> needed() {
    List<Term> terms = new ArrayList<>(queryBounds(claims(judgement.statement())));
    terms.addAll(judgement.bound().error().terms());
    for (AdvantageBound.Multiple use : judgement.bound().uses()) {
      terms.add(use.count());
      terms.addAll(use.assumption().bounds().most().values());
    }
    terms.add(judgement.statement().precondition());
    return terms;
  }

  /** Returns whether the value is one that the symbol has stood for in the proof. */
  static boolean covers(Term symbol, BigInteger value) {
    return new Interval(value, value).isWithin(symbol.interval())
        && (!Primes.isPrime(symbol) || value.isProbablePrime(CERTAINTY));
  }

  /** Returns the truth of the precondition. */
  Span precondition(Map<Term, Span> values) {
    return Span.of(judgement.statement().precondition(), values).orElseThrow();
  }

  /** The cases also hold what the schemes promise, of which the values may say nothing. */
  boolean mayKeepPromises(Map<Term, Span> values) {
    return judgement.statement().cases().stream()
        .map(one -> Span.of(Logic.and(one.chain().hypotheses()), values).orElseThrow())
        .anyMatch(truth -> !truth.equals(Span.FALSE));
  }

  /** Returns the error term at single values, if the theorem holds at those. */
  Optional<Fraction> error(Map<Term, Span> values) {
    if (!values.entrySet().stream()
            .allMatch(
                one -> one.getValue().isSingle() && covers(one.getKey(), one.getValue().min()))
        || !precondition(values).equals(Span.TRUE)
        || !mayKeepPromises(values)) {
      return Optional.empty();
    }
    Optional<Fraction> sum = Optional.of(Fraction.ZERO);
    for (Ratio.Part part : judgement.bound().error().parts()) {
      sum = sum.flatMap(before -> least(part, values, true).map(before::plus));
    }
    return sum;
  }

  /** Returns a number that the error term is nowhere below. No part of it is negative. */
  Fraction leastError(Map<Term, Span> values) {
    return judgement.bound().error().parts().stream()
        .flatMap(part -> least(part, values, false).stream())
        .reduce(Fraction.ZERO, Fraction::plus);
  }

  private static Optional<Fraction> least(Ratio.Part part, Map<Term, Span> values, boolean exact) {
    Function<Term, Optional<Span>> span =
        term ->
            Span.of(term, values)
                .filter(one -> one.min().signum() >= 0 && (!exact || one.isSingle()));
    Size size = part.below();
    Optional<BigInteger> below =
        span.apply(size.bits())
            .filter(bits -> bits.max().compareTo(MOST_BITS) <= 0)
            .map(bits -> size.scale().shiftLeft(bits.max().intValueExact()));
    for (Term factor : size.factors()) {
      below = below.flatMap(so -> span.apply(factor).map(one -> so.multiply(one.max())));
    }
    return below
        .filter(divisor -> divisor.signum() > 0)
        .flatMap(divisor -> span.apply(part.above()).map(one -> Fraction.of(one.min(), divisor)));
  }
}
