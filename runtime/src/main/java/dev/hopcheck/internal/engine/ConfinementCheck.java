package dev.hopcheck.internal.engine;

import dev.hopcheck.internal.game.Query;
import dev.hopcheck.internal.game.RunningGame;
import dev.hopcheck.internal.proof.ProofInternals;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.proof.Claim;
import java.util.Set;

/** Refuses a query that a layer's claim leaves out, or that is one too many for its bound. */
final class ConfinementCheck implements RunningGame.Watcher {
  private final int depth;
  private final Claim<?> claim;
  private final Set<Query> allowed;

  ConfinementCheck(int depth, Claim<?> claim, Run run) {
    this.depth = depth;
    this.claim = claim;
    this.allowed = ProofInternals.OF.queries(claim).all(run);
  }

  @Override
  public void asked(int at, Query query) {
    if (at == depth && !allowed.contains(query)) {
      throw Run.refuse(
          Tag.OUTSIDE_DOMAIN,
          (depth == 0 ? "the adversary may ask " : "the reduction asks ")
              + (query + ", which " + claim + " says nothing about"));
    }
  }

  @Override
  public boolean counts(int at) {
    return at == depth && claim.bound().isPresent();
  }

  @Override
  public void counted(int nth) {
    if (nth > claim.bound().orElseThrow()) {
      throw Run.refuse(
          Tag.QUERY_BOUND,
          ("the reduction asks a query number " + nth + " of " + claim)
              + "; use that claim at a query bound that covers all the reduction's queries");
    }
  }
}
