package dev.hopcheck.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.game.Query;
import dev.hopcheck.internal.proof.Obligation;
import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.TableFilling;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.runtime.Fraction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Tests an author's invariants. If the games can be run together so that those always hold, then
 * after any queries and answers, each state of either game has a partner among the other's states.
 * With an error term, the states that have none must be no likelier than that.
 *
 * <p>It can only refuse. It runs games of its own, and ends quietly when its work is spent.
 */
final class InvariantCheck {
  /** It takes no more than this fraction of the standard work. */
  private static final int SHARE = 300;

  /** The states that each game may be in after some queries and answers, with their probability. */
  private record Transcript(List<String> calls, List<Map<Integer, Fraction>> states) {}

  /** Transcripts of one list of queries, and how much of each game has lost its partners before. */
  private record Round(
      List<Transcript> transcripts, List<Fraction> lost, int depth, int allowance) {}

  private final Run run;
  private final Obligation.Invariance obligation;
  private final List<Query> queries;
  private final ProductAutomaton product;
  private final StatePairs pairs;

  private InvariantCheck(Run run, Obligation.Invariance obligation) {
    this.run = run;
    this.obligation = obligation;
    this.queries = List.copyOf(obligation.queries().all(run));
    this.product = new ProductAutomaton(run, obligation.left(), obligation.right(), queries);
    this.pairs = new StatePairs(run, product, obligation.invariants());
  }

  /** Throws a {@link Refusal} if an invariant is false, samples, or changes a state. */
  static void check(Obligation.Invariance obligation, Limits limits) {
    Limits few =
        limits.with(Limit.WORK, Math.min(limits.of(Limit.WORK), Limit.WORK.standard() / SHARE));
    TableFilling lazy = TableFilling.lazy();
    try {
      check(obligation, few, lazy);
    } catch (Refusal refusal) {
      if (refusal.tag() != Tag.SHARED_STATE || !lazy.anyLazy()) {
        throw refusal;
      }
      // It may have read a cell of a random function that was not drawn yet.
      check(obligation, few, TableFilling.whole());
    }
  }

  private static void check(Obligation.Invariance obligation, Limits limits, TableFilling filling) {
    try {
      int unused =
          filling.over(() -> Run.with(limits, run -> new InvariantCheck(run, obligation).search()));
    } catch (Refusal refusal) {
      if (refusal.tag() != Tag.LIMIT) {
        throw refusal;
      }
    }
  }

  /**
   * Goes breadth first, so the queries that it reports are few. Returns the rounds that it took.
   */
  private int search() {
    Transcript start = new Transcript(List.of(), List.of(new TreeMap<>(), new TreeMap<>()));
    for (int side = 0; side < 2; side++) {
      for (GameAutomaton.Edge edge : product.side(side).initial()) {
        start.states().get(side).merge(edge.state(), edge.probability(), Fraction::plus);
      }
    }
    Deque<Round> open = new ArrayDeque<>();
    open.add(
        matched(
            new Round(
                List.of(start), List.of(Fraction.ZERO, Fraction.ZERO), 0, MethodCounts.WHOLE)));
    MethodCounts counts = new MethodCounts(obligation.bounds(), queries);
    Set<List<Object>> met = new HashSet<>();
    int rounds = 0;
    for (; !open.isEmpty(); rounds++) {
      Round round = open.remove();
      // Nothing is asked of the states after the last query.
      boolean last = counts.endsAfter(round.depth() + 1);
      for (int query = 0; !last && query < queries.size(); query++) {
        int left = counts.after(round.allowance(), query);
        if (left == MethodCounts.EXCEEDED || !counts.allowsAny(left)) {
          continue;
        }
        List<Transcript> next = new ArrayList<>();
        for (Transcript before : round.transcripts()) {
          next.addAll(ask(before, query));
        }
        if (obligation.error().signum() > 0) {
          open.add(matched(new Round(next, round.lost(), round.depth() + 1, left)));
          continue;
        }
        // Where nothing may be lost, all that matters of a transcript is which states it allows.
        for (Transcript one : next) {
          List<Set<Integer>> allowed =
              one.states().stream().map(states -> Set.copyOf(states.keySet())).toList();
          if (met.add(List.of(allowed, left))) {
            open.add(matched(new Round(List.of(one), round.lost(), round.depth() + 1, left)));
          }
        }
      }
    }
    return rounds;
  }

  private Collection<Transcript> ask(Transcript before, int query) {
    Map<Integer, Transcript> byAnswer = new TreeMap<>();
    for (int side = 0; side < 2; side++) {
      for (Map.Entry<Integer, Fraction> state : before.states().get(side).entrySet()) {
        for (GameAutomaton.Edge edge : product.side(side).step(state.getKey(), query)) {
          run.spend(4);
          byAnswer
              .computeIfAbsent(edge.answer(), answer -> after(before, query, answer))
              .states()
              .get(side)
              .merge(edge.state(), state.getValue().times(edge.probability()), Fraction::plus);
        }
      }
    }
    return byAnswer.values();
  }

  private Transcript after(Transcript before, int query, int answer) {
    run.spend(8L + before.calls().size());
    Query asked = queries.get(query);
    List<String> calls = new ArrayList<>(before.calls());
    calls.add(
        asked
            + (asked.method().getReturnType() == void.class ? "" : " = " + product.answer(answer)));
    return new Transcript(calls, List.of(new TreeMap<>(), new TreeMap<>()));
  }

  /** Takes out the states that have no partner. */
  private Round matched(Round round) {
    List<Fraction> lost = new ArrayList<>(round.lost());
    for (Transcript transcript : round.transcripts()) {
      for (int side = 0; side < 2; side++) {
        Map<Integer, Fraction> own = transcript.states().get(side);
        Set<Integer> others = transcript.states().get(1 - side).keySet();
        for (int state : List.copyOf(own.keySet())) {
          if (!pairs.hasPartner(side, state, others)) {
            lost.set(side, lost.get(side).plus(requireNonNull(own.remove(state))));
            if (lost.get(side).compareTo(obligation.error()) > 0) {
              throw refusal(transcript, pairs.objection(side, state, others), lost.get(side));
            }
          }
        }
      }
    }
    return new Round(round.transcripts(), lost, round.depth(), round.allowance());
  }

  private Refusal refusal(Transcript transcript, Refusal objection, Fraction lost) {
    Refusal placed =
        objection.during(
            transcript.calls().isEmpty()
                ? "at the start"
                : "after " + String.join(", ", transcript.calls()));
    return obligation.error().signum() == 0
        ? placed
        : new Refusal(
            placed.tag(),
            (placed.text() + "\nOn these queries, such states have a probability of at least ")
                + (lost + ", and the error term is " + obligation.error() + "."),
            placed.site().orElse(null));
  }
}
