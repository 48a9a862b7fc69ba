package dev.hopcheck.internal.engine;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.internal.game.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Keeps a search within the bounds of single methods. What is left of them after some queries is an
 * allowance, and allowances are numbered. The bound on all queries is the depth of the search.
 */
final class MethodCounts {
  /** The allowance before the first query. */
  static final int WHOLE = 0;

  /** What follows a query that is one too many. */
  static final int EXCEEDED = -1;

  private final Numbering<List<Integer>> allowances = new Numbering<>();
  private final OptionalInt total;

  /** For each query, the place of its method in an allowance, or -1 if it has no bound. */
  private final int[] places;

  MethodCounts(QueryBounds<Integer> bounds, List<Query> queries) {
    List<String> methods = List.copyOf(bounds.byMethod().keySet());
    this.places =
        queries.stream().mapToInt(one -> methods.indexOf(one.method().getName())).toArray();
    this.total = bounds.of(QueryBounds.ALL).stream().mapToInt(most -> most).findAny();
    int unused = allowances.of(List.copyOf(bounds.byMethod().values()));
  }

  /** Returns whether the bound on all queries leaves none after this many. */
  boolean endsAfter(int queries) {
    return total.isPresent() && queries >= total.getAsInt();
  }

  /** Returns the allowance after a query. */
  int after(int allowance, int query) {
    int place = places[query];
    if (place < 0) {
      return allowance;
    }
    List<Integer> left = new ArrayList<>(allowances.get(allowance));
    left.set(place, left.get(place) - 1);
    return left.get(place) < 0 ? EXCEEDED : allowances.of(left);
  }

  /** Returns whether some query may still be asked. */
  boolean allowsAny(int allowance) {
    return IntStream.range(0, places.length).anyMatch(query -> after(allowance, query) != EXCEEDED);
  }

  /** Returns whether every query may still be asked. */
  boolean allowsAll(int allowance) {
    return !allowances.get(allowance).contains(0);
  }
}
