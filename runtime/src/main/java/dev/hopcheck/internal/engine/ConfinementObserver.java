package dev.hopcheck.internal.engine;

import dev.hopcheck.internal.game.Query;
import dev.hopcheck.internal.game.RunningGame;
import dev.hopcheck.internal.proof.Obligation;
import dev.hopcheck.internal.proof.ProofInternals;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Watches one game's inner queries for some confinements, while an equivalence is decided.
 *
 * <p>A {@link EquivalenceDecision} that finds no difference has asked every query in every state
 * within its bound: a belief that it drops is a combination of ones that it follows, so each of its
 * states is in one of those. A confinement that is in doubt afterwards gets a search of its own.
 */
final class ConfinementObserver implements RunningGame.Watcher {
  private static final class Watched {
    final Obligation.Confinement confinement;
    final Set<Query> allowed;
    volatile boolean inDoubt;

    Watched(Obligation.Confinement confinement, Set<Query> allowed) {
      this.confinement = confinement;
      this.allowed = allowed;
    }
  }

  private final List<Watched> watched = new ArrayList<>();

  void watch(Obligation.Confinement confinement, Limits limits) {
    try {
      watched.add(
          new Watched(
              confinement, Run.with(limits, ProofInternals.OF.queries(confinement.inner())::all)));
    } catch (Refusal leftForItsOwnSearch) {
      // That search will report it, on the right hop.
    }
  }

  @Override
  public void asked(int depth, Query query) {
    for (int i = 0; i < watched.size(); i++) {
      Watched one = watched.get(i);
      // Arguments that are not frozen may not be data at all, and then reading them is refused.
      if (depth == one.confinement.depth() && !(query.isFrozen() && one.allowed.contains(query))) {
        one.inDoubt = true;
      }
    }
  }

  /** Notes that spare cores may have gone past the bound, by as much as they had time for. */
  void mayHaveSeenMore() {
    watched.forEach(one -> one.inDoubt = true);
  }

  /** Returns the confinements whose claims had every query that was seen. */
  List<Obligation> satisfied() {
    List<Obligation> satisfied = new ArrayList<>();
    for (Watched one : watched) {
      if (!one.inDoubt) {
        satisfied.add(one.confinement);
      }
    }
    return satisfied;
  }
}
