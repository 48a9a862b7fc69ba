package dev.hopcheck.processor.prover.cost;

import dev.hopcheck.internal.check.CheckReport;
import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.processor.prover.kernel.AdvantageBound;
import dev.hopcheck.processor.prover.kernel.Certificate;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicDescriptions;
import dev.hopcheck.processor.prover.symbolic.proof.ClaimNames;
import dev.hopcheck.processor.prover.symbolic.proof.TheoremStatement;
import dev.hopcheck.processor.report.result.ReductionCost;
import java.util.ArrayList;
import java.util.List;

/** The cost of the adversary in each term of the prover's bound. */
public record BoundCosts(List<OfTerm> terms) {
  public static final BoundCosts NONE = new BoundCosts(List.of());

  /** The assumption is named as in the prover's bound. */
  public record OfTerm(String assumption, boolean reversed, ReductionCost cost) {}

  /** Call it last: it renews the solver's work. It throws nothing, whatever goes wrong. */
  public static BoundCosts of(
      World world,
      List<TheoremParameter> parameters,
      TheoremStatement statement,
      Certificate certificate,
      AdvantageBound bound) {
    if (bound.uses().isEmpty()) {
      return NONE;
    }
    CostParameters sizes = new CostParameters(world, parameters, bound.error());
    ReductionTracer tracer = new ReductionTracer(world, sizes, certificate.evidence());
    List<OfTerm> terms = new ArrayList<>();
    for (AdvantageBound.Multiple use : bound.uses()) {
      String name = ClaimNames.of(use.assumption());
      ReductionCost cost;
      try {
        List<Routes.Route> routes =
            Routes.of(statement, certificate).stream()
                .filter(route -> route.reversed() == use.reversed())
                .filter(
                    route ->
                        SymbolicDescriptions.PLAINLY.sameClaim(
                            route.assumption(), use.assumption()))
                .toList();
        cost = new AdversaryCost(tracer, sizes).of(name, routes);
      } catch (RuntimeException
          | Refusal
          | LinkageError
          | AssertionError
          | StackOverflowError fault) {
        cost = ReductionCost.unknown("deriving it met " + fault);
      }
      terms.add(new OfTerm(name, use.reversed(), cost));
    }
    return new BoundCosts(terms);
  }

  /**
   * Returns a cost for each term of the bound that is reported. That may be the exhaustive
   * checker's, which names an assumption by the arguments of one instance.
   *
   * @param agrees whether the prover's bound covers that one
   * @param otherwise why a term has no cost, if the prover has none like it
   */
  public List<ReductionCost> matching(
      List<CheckReport.BoundTerm> reported, boolean agrees, String otherwise) {
    if (agrees
        && terms.stream()
            .map(one -> List.of(one.assumption, one.reversed))
            .toList()
            .equals(
                reported.stream().map(one -> List.of(one.assumption(), one.reversed())).toList())) {
      return terms.stream().map(OfTerm::cost).toList();
    }
    List<ReductionCost> costs = new ArrayList<>();
    for (CheckReport.BoundTerm term : reported) {
      List<ReductionCost> alike =
          terms.stream()
              .filter(
                  one ->
                      one.reversed == term.reversed()
                          && bare(one.assumption).equals(bare(term.assumption())))
              .map(OfTerm::cost)
              .toList();
      costs.add(
          alike.stream()
              .filter(one -> one.notPolynomial() != null || (agrees && alike.size() == 1))
              .findFirst()
              .orElse(ReductionCost.unknown(otherwise)));
    }
    return costs;
  }

  private static String bare(String claim) {
    return claim.replaceFirst("(?s)(\\(| up to ).*", "");
  }
}
