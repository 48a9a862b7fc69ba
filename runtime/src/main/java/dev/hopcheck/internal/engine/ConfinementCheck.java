package dev.hopcheck.internal.engine;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.internal.game.Query;
import dev.hopcheck.internal.game.RunningGame;
import dev.hopcheck.internal.proof.ProofInternals;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.proof.Claim;
import java.util.List;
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
  public List<String> counters(int at) {
    return at == depth ? ProofInternals.OF.bounds(claim).counters() : List.of();
  }

  @Override
  public void counted(String counter, int nth) {
    if (nth > ProofInternals.OF.bounds(claim).of(counter).orElseThrow()) {
      throw Run.refuse(
          Tag.QUERY_BOUND,
          ("the reduction asks a query number " + nth)
              + (counter.equals(QueryBounds.ALL) ? "" : " to " + counter)
              + (" of " + claim)
              + "; use that claim at a query bound that covers all the reduction's queries");
    }
  }
}
