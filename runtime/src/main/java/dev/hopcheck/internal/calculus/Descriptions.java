package dev.hopcheck.internal.calculus;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Games and claims as the rules see them. An engine says when two layers, two sets of queries or
 * two bounds compare; "no" may mean that it cannot tell. All other sameness is defined here.
 *
 * @param <G> a game: an oracle under reductions, which are its layers
 * @param <C> a claim: two games, the queries that may be asked, and perhaps how many
 */
public interface Descriptions<G, C> {
  /** The claim at this index joins two games under this many reductions. */
  record Match(int index, int depth, boolean forward) {}

  G left(C claim);

  G right(C claim);

  int layers(G game);

  /** Returns the game that is left when this many reductions are taken off. */
  G under(G game, int reductions);

  /** Returns the interface of the game's queries, as a value to compare that prints its name. */
  Object specification(G game);

  /** Returns whether the outermost layers have one constructor and the same arguments. */
  boolean sameFront(G a, G b);

  /** Returns whether each argument of two such layers is a primitive, or is one object in both. */
  boolean sharesArguments(G a, G b);

  /** Returns whether the game's oracle is a perfect guess, real or ideal. */
  boolean endsInPerfectGuess(G game);

  /** Returns such a game with another guess for its oracle, among as many choices. */
  G withGuess(G game, boolean blind, boolean real);

  /** Returns whether the claims allow the same queries: by the same domains and conditions. */
  boolean sameQueries(C a, C b);

  /** Returns whether the claim has any query bound, on one method or on all together. */
  boolean isBounded(C claim);

  /** Returns whether the first claim allows as many queries, by {@link QueryBounds#allowAsMany}. */
  boolean allowsAsMany(C wide, C narrow);

  /** Returns whether the games have this many layers at least, and those are the same. */
  default boolean sameLayers(G a, G b, int count) {
    return count <= Math.min(layers(a), layers(b))
        && IntStream.range(0, count).allMatch(i -> sameFront(under(a, i), under(b, i)));
  }

  default boolean sameGame(G a, G b) {
    return layers(a) == layers(b) && sameLayers(a, b, layers(a));
  }

  /**
   * Returns whether two games are the same only so long as neither asks if two equal arguments are
   * one object. Each engine refuses that where it runs a game, so one run of either is enough.
   */
  default boolean sameIfRun(G a, G b) {
    return sameGame(a, b)
        && !IntStream.range(0, layers(a)).allMatch(i -> sharesArguments(under(a, i), under(b, i)));
  }

  /**
   * Returns whether a theorem's first game must be run whatever its hops run. A guess runs only the
   * blind games, and a reduction may do more over a perfect one, which never tells it to give up.
   */
  default boolean needsOwnRun(G first) {
    return endsInPerfectGuess(first);
  }

  /** Returns whether the claim is about these two games, in this order. */
  default boolean joins(C claim, G left, G right) {
    return sameGame(left(claim), left) && sameGame(right(claim), right);
  }

  /** A claim's name is no part of its identity, and all else is. */
  default boolean sameClaim(C a, C b) {
    return joins(a, left(b), right(b))
        && allowsAsMany(a, b)
        && allowsAsMany(b, a)
        && sameQueries(a, b);
  }

  /** Returns whether every adversary against the used claim is one against the stated one. */
  default boolean covers(C stated, C used) {
    return (joins(stated, left(used), right(used)) || joins(stated, right(used), left(used)))
        && allowsAsMany(stated, used)
        && sameQueries(stated, used);
  }

  /** Finds the first claim that joins two games under the fewest reductions. It only proposes. */
  default Optional<Match> match(List<? extends C> claims, G left, G right) {
    int most = Math.min(layers(left), layers(right));
    for (int depth = 0; depth < most; depth++) {
      G a = under(left, depth);
      G b = under(right, depth);
      for (int i = 0; i < claims.size(); i++) {
        boolean forward = joins(claims.get(i), a, b);
        if (forward || joins(claims.get(i), b, a)) {
          return Optional.of(new Match(i, depth, forward));
        }
      }
      if (!sameFront(a, b)) {
        break;
      }
    }
    return Optional.empty();
  }
}
