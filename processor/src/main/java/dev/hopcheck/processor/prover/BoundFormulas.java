package dev.hopcheck.processor.prover;

import dev.hopcheck.internal.check.CheckReport;
import dev.hopcheck.processor.prover.kernel.AdvantageBound;
import dev.hopcheck.processor.prover.search.explain.SymbolicRuleText;
import dev.hopcheck.processor.prover.symbolic.proof.ClaimNames;
import java.util.List;

/** A bound in terms of the parameters, as the reports print it. */
public record BoundFormulas(List<CheckReport.BoundTerm> terms, String error) {
  static BoundFormulas of(AdvantageBound bound, SymbolicRuleText rules) {
    return new BoundFormulas(
        bound.uses().stream()
            .map(
                use ->
                    new CheckReport.BoundTerm(
                        ClaimNames.of(use.assumption()),
                        use.reversed(),
                        use.count().toString(),
                        rules.of(use.assumption()),
                        ""))
            .toList(),
        bound.error().toString());
  }
}
