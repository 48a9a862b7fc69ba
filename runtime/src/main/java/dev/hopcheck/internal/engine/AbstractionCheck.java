package dev.hopcheck.internal.engine;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.internal.game.Query;
import dev.hopcheck.internal.proof.ProofInternals;
import dev.hopcheck.internal.run.CoinTape;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.value.Content;
import dev.hopcheck.runtime.Fraction;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/**
 * Checks an abstraction by the paper's conditions, over the reachable states: it maps the first
 * distribution of its source game to that of its target, and it commutes with every query.
 *
 * <p>The map speaks of state records, and several states of the target may have one record. So it
 * is also checked that those states behave alike, which makes the target an automaton over records.
 */
final class AbstractionCheck {
  private static final int MOST_OUTCOMES = 8;

  /** An answer, and the number of a state record of the target. */
  private record Outcome(int answer, int view) {}

  private final Run run;
  private final ProductAutomaton product;
  private final List<Query> queries;
  private final ProofInternals.Mapping abstraction;
  private final GameAutomaton source;
  private final GameAutomaton target;
  private final Numbering<Content> views = new Numbering<>();
  private final Map<Integer, Integer> viewOfTarget = new HashMap<>();
  private final Map<Integer, Integer> targetWithView = new HashMap<>();
  private final Map<Integer, Map<Integer, Fraction>> images = new HashMap<>();
  private final Map<Integer, Integer> valuations = new HashMap<>();

  AbstractionCheck(
      Run run, ProductAutomaton product, List<Query> queries, ProofInternals.Mapping abstraction) {
    this.run = run;
    this.product = product;
    this.queries = queries;
    this.abstraction = abstraction;
    this.source = product.side(abstraction.isBackward() ? 1 : 0);
    this.target = product.side(abstraction.isBackward() ? 0 : 1);
  }

  /** Throws a {@link Refusal} at the first condition that fails. */
  void check(QueryBounds<Integer> bounds) {
    GameAutomaton.Edge[] first = source.initial();
    Map<Outcome, Fraction> image = mapped(first);
    GameAutomaton.Edge[] targetsFirst = target.initial();
    compare("at the start", image, viewed(targetsFirst), false);
    if (abstraction.valuation().isPresent()) {
      int bound = bounds.of(QueryBounds.ALL).orElseThrow();
      for (GameAutomaton.Edge edge : first) {
        if (valuation(edge.state()) < bound) {
          throw new Refusal(
              Tag.WRONG_VALUATION,
              ("the valuation starts at " + valuation(edge.state()) + " in " + show(edge.state()))
                  + (", below the query bound of " + bound));
        }
      }
    }
    // A state that is followed is met within bound - 1 queries, where the valuation is positive.
    MethodCounts counts = new MethodCounts(bounds, queries);
    StateRounds targets = new StateRounds(run, target, counts, targetsFirst);
    StateRounds sources = new StateRounds(run, source, counts, first);
    while (targets.hasNext() || sources.hasNext()) {
      targets.next(this::checkRecordIsEnough);
      sources.next(this::checkCommutes);
    }
  }

  private void checkRecordIsEnough(int state, int query) {
    int twin = targetWithView.computeIfAbsent(view(state), unused -> state);
    if (!viewed(target.step(state, query)).equals(viewed(target.step(twin, query)))) {
      throw new Refusal(
          Tag.WRONG_ABSTRACTION,
          ("the state record " + views.get(view(state)) + " does not say how " + target)
              + (" answers " + queries.get(query))
              + ": the order of a set, or which objects are shared, matters too");
    }
  }

  private void checkCommutes(int state, int query) {
    GameAutomaton.Edge[] edges = source.step(state, query);
    Map<Outcome, Fraction> expected = new LinkedHashMap<>();
    image(state)
        .forEach(
            (view, weight) ->
                viewed(target.step(requireNonNull(targetWithView.get(view)), query))
                    .forEach(
                        (outcome, p) -> expected.merge(outcome, weight.times(p), Fraction::plus)));
    Map<Outcome, Fraction> actual = mapped(edges);
    run.spend(8L * (expected.size() + actual.size()));
    if (!actual.equals(expected)) {
      compare("in the state " + show(state) + ", on " + queries.get(query), actual, expected, true);
    }
    if (abstraction.valuation().isPresent()) {
      for (GameAutomaton.Edge edge : edges) {
        if (valuation(edge.state()) < valuation(state) - 1L) {
          throw new Refusal(
              Tag.WRONG_VALUATION,
              (queries.get(query) + " lowers the valuation from " + valuation(state))
                  + (" in " + show(state) + " to " + valuation(edge.state()))
                  + (" in " + show(edge.state()) + "; a query may lower it by at most 1"));
        }
      }
    }
  }

