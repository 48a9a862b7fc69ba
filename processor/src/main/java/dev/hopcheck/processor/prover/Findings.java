package dev.hopcheck.processor.prover;

import dev.hopcheck.internal.check.Audit;
import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.processor.prover.replay.ReplayReport;
import dev.hopcheck.processor.result.Outline;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What the prover made of a theorem.
 *
 * @param hops those for which it may stand in, if it has proved them and not all the others
 * @param stops why it did not prove a hop, by number; under {@link #WHOLE} if it could read none
 * @param bound the bound as formulas, if they are proved or fit the instances that are checked
 * @param suspects sizes at which a hop that it did not prove may well be false
 * @param outline the chain that it read, for the reports
 * @param error the error term that goes with {@code bound}
 * @param objection why the bound that the author claims does not follow
 * @param replay whether the games of the proved hops run on the JVM as the prover has read them
 */
public record Findings(
    Set<String> hops,
    Map<String, Failure> stops,
    Optional<List<Audit.Term>> bound,
    Set<String> suspects,
    Optional<Outline> outline,
    String error,
    Optional<Failure> objection,
    ReplayReport replay) {
  public static final String WHOLE = "";

  public static Findings none(Failure reason) {
    return new Findings(
        Set.of(),
        Map.of(WHOLE, reason),
        Optional.empty(),
        Set.of(),
        Optional.empty(),
        Audit.EXACT,
        Optional.empty(),
        ReplayReport.NONE);
  }

  /** Returns whether the whole theorem is proved. */
  public boolean isComplete() {
    return stops.isEmpty();
  }

  /** Returns whether a hop is proved. One that only small sizes have is covered by the rest. */
  public boolean proves(String hop) {
    return isComplete() || (hops.contains(hop) && !stops.containsKey(hop));
  }

  /** Returns why a hop is not proved. */
  public Failure reasonFor(String hop) {
    return stops.getOrDefault(hop, stops.values().iterator().next());
  }
}
