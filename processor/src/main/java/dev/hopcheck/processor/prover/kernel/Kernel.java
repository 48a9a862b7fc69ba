package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.proof.TheoremStatement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks a certificate against the statement of a theorem. */
public final class Kernel {
  private Kernel() {}

  /**
   * Walks the derivation of each case, and checks the evidence for each obligation that it leaves.
   *
   * @throws Stop if the derivation gives no bound at all
   */
  public static Judgement check(World world, TheoremStatement statement, Certificate certificate) {
    Solver solver = world.solver();
    solver.renew();
    List<HopReview> hops = new ArrayList<>();
    List<AdvantageBound> bounds = new ArrayList<>();
    Optional<Refusal> objection = Optional.empty();
    for (TheoremStatement.Case one : statement.cases()) {
      SymbolicRules walk = SymbolicRules.walk(solver, statement, one.chain(), certificate);
      hops.addAll(walk.reviews());
      bounds.add(walk.bound());
      objection = objection.or(() -> objection(one, walk.bound(), solver));
    }
    AdvantageBound bound = bounds.stream().reduce(AdvantageBound::or).orElse(AdvantageBound.ZERO);

    Map<String, Stop> gaps = new LinkedHashMap<>();
    Map<ProofObligation, Optional<Stop>> checked = new HashMap<>();
    for (HopReview hop : hops) {
      String number = hop.hop().number();
      hop.faults().forEach(fault -> gaps.putIfAbsent(number, fault));
      for (ProofObligation obligation : hop.obligations()) {
        checked
            .computeIfAbsent(obligation, one -> gap(world, one, certificate.evidence().get(one)))
            .ifPresent(gap -> gaps.putIfAbsent(number, gap));
      }
    }
    return new Judgement(statement, hops, gaps, bound, objection);
  }

  private static Optional<Refusal> objection(
      TheoremStatement.Case one, AdvantageBound bound, Solver solver) {
    return one.claimed()
        .flatMap(
            claimed ->
                bound
                    .excessOver(
                        claimed.bound(),
                        formula -> solver.proves(one.chain().hypotheses(), formula))
                    .map(
                        needed ->
                            new Refusal(
                                Tag.UNSUPPORTED_CLAIM,
                                "the claimed bound is "
                                    + claimed.bound()
                                    + ", but the proof needs "
                                    + needed,
                                claimed.site())));
  }

  /** Returns why the evidence does not show the obligation, unless it does. */
  static Optional<Stop> gap(World world, ProofObligation obligation, @Nullable Evidence evidence) {
    try {
      if (evidence instanceof Evidence.Simulation simulation) {
        InductionCheck.run(world, obligation, simulation);
      } else if (evidence instanceof Evidence.ByFlags flags
          && obligation.goal() instanceof Goal.Near near) {
        InductionCheck.run(world, obligation.with(near.untilBad()), flags.alike());
        InductionCheck.run(world, obligation.with(near.rarelyBad(flags.side())), flags.rarely());
      } else {
        throw new Stop("the certificate has no evidence for it");
      }
      return Optional.empty();
    } catch (Stop gap) {
      return Optional.of(gap);
    }
  }
}
