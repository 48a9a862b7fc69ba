package dev.hopcheck.proof;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.game.QuerySet;
import dev.hopcheck.internal.proof.StatedInvariant;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.runtime.Domain;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the author knows of why a hop holds. A hint is never taken on trust: a hop that has one is
 * proved only if the hint is proved with it.
 *
 * @param <L> the state record of the game before the hop
 * @param <R> the state record of the game after it
 */
@SuppressWarnings("UnusedTypeParameter") // They tie the hint to the games of its hop.
public final class Hint<L, R> {
  /** A relation between the draws of one query, given the states before it. */
  public interface Coupling<L, R> {
    /** Returns whether the draws are in the relation. */
    boolean holds(L left, R right, Draws draws);
  }

  /**
   * The draws of one query: the results of {@code Sample}, of {@code Domain.sample} and of a
   * scheme's randomized methods, counted from 0 in the order that a game makes them. That of {@code
   * Sample.bit()} is the {@code Integer} 0 or 1.
   */
  @SuppressWarnings("TypeParameterUnusedInFormals") // The prover checks the cast.
  public interface Draws {
    /** Returns a draw of the game before the hop. */
    <T> T left(int position);

    /** Returns a draw of the game after it. */
    <T> T right(int position);

    /** Returns an argument of the query, counted from 0. */
    <T> T argument(int position);
  }

  private final @Nullable StatedInvariant invariant;
  private final @Nullable String query;

  private Hint(@Nullable StatedInvariant invariant, @Nullable String query) {
    this.invariant = invariant;
    this.query = query;
  }

  /**
   * States what holds of the two games' states before each query. On a hop with an error term, it
   * need hold only until the bad event. The predicate must neither sample nor change a state.
   */
  @SuppressWarnings("unchecked") // It is given the states of its hop alone.
  public static <L, R> Hint<L, R> invariant(BiPredicate<L, R> holds) {
    return new Hint<>(
        new StatedInvariant((BiPredicate<Object, Object>) holds, Site.ofCaller()), null);
  }

  /**
   * Names a coupling: equations that match draws of the one game one to one with draws of the
   * other. It applies wherever the query makes all the draws that it asks for.
   *
   * @param query the name of a method of the specification
   */
  public static <L, R> Hint<L, R> coupling(String query, Coupling<L, R> equations) {
    // The prover reads the equations from the bytecode, and they are never run.
    requireNonNull(equations);
    return new Hint<>(null, requireNonNull(query));
  }

  /**
   * Says, inside an invariant, that every element of the domain passes the test. It may be joined
   * to the rest by {@code &&}, or follow a condition as in {@code bad || forAll(...)}.
   */
  public static <T> boolean forAll(Domain<T> domain, Predicate<? super T> test) {
    return StatedInvariant.forAll(domain.elements(), test);
  }

  /** Like {@link #forAll(Domain, Predicate)}, for the elements of a set. */
  public static <T> boolean forAll(Set<T> set, Predicate<? super T> test) {
    return StatedInvariant.forAll(set, test);
  }

  /** Like {@link #forAll(Domain, Predicate)}, for each key of a map with its value. */
  public static <K, V> boolean forAll(Map<K, V> map, BiPredicate<? super K, ? super V> test) {
    return StatedInvariant.forAll(
        map.entrySet(), entry -> test.test(entry.getKey(), entry.getValue()));
  }

  Optional<StatedInvariant> stated() {
    return Optional.ofNullable(invariant);
  }

  void requireQueryOf(Class<?> specification) {
    if (query != null
        && QuerySet.methodsOf(specification).stream()
            .noneMatch(method -> method.getName().equals(query))) {
      throw Run.refuse(
          Tag.WRONG_HINT,
          "a coupling is for "
              + query
              + ", and "
              + specification.getSimpleName()
              + " has no such query");
    }
  }

  @Override
  public String toString() {
    return invariant == null ? "a coupling for " + query : invariant.toString();
  }
}