  private Map<Outcome, Fraction> mapped(GameAutomaton.Edge[] edges) {
    Map<Outcome, Fraction> outcomes = new LinkedHashMap<>();
    for (GameAutomaton.Edge edge : edges) {
      image(edge.state())
          .forEach(
              (view, weight) ->
                  outcomes.merge(
                      new Outcome(edge.answer(), view),
                      weight.times(edge.probability()),
                      Fraction::plus));
    }
    return outcomes;
  }

  private Map<Outcome, Fraction> viewed(GameAutomaton.Edge[] edges) {
    run.spend(4L * edges.length);
    Map<Outcome, Fraction> outcomes = new LinkedHashMap<>();
    for (GameAutomaton.Edge edge : edges) {
      outcomes.merge(
          new Outcome(edge.answer(), view(edge.state())), edge.probability(), Fraction::plus);
    }
    return outcomes;
  }

  private int view(int targetState) {
    return viewOfTarget.computeIfAbsent(targetState, state -> views.of(contentOf(target, state)));
  }

  private Content contentOf(GameAutomaton automaton, int state) {
    return automaton.inspect(
        state, view -> run.callWithoutCoins("a state record", () -> Content.ofAnything(view)));
  }

  private Map<Integer, Fraction> image(int state) {
    return images.computeIfAbsent(
        state,
        unused -> {
          Map<Integer, Fraction> image = new LinkedHashMap<>();
          CoinTape.forEachOutcome(
              tape ->
                  image.merge(
                      views.of(source.inspect(state, view -> apply(view, tape))),
                      tape.probability(),
                      Fraction::plus));
          return image;
        });
  }

  private Content apply(Object view, CoinTape tape) {
    Supplier<Content> map = () -> Content.ofAnything(abstraction.map().apply(view));
    run.spend(100);
    try {
      return abstraction.isRandomized()
          ? run.call(tape, map)
          : run.callWithoutCoins("an abstraction that is not declared randomized", map);
    } catch (Refusal refusal) {
      throw refusal.during("in the abstraction");
    }
  }

  private int valuation(int state) {
    ToIntFunction<Object> valuation = abstraction.valuation().orElseThrow();
    return valuations.computeIfAbsent(
        state,
        unused ->
            source.inspect(
                state,
                view -> run.callWithoutCoins("a valuation", () -> valuation.applyAsInt(view))));
  }

  private String show(int sourceState) {
    return contentOf(source, sourceState).toString();
  }

  private void compare(
      String where, Map<Outcome, Fraction> actual, Map<Outcome, Fraction> expected, boolean asked) {
    if (!actual.equals(expected)) {
      throw new Refusal(
          Tag.WRONG_ABSTRACTION,
          ("the " + abstraction + " is wrong " + where)
              + ("\n" + source + ", then the map, gives" + table(actual, expected, asked))
              + ("\n" + (asked ? "the map, then " + target + "," : target) + " gives")
              + table(expected, actual, asked));
    }
  }

  /** Lists a distribution, beginning with the outcomes on which the other one disagrees. */
  private String table(Map<Outcome, Fraction> shown, Map<Outcome, Fraction> other, boolean asked) {
    return shown.entrySet().stream()
            .sorted(
                Comparator.comparing(entry -> entry.getValue().equals(other.get(entry.getKey()))))
            .limit(MOST_OUTCOMES)
            .map(
                entry ->
                    ("\n    " + entry.getValue() + "  ")
                        + (asked ? "answer " + product.answer(entry.getKey().answer()) + ", " : "")
                        + views.get(entry.getKey().view()))
            .collect(joining())
        + (shown.size() > MOST_OUTCOMES
            ? "\n    and " + (shown.size() - MOST_OUTCOMES) + " more"
            : "");
  }
}
