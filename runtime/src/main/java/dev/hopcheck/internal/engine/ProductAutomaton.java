package dev.hopcheck.internal.engine;

import dev.hopcheck.internal.game.Query;
import dev.hopcheck.internal.game.RunningGame;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.value.Content;
import dev.hopcheck.proof.Game;
import dev.hopcheck.runtime.Fraction;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Two automata side by side. A vector over their states is what an adversary believes after some
 * queries and answers: one distribution for each game.
 */
final class ProductAutomaton {
  /** Whole rows may always be asked for this many calls. */
  private static final int FEW_CALLS = 4_096;

  /** The belief after one answer, not yet scaled, and that answer's probability in each game. */
  static final class Branch {
    private final Weights.Sum entries = new Weights.Sum();
    private final Fraction[] totals = {Fraction.ZERO, Fraction.ZERO};
    private final int rank;

    // Masses come in runs of one value, which are added up in one step.
    private Fraction mass = Fraction.ZERO;
    private int side;
    private int repeats;

    private Branch(int rank) {
      this.rank = rank;
    }

    /** Returns how many answers the search had been given before this one first was. */
    int rank() {
      return rank;
    }

    Fraction left() {
      settle();
      return totals[0];
    }

    Fraction right() {
      settle();
      return totals[1];
    }

    /** Returns the belief given this answer, which must be as likely in both games. */
    Weights belief() {
      return entries.over(left());
    }

    /** Returns the belief scaled so that the two games' shares add up to 1. */
    Weights shares() {
      return entries.over(left().plus(right()));
    }

    private void add(int column, int side, Fraction mass) {
      entries.add(column, mass);
      if (side != this.side || !mass.equals(this.mass)) {
        settle();
        this.side = side;
        this.mass = mass;
      }
      repeats++;
    }

    private void settle() {
      if (repeats > 0) {
        totals[side] = totals[side].plus(mass.times(Fraction.of(repeats, 1)));
        repeats = 0;
      }
    }
  }

  private final Run run;
  private final Numbering<Content> answers = new Numbering<>();
  private final GameAutomaton[] sides;

  /** A place is twice the state plus the side. The place met last gets the highest column. */
  private final IntTable columnOfPlace = new IntTable();

  private final IntTable placeOfColumn = new IntTable();
  private int columns;

  /** Automata that look ahead number answers sooner, so a search has its own order of them. */
  private final IntTable ranks = new IntTable();

  private int ranked;

  ProductAutomaton(Run run, Game<?, ?> left, Game<?, ?> right, List<Query> queries) {
    this(run, left, right, queries, RunningGame.Watcher.NONE, RunningGame.Watcher.NONE);
  }

  ProductAutomaton(
      Run run,
      Game<?, ?> left,
      Game<?, ?> right,
      List<Query> queries,
      RunningGame.Watcher onLeft,
      RunningGame.Watcher onRight) {
    this.run = run;
    this.sides =
        new GameAutomaton[] {
          new GameAutomaton(run, left, queries, answers, onLeft),
          new GameAutomaton(run, right, queries, answers, onRight)
        };
  }

  GameAutomaton side(int side) {
    return sides[side];
  }

  Content answer(int number) {
    return answers.get(number);
  }

  /** Returns the state that an entry of a belief stands for, on the side that it is on. */
  int stateAt(Weights belief, int index) {
    return placeOfColumn.get(belief.column(index)) / 2;
  }

  int sideAt(Weights belief, int index) {
    return placeOfColumn.get(belief.column(index)) % 2;
  }

  Weights initial() {
    Branch branch = new Branch(0);
    for (int side = 0; side < 2; side++) {
      for (GameAutomaton.Edge edge : sides[side].initial()) {
        branch.add(columnOf(edge.state(), side), side, edge.probability());
      }
    }
    return branch.belief();
  }

  /**
   * Gets ready for every query of a belief. The first may end the search, so this is not done where
   * it would more than double the calls so far.
   */
  void expand(Weights belief) {
    long calls = (long) belief.size() * sides[0].queries();
    if (calls <= FEW_CALLS + sides[0].calls() + sides[1].calls()) {
      for (int i = 0; i < belief.size(); i++) {
        sides[sideAt(belief, i)].expand(stateAt(belief, i));
      }
    }
  }

  /** Returns a branch for each answer that either game may give. */
  SortedMap<Integer, Branch> ask(Weights belief, int query) {
    SortedMap<Integer, Branch> branches = new TreeMap<>();
    for (int i = 0; i < belief.size(); i++) {
      int side = sideAt(belief, i);
      Fraction weight = belief.value(i);
      long entry = sides[side].entry(stateAt(belief, i), query);
      long cost = 2L + FractionLengths.of(weight) / 4;
      if (entry >= 0) {
        run.spend(cost);
        branchOf(GameAutomaton.answerOf(entry), branches)
            .add(columnOf(GameAutomaton.stateOf(entry), side), side, weight);
        continue;
      }
      GameAutomaton.Edge[] edges = sides[side].step(stateAt(belief, i), query);
      run.spend(edges.length * cost);
      Fraction probability = Fraction.ONE;
      Fraction mass = weight;
      for (GameAutomaton.Edge edge : edges) {
        if (!probability.equals(edge.probability())) {
          probability = edge.probability();
          mass = weight.times(probability);
        }
        branchOf(edge.answer(), branches).add(columnOf(edge.state(), side), side, mass);
      }
    }
    return branches;
  }

  private Branch branchOf(int answer, Map<Integer, Branch> branches) {
    Branch branch = branches.get(answer);
    if (branch == null) {
      branch = new Branch(rankOf(answer));
      branches.put(answer, branch);
    }
    return branch;
  }

  /** Returns the {@link Branch#rank} of an answer that the search is given. */
  int rankOf(int answer) {
    if (ranks.get(answer) == IntTable.NONE) {
      ranks.set(answer, ranked++);
    }
    return ranks.get(answer);
  }

  private int columnOf(int state, int side) {
    int place = 2 * state + side;
    int column = columnOfPlace.get(place);
    if (column == IntTable.NONE) {
      column = columns++;
      columnOfPlace.set(place, column);
      placeOfColumn.set(column, place);
    }
    return column;
  }
}
