package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.Certificate;
import dev.hopcheck.processor.prover.kernel.Evidence;
import dev.hopcheck.processor.prover.kernel.HopReview;
import dev.hopcheck.processor.prover.kernel.Kernel;
import dev.hopcheck.processor.prover.kernel.ProofObligation;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.WorkBudget;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.proof.TheoremStatement;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the certificate of one theorem: first a derivation, then evidence for what that leaves.
 */
public final class CertificateSearch {
  private final World world;
  private final DerivationSearch derivations;
  private final List<HopReview> hops;
  private final Map<ProofObligation, Evidence> evidence = new LinkedHashMap<>();
  private final Map<ProofObligation, Relation> relations = new HashMap<>();
  private final Map<ProofObligation, Stop> failed = new HashMap<>();
  private final Map<String, Stop> stops = new LinkedHashMap<>();

  /** Finds the derivation. */
  public CertificateSearch(World world, TheoremStatement statement) {
    this.world = world;
    this.derivations = new DerivationSearch(world.solver(), statement);
    this.hops = Kernel.check(world, statement, certificate()).hops();
  }

  /** Looks for evidence. It gives a hop up at its first obligation that it finds none for. */
  public void findEvidence() {
    for (HopReview hop : hops) {
      String number = hop.hop().number();
      hop.faults().forEach(fault -> stops.putIfAbsent(number, fault));
      for (ProofObligation obligation : hop.obligations()) {
        if (!stops.containsKey(number) && !evidence.containsKey(obligation)) {
          Stop stop = failed.computeIfAbsent(obligation, this::attempt);
          if (stop != null) {
            stops.put(number, stop);
          }
        }
      }
    }
  }

  private @Nullable Stop attempt(ProofObligation obligation) {
    WorkBudget work = world.solver().work();
    long before = work.spent();
    try {
      GoalSearch.Found found = Stop.onRefusal(() -> GoalSearch.find(world, obligation));
      work.giveBack(work.spent() - before);
      evidence.put(obligation, found.evidence());
      found.relation().ifPresent(relation -> relations.put(obligation, relation));
      return null;
    } catch (Stop stop) {
      // A search that ran out of work may well report an earlier attempt.
      return work.isSpent()
          ? stop.site()
              .map(work.exhausted()::at)
              .orElseGet(work::exhausted)
              .in(stop.context() instanceof StopContext context ? context.withoutQuery() : null)
          : stop;
    }
  }

  public Certificate certificate() {
    return new Certificate(derivations.derivations(), evidence);
  }

  public DerivationSearch derivations() {
    return derivations;
  }

  /** Returns what each equivalence was proved with. */
  public Map<ProofObligation, Relation> relations() {
    return relations;
  }

  /** Returns why it gave a hop up, by its number. */
  public Map<String, Stop> stops() {
    return stops;
  }
}
