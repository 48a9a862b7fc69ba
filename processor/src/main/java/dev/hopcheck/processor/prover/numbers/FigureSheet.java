package dev.hopcheck.processor.prover.numbers;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.processor.prover.kernel.AdvantageBound;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.proof.ClaimNames;
import dev.hopcheck.processor.report.result.RealNumbers;
import dev.hopcheck.runtime.Fraction;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Works out the figures of one entry, at values that the theorem is proved at. */
record FigureSheet(ProvedBound bound, NumbersRequest.Entry entry, Map<Term, Span> values) {
  RealNumbers.Figures figures(Optional<NumbersRequest.Target> target) {
    AdvantageBound formula = bound.judgement().bound();
    Fraction error = bound.error(values).orElseThrow(() -> noValue(formula.error()));
    List<Term> varying = ProvedBound.symbolsOf(formula.error().terms());
    List<QueryAxis> axes =
        bound.querySymbols().stream()
            .filter(varying::contains)
            .sorted(Comparator.comparing(Term::toString))
            .map(symbol -> new QueryAxis(bound, values, symbol))
            .toList();
    return new RealNumbers.Figures(
        entry.written(),
        error.toString(),
        error.signum() == 0 ? null : NumberText.atLeast(error),
        formula.uses().stream().map(this::loss).toList(),
        target
            .map(
                one ->
                    new RealNumbers.Target(
                        one.written(),
                        NumberText.atLeast(one.most()).log2(),
                        error.compareTo(one.most()) <= 0,
                        axes.stream()
                            .flatMap(axis -> axis.allowance(one.most()).stream())
                            .toList()))
            .orElse(null),
        axes.stream().flatMap(axis -> axis.curve().stream()).toList());
  }

  private RealNumbers.Loss loss(AdvantageBound.Multiple use) {
    ClaimForm claim = use.assumption();
    QueryBounds<String> most = claim.bounds().map(term -> NumberText.exactly(valueOf(term)));
    BigInteger factor = valueOf(use.count());
    ClaimForm bare =
        new ClaimForm(
            claim.name(), claim.left(), claim.right(), claim.rules(), QueryBounds.none(List.of()));
    return new RealNumbers.Loss(
        ClaimNames.of(bare) + (most.isEmpty() ? "" : " up to " + most),
        use.reversed(),
        factor.toString(),
        factor.signum() == 0 ? null : NumberText.atLeast(NumberText.whole(factor)));
  }

  private BigInteger valueOf(Term term) {
    return Span.of(term, values)
        .filter(span -> span.isSingle() && span.min().signum() >= 0)
        .orElseThrow(() -> noValue(term))
        .min();
  }

  private Refusal noValue(Object formula) {
    return NamedValues.refusal(
        entry,
        (formula
                + " cannot be worked out there. It may have too large a power of two, or it or the")
            + " precondition may depend on what a method computes from its arguments");
  }
}
