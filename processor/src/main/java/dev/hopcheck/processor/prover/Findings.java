package dev.hopcheck.processor.prover;

import dev.hopcheck.internal.check.CheckReport;
import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.instance.Instance;
import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.processor.prover.cost.BoundCosts;
import dev.hopcheck.processor.prover.kernel.Judgement;
import dev.hopcheck.processor.prover.replay.ReplayReport;
import dev.hopcheck.processor.prover.search.explain.StopText;
import dev.hopcheck.processor.report.result.Outline;
import dev.hopcheck.processor.report.result.ReductionCost;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What the prover made of a theorem. What is proved, and with what bound, is the kernel's word
 * alone.
 *
 * @param judgement the kernel's, unless the theorem could not be read
 * @param stops why it did not prove a hop, by number; under {@link #WHOLE} if it tried none
 * @param suspects sizes at which a hop that it did not prove may well be false
 * @param outline the chain that it read, for the reports
 * @param precondition what the constructor asks of the parameters, if anything
 * @param formulas the bound, if it is proved or covers the instances that are checked
 * @param narrowed the parameters that the outline and the formulas were read for, if with fewer
 *     sizes than the theorem has
 * @param replay whether the games of the proved hops run on the JVM as the prover has read them
 * @param everyOrder whether all this is about groups of every order, and not just those that fit an
 *     int
 */
public record Findings(
    Optional<Judgement> judgement,
    Agreement agreement,
    Map<String, StopText> stops,
    Set<String> suspects,
    Optional<Outline> outline,
    Optional<String> precondition,
    Optional<BoundFormulas> formulas,
    List<TheoremParameter> narrowed,
    ReplayReport replay,
    BoundCosts costs,
    boolean everyOrder) {

  public static final String WHOLE = "";

  public static Findings none(StopText reason, Set<String> suspects, boolean everyOrder) {
    return new Findings(
        Optional.empty(),
        new Agreement(Set.of(), false),
        Map.of(WHOLE, reason),
        suspects,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        ReplayReport.NONE,
        BoundCosts.NONE,
        everyOrder);
  }

  /** Returns whether the whole theorem is proved. */
  public boolean isComplete() {
    return stops.isEmpty() && judgement.filter(Judgement::isTheorem).isPresent();
  }

  /** Returns whether a hop is proved. One that only small sizes have is covered by the rest. */
  public boolean proves(String hop) {
    return isComplete()
        || (!stops.containsKey(WHOLE)
            && agreement.hops().contains(hop)
            && judgement.filter(one -> one.proves(hop)).isPresent());
  }

  /** Returns why a hop is not proved. */
  public StopText reasonFor(String hop) {
    StopText own = stops.getOrDefault(hop, stops.get(WHOLE));
    return own != null ? own : StopText.plain(stops.values().iterator().next().reason());
  }

  /** Returns the terms of the formulas. */
  public Optional<List<CheckReport.BoundTerm>> bound() {
    return formulas.map(BoundFormulas::terms);
  }

  /** Returns the cost of each term of the bound that is reported. */
  public List<ReductionCost> costsOf(List<CheckReport.BoundTerm> reported) {
    StopText stop = stops.get(WHOLE);
    return costs.matching(
        reported,
        formulas.isPresent(),
        stop == null
            ? "the prover finds other reductions than the exhaustive checker"
            : stop.reason());
  }

  /** Returns the error term that goes with that bound. */
  public String error() {
    return formulas.map(BoundFormulas::error).orElse(CheckReport.EXACT);
  }

  /** Returns this with a chain and a bound that are only for the reports. */
  Findings showing(Findings other, List<TheoremParameter> readFor) {
    return new Findings(
        judgement,
        agreement,
        stops,
        suspects,
        other.outline,
        precondition.or(other::precondition),
        other.formulas,
        readFor,
        replay,
        costs,
        everyOrder);
  }

  /** Returns this with no formulas, if one of the instances may lie outside what they are for. */
  public Findings after(List<Instance> ran) {
    return ran.stream().allMatch(this::wasReadFor)
        ? this
        : none(reasonFor(WHOLE), suspects, everyOrder);
  }

  /** An instance that the author lists has no known sizes. */
  private boolean wasReadFor(Instance instance) {
    return narrowed.stream()
        .filter(one -> one.kind() == TheoremParameter.Kind.SIZE)
        .allMatch(
            one -> {
              Integer size = instance.sizes().get(one.name());
              return size != null && one.allows(size);
            });
  }

  /** Returns why the bound that the author claims does not follow. */
  public Optional<Failure> objection() {
    return judgement.flatMap(Judgement::objection).map(Failure::of);
  }
}
