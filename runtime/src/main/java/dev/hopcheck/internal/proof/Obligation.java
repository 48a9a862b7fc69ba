package dev.hopcheck.internal.proof;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.internal.game.QuerySet;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Derivation;
import dev.hopcheck.proof.Game;
import dev.hopcheck.proof.Hint;
import dev.hopcheck.proof.Hop;
import dev.hopcheck.runtime.Fraction;
import java.util.List;

/** A fact about games that the calculus leaves for an engine to check. */
public sealed interface Obligation {
  /** Returns the hop that needs it. */
  Origin origin();

  /**
   * Where an obligation comes from.
   *
   * @param hop the hop of the theorem under review
   * @param trail the steps of hybrids and the hops of lemmas that lead from there to here
   * @param notes what may be wrong, if it fails
   * @param hints those of the hop that it comes from, which may be a lemma's
   */
  record Origin(Hop hop, List<String> trail, List<String> notes, List<Hint<?, ?>> hints) {
    public Origin(Hop hop, List<String> trail, List<String> notes) {
      this(hop, trail, notes, List.of());
    }
  }

  /** The two games answer alike on the queries of the context, within its bounds. */
  record Equivalence(
      Origin origin, Derivation.Equivalent games, QuerySet<?> queries, QueryBounds<Integer> bounds)
      implements Obligation {}

  /** The best adversary that asks this many of the queries gains no more than the error. */
  record Closeness(
      Origin origin,
      Game<?, ?> left,
      Game<?, ?> right,
      QuerySet<?> queries,
      QueryBounds<Integer> bounds,
      Fraction error)
      implements Obligation {}

  /**
   * Whatever the context asks of the game, its layer at the given depth is asked only the queries
   * of the inner claim, and no more of them than its bound. Depth 0 is the game itself.
   */
  record Confinement(
      Origin origin,
      Game<?, ?> game,
      QuerySet<?> queries,
      QueryBounds<Integer> bounds,
      int depth,
      Claim<?> inner)
      implements Obligation {}

  /** The author's invariants hold before each query, but for runs no likelier than the error. */
  record Invariance(
      Origin origin,
      Game<?, ?> left,
      Game<?, ?> right,
      QuerySet<?> queries,
      QueryBounds<Integer> bounds,
      Fraction error,
      List<StatedInvariant> invariants)
      implements Obligation {}

  /** A rule was misused. No engine can make up for it. */
  record Misuse(Origin origin, Tag tag, String message) implements Obligation {}
}
