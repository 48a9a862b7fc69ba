package dev.hopcheck.proof;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.internal.game.Layer;
import dev.hopcheck.internal.game.QueryRule;
import dev.hopcheck.internal.game.QuerySet;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.value.Parameters;
import dev.hopcheck.runtime.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The statement that two games are indistinguishable, with the queries that an adversary may ask.
 * The same value serves as a goal and as an assumption.
 */
public final class Claim<S> {
  private final String name;
  private final Game<S, ?> left;
  private final Game<S, ?> right;
  private final QuerySet<S> queries;
  private final QueryBounds<Integer> bounds;

  private Claim(
      String name,
      Game<S, ?> left,
      Game<S, ?> right,
      QuerySet<S> queries,
      QueryBounds<Integer> bounds) {
    this.name = name;
    this.left = left;
    this.right = right;
    this.queries = queries;
    this.bounds = bounds;
  }

  /** A query with one parameter, such as {@code Prf::eval}. */
  public interface Query1<S, A> {
    /** Asks the query. */
    void ask(S oracle, A first);
  }

  /** A query with two parameters. */
  public interface Query2<S, A, B> {
    /** Asks the query. */
    void ask(S oracle, A first, B second);
  }

  /** A query with three parameters. One with more takes some of them as a record. */
  public interface Query3<S, A, B, C> {
    /** Asks the query. */
    void ask(S oracle, A first, B second, C third);
  }

  /** Claims that no number of queries tells the games apart. */
  public static <S> Claim<S> of(Game<S, ?> left, Game<S, ?> right) {
    Class<S> specification = left.specification();
    if (specification != right.specification()) {
      throw Run.refuse(
          Tag.DIFFERENT_SPECIFICATIONS, left + " and " + right + " answer different queries");
    }
    QuerySet<S> queries = new QuerySet<>(specification, left.layers().get(0).type(), List.of());
    QueryBounds<Integer> none = QueryBounds.none(QuerySet.namesOf(specification));
    return new Claim<>(specification.getSimpleName(), left, right, queries, none);
  }

  /** Gives the claim a name for reports, in place of its specification's. */
  public Claim<S> named(String name) {
    return new Claim<>(name, left, right, queries, bounds);
  }

  /**
   * Makes the claim only of adversaries that ask at most this many queries, to all methods
   * together.
   */
  public Claim<S> upTo(int queryBound) {
    return bounded(QueryBounds.ALL, queryBound);
  }

  /**
   * Makes the claim only of adversaries that ask one method at most this often, as in {@code
   * upTo("hash", qH)}. The bounds of other methods and of all together stay. The method must not be
   * overloaded.
   */
  public Claim<S> upTo(String method, int queryBound) {
    if (!bounds.canCount(method)) {
      throw Run.refuse(
          Tag.BAD_PROOF,
          "upTo needs the name of exactly one query, and \""
              + method
              + "\" is not; of those with no bound yet, the names are "
              + bounds.uncounted());
    }
    return bounded(method, queryBound);
  }

  private Claim<S> bounded(String counter, int queryBound) {
    if (queryBound < 1) {
      throw Run.refuse(
          Tag.EMPTY,
          "a bound of "
              + queryBound
              + " queries"
              + (counter.equals(QueryBounds.ALL)
                  ? " leaves nothing to prove"
                  : " leaves " + counter + " out; the least is 1"));
    }
    return new Claim<>(name, left, right, queries, bounds.with(counter, queryBound));
  }

  /** States the domain of a query's argument. Booleans, enums and {@code @Range} ints need none. */
  @SuppressWarnings("unchecked") // The arguments are drawn from the domains.
  public <A> Claim<S> query(Query1<S, A> query, Domain<A> first) {
    return with(
        (oracle, row) -> query.ask(oracle, (A) row.get(0)), List.of(first), row -> true, query);
  }

  /** States the domains of a query's two arguments. */
  @SuppressWarnings("unchecked")
  public <A, B> Claim<S> query(Query2<S, A, B> query, Domain<A> first, Domain<B> second) {
    return with(
        (oracle, row) -> query.ask(oracle, (A) row.get(0), (B) row.get(1)),
        List.of(first, second),
        row -> true,
        query);
  }

  /** States the domains of a query's two arguments, and a condition that they must meet. */
  @SuppressWarnings("unchecked")
  public <A, B> Claim<S> query(
      Query2<S, A, B> query, Domain<A> first, Domain<B> second, BiPredicate<A, B> allowed) {
    return with(
        (oracle, row) -> query.ask(oracle, (A) row.get(0), (B) row.get(1)),
        List.of(first, second),
        row -> allowed.test((A) row.get(0), (B) row.get(1)),
        query,
        allowed);
  }

  /** States the domains of a query's three arguments. */
  @SuppressWarnings("unchecked")
  public <A, B, C> Claim<S> query(
      Query3<S, A, B, C> query, Domain<A> first, Domain<B> second, Domain<C> third) {
    return with(
        (oracle, row) -> query.ask(oracle, (A) row.get(0), (B) row.get(1), (C) row.get(2)),
        List.of(first, second, third),
        row -> true,
        query);
  }

  private Claim<S> with(
      BiConsumer<S, List<?>> ask,
      List<Domain<?>> domains,
      Predicate<List<?>> allowed,
      Object... written) {
    QueryRule<S> rule = new QueryRule<>(ask, domains, allowed, List.of(written), Site.ofCaller());
    return new Claim<>(name, left, right, queries.with(rule), bounds);
  }

  /** Returns the first game. */
  public Game<S, ?> left() {
    return left;
  }

  /** Returns the second game. */
  public Game<S, ?> right() {
    return right;
  }

  /**
   * Returns the bound on the queries to all methods together, if {@link #upTo(int)} has set one.
   */
  public OptionalInt bound() {
    return bounds.of(QueryBounds.ALL).stream().mapToInt(most -> most).findAny();
  }

  QueryBounds<Integer> bounds() {
    return bounds;
  }

  String name() {
    return name;
  }

  QuerySet<S> queries() {
    return queries;
  }

  /**
   * Returns the name with the arguments of the games, such as {@code IndRand(enc)}, and any query
   * bound.
   */
  @Override
  public String toString() {
    List<@Nullable Object> arguments = new ArrayList<>();
    for (Layer layer : left.layers()) {
      Layer twin =
          right.layers().stream()
              .filter(one -> one.type() == layer.type())
              .findFirst()
              .orElse(layer);
      // An argument that only says which side this is, is no part of the name.
      layer.arguments().stream()
          .filter(
              one ->
                  !(one instanceof Enum<?> || one instanceof Boolean)
                      || twin.arguments().contains(one))
          .forEach(arguments::add);
    }
    return Parameters.call(name, arguments) + (bounds.isEmpty() ? "" : " up to " + bounds);
  }
}
