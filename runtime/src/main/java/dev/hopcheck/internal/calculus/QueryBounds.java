package dev.hopcheck.internal.calculus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * How many queries an adversary may ask. Each bound is on a counter: {@link #ALL}, or the name of a
 * method that no other query of the specification shares.
 *
 * @param <N> a number, as an engine has it
 * @param most by counter, in the order of their names
 * @param uncounted the methods that no bound of their own limits; empty if all have one
 */
public record QueryBounds<N>(SortedMap<String, N> most, List<String> uncounted) {
  /** The counter of all queries together. It comes first. */
  public static final String ALL = "";

  public QueryBounds {
    most = Collections.unmodifiableSortedMap(new TreeMap<>(most));
    uncounted = List.copyOf(uncounted);
  }

  /** Returns no bounds, for a specification whose queries have these names. */
  public static <N> QueryBounds<N> none(List<String> methods) {
    return new QueryBounds<>(new TreeMap<>(), methods);
  }

  /** Returns whether a query to the method moves the counter. */
  public static boolean counts(String counter, String method) {
    return counter.equals(ALL) || counter.equals(method);
  }

  /** Returns whether exactly one query has this name. */
  public boolean canCount(String method) {
    return byMethod().containsKey(method) || Collections.frequency(uncounted, method) == 1;
  }

  /** Sets the bound of one counter, in place of any that it had. */
  public QueryBounds<N> with(String counter, N bound) {
    SortedMap<String, N> more = new TreeMap<>(most);
    more.put(counter, bound);
    return new QueryBounds<>(more, uncounted.stream().filter(one -> !one.equals(counter)).toList());
  }

  public <M> QueryBounds<M> map(Function<N, M> change) {
    SortedMap<String, M> changed = new TreeMap<>();
    most.forEach((counter, bound) -> changed.put(counter, change.apply(bound)));
    return new QueryBounds<>(changed, uncounted);
  }

  public boolean isEmpty() {
    return most.isEmpty();
  }

  public List<String> counters() {
    return List.copyOf(most.keySet());
  }

  public Optional<N> of(String counter) {
    return Optional.ofNullable(most.get(counter));
  }

  /** Returns the bounds of single methods. */
  public SortedMap<String, N> byMethod() {
    SortedMap<String, N> own = new TreeMap<>(most);
    own.remove(ALL);
    return own;
  }

  /**
   * Returns whether whoever keeps to the other bounds keeps to these. A counter stays within its
   * own bound, within the total, and within the sum of the methods' bounds if each has one.
   */
  public boolean allowAsMany(QueryBounds<N> other, BiPredicate<List<N>, N> sumIsAtMost) {
    return most.entrySet().stream()
        .allMatch(
            bound ->
                other.sumsAbove(bound.getKey()).stream()
                    .anyMatch(sum -> sumIsAtMost.test(sum, bound.getValue())));
  }

  private List<List<N>> sumsAbove(String counter) {
    List<List<N>> sums = new ArrayList<>();
    if (!counter.equals(ALL)) {
      of(counter).ifPresent(own -> sums.add(List.of(own)));
    } else if (uncounted.isEmpty() && !byMethod().isEmpty()) {
      sums.add(List.copyOf(byMethod().values()));
    }
    of(ALL).ifPresent(total -> sums.add(List.of(total)));
    return sums;
  }

  /** Returns words such as "q queries", or "q queries in all, 1 to challenge and n to hash". */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    most.forEach(
        (counter, bound) -> {
          if (counter.equals(most.firstKey())) {
            text.append(bound).append(bound.toString().equals("1") ? " query" : " queries");
          } else {
            text.append(counter.equals(most.lastKey()) ? " and " : ", ").append(bound);
          }
          text.append(!counter.equals(ALL) ? " to " + counter : most.size() > 1 ? " in all" : "");
        });
    return text.toString();
  }
}
