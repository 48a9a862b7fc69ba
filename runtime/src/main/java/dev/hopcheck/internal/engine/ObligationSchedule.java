package dev.hopcheck.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.internal.game.QuerySet;
import dev.hopcheck.internal.proof.Obligation;
import dev.hopcheck.internal.proof.ProofInternals;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.internal.run.TableFilling;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.proof.Derivation;
import dev.hopcheck.proof.Game;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The obligations of one instance. A game is usually in two of them, an equivalence and a
 * confinement, and deciding the first already asks it everything that the second would.
 */
public final class ObligationSchedule {
  private final List<Obligation> obligations;
  private final Map<Game<?, ?>, List<Obligation.Confinement>> confinements = new HashMap<>();
  private final Set<Obligation> settled = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Obligation, TableFilling> fillings = new IdentityHashMap<>();

  public ObligationSchedule(List<Obligation> obligations) {
    this.obligations = obligations;
    for (Obligation obligation : obligations) {
      if (obligation instanceof Obligation.Confinement one && one.depth() > 0) {
        confinements.computeIfAbsent(one.game(), unused -> new ArrayList<>()).add(one);
      }
    }
  }

  /** Returns them with the hops that have only confinements last. Each hop keeps its own order. */
  public List<Obligation> inOrder() {
    Set<String> early = new HashSet<>();
    for (Obligation obligation : obligations) {
      if (!(obligation instanceof Obligation.Confinement)) {
        early.add(obligation.origin().hop().number());
      }
    }
    List<Obligation> first = new ArrayList<>();
    List<Obligation> last = new ArrayList<>();
    for (Obligation obligation : obligations) {
      (early.contains(obligation.origin().hop().number()) ? first : last).add(obligation);
    }
    first.addAll(last);
    return first;
  }

  /** Like {@link Exhaustive#check}, but does no search twice. */
  public Optional<Failure> check(Obligation obligation, Limits limits) {
    return check(
        obligation,
        limits,
        isBounded(obligation) ? TableFilling.lazy() : TableFilling.wholeIfSmall());
  }

  /** Like {@link #check}, for an obligation that may well fail after reading a few cells. */
  public Optional<Failure> attack(Obligation obligation, Limits limits) {
    return check(obligation, limits, TableFilling.lazy());
  }

  private Optional<Failure> check(Obligation obligation, Limits limits, TableFilling filling) {
    fillings.put(obligation, filling);
    Optional<Failure> failure = filling.over(() -> settle(obligation, limits));
    // Code that must not sample, such as a hashCode, may still read a random function.
    return filling.anyLazy() && has(failure, Tag.SHARED_STATE)
        ? again(obligation, limits, TableFilling.whole(), failure)
        : failure;
  }

  /** After a failure that is a limit, tries the other ways to fill the random functions. */
  public Optional<Failure> retry(Obligation obligation, Limits limits, Optional<Failure> failure) {
    TableFilling first = requireNonNull(fillings.get(obligation));
    Optional<Failure> last = failure;
    if (has(last, Tag.LIMIT) && first.anyLazy()) {
      last = again(obligation, limits, TableFilling.whole(), failure);
    }
    if (has(last, Tag.LIMIT) && first.anyWhole()) {
      last = again(obligation, limits, TableFilling.lazy(), failure);
      last = has(last, Tag.SHARED_STATE) ? failure : last;
    }
    return has(last, Tag.LIMIT) ? failure : last;
  }

  private Optional<Failure> again(
      Obligation obligation, Limits limits, TableFilling filling, Optional<Failure> first) {
    Optional<Failure> second = filling.over(() -> settle(obligation, limits));
    return second.filter(Failure::isAftereffect).isPresent() ? first : second;
  }

  private static boolean isBounded(Obligation obligation) {
    if (obligation instanceof Obligation.Equivalence one) {
      return !one.bounds().isEmpty();
    }
    return !(obligation instanceof Obligation.Confinement one) || !one.bounds().isEmpty();
  }

  private static boolean has(Optional<Failure> failure, Tag tag) {
    return failure.isPresent() && failure.get().tag() == tag;
  }

  private Optional<Failure> settle(Obligation obligation, Limits limits) {
    if (settled.contains(obligation)) {
      return Optional.empty();
    }
    if (obligation instanceof Obligation.Equivalence equivalence
        && equivalence.games().abstraction().isEmpty()) {
      Derivation.Equivalent games = equivalence.games();
      ConfinementObserver left =
          observer(games.left(), equivalence.queries(), equivalence.bounds(), limits);
      ConfinementObserver right =
          observer(games.right(), equivalence.queries(), equivalence.bounds(), limits);
      Optional<Failure> failure = Exhaustive.decide(equivalence, left, right, limits);
      if (failure.isEmpty()) {
        settled.addAll(left.satisfied());
        settled.addAll(right.satisfied());
      }
      return failure;
    }
    Optional<Failure> failure = Exhaustive.check(obligation, limits);
    if (failure.isEmpty() && obligation instanceof Obligation.Confinement done) {
      for (Obligation.Confinement other : within(done.game(), done.queries(), done.bounds())) {
        if (other.depth() == done.depth() && other.inner().equals(done.inner())) {
          settled.add(other);
        }
      }
    }
    return failure;
  }

  /** A confinement that counts queries needs states of its own, which hold the count. */
  private ConfinementObserver observer(
      Game<?, ?> game, QuerySet<?> queries, QueryBounds<Integer> bounds, Limits limits) {
    ConfinementObserver observer = new ConfinementObserver();
    for (Obligation.Confinement one : within(game, queries, bounds)) {
      if (ProofInternals.OF.bounds(one.inner()).isEmpty()) {
        observer.watch(one, limits);
      }
    }
    return observer;
  }

  /** Returns the open confinements that ask a game no more than this. */
  private List<Obligation.Confinement> within(
      Game<?, ?> game, QuerySet<?> queries, QueryBounds<Integer> bounds) {
    List<Obligation.Confinement> found = new ArrayList<>();
    for (Obligation.Confinement one : confinements.getOrDefault(game, List.of())) {
      if (!settled.contains(one) && one.queries() == queries && one.bounds().equals(bounds)) {
        found.add(one);
      }
    }
    return found;
  }
}
