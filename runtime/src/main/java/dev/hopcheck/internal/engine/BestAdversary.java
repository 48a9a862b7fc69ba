package dev.hopcheck.internal.engine;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.internal.game.Query;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.runtime.Fraction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The exact advantage of the best adaptive adversary, by backward induction over beliefs.
 *
 * <p>An adversary that stops gains what the left game's probability of its answers exceeds the
 * right's by, if it does. One that goes on gains the sum over the answers to its best query. Both
 * scale with the belief, so lists of answers that lead to one belief are followed once. Coins of
 * its own cannot help it, for the advantage is then an average.
 *
 * <p>If some method has no bound, the search ends only where asking it changes no belief any more.
 * Otherwise it is cut short, and can refute an error term but not confirm one.
 */
final class BestAdversary {
  private static final int MOST_REPLIES = 3;
  private static final int MOST_LINES = 12;

  /** A belief after some number of queries. Its value is for shares that add up to 1. */
  private static final class Node {
    final Fraction left;
    final List<List<Edge>> queries = new ArrayList<>();
    Fraction value;

    /** The best query, or -1 if none gains anything. */
    int best = -1;

    /** The most queries that the best adversary asks from here on. */
    int height;

    Node(Fraction left) {
      this.left = left;
      this.value = left.plus(left).minus(Fraction.ONE);
      if (value.signum() < 0) {
        value = Fraction.ZERO;
      }
    }
  }

  private record Edge(int answer, Fraction weight, Node node) {}

  private record Position(Weights belief, int allowance) {}

  private final Run run;
  private final ProductAutomaton product;
  private final List<Query> queries;
  private final MethodCounts counts;

  /** The most queries that are followed, and whether an adversary could ask more. */
  private final int depth;

  private final boolean endless;

  /** The first belief is a whole distribution for each game, so its value is the advantage. */
  private final Node root = new Node(Fraction.of(1, 2));

  private int lines;
  private boolean cutShort;

  private BestAdversary(
      Run run, ProductAutomaton product, List<Query> queries, QueryBounds<Integer> bounds) {
    this.run = run;
    this.product = product;
    this.queries = queries;
    this.counts = new MethodCounts(bounds, queries);
    int free = bounds.uncounted().size();
    long counted = bounds.byMethod().values().stream().mapToLong(most -> most).sum();
    long total = bounds.of(QueryBounds.ALL).orElse(Integer.MAX_VALUE);
    this.endless = free > 0 && bounds.of(QueryBounds.ALL).isEmpty();
    // With no end, there is room to ask a free method after each counted query.
    this.depth =
        (int) Math.min(total, endless ? 2 * counted + free + 1 : free == 0 ? counted : total);
  }

  /** Returns the best adversary, if its advantage is more than is allowed. */
  static Optional<Adversary> beating(
      Fraction allowed,
      Run run,
      ProductAutomaton product,
      List<Query> queries,
      QueryBounds<Integer> bounds) {
    BestAdversary search = new BestAdversary(run, product, queries, bounds);
    search.solve();
    Fraction advantage = search.root.value;
    if (search.cutShort && advantage.compareTo(allowed) <= 0) {
      throw new Refusal(
          Tag.LIMIT,
          ("no adversary with "
                  + search.depth
                  + " queries beats the error term, but nothing bounds the queries to ")
              + String.join(" and ", bounds.uncounted())
              + "; bound each method, or all together, with claim.upTo");
    }
    return advantage.compareTo(allowed) <= 0
        ? Optional.empty()
        : Optional.of(
            new Adversary(
                bounds.of(QueryBounds.ALL).orElse(search.root.height),
                advantage,
                allowed,
                search.show(search.root, Fraction.ONE)));
  }

  private void solve() {
    Deque<Node> expanded = new ArrayDeque<>();
    Map<Position, Node> level = Map.of(new Position(product.initial(), MethodCounts.WHOLE), root);
    for (int asked = 1; !level.isEmpty(); asked++) {
      Map<Position, Node> next = new LinkedHashMap<>();
      for (Map.Entry<Position, Node> entry : level.entrySet()) {
        expand(entry.getKey(), entry.getValue(), asked == depth, next);
        expanded.push(entry.getValue());
      }
      level = next;
    }
    expanded.forEach(this::choose);
  }

  private void expand(Position from, Node node, boolean last, Map<Position, Node> next) {
    if (counts.allowsAll(from.allowance())) {
      product.expand(from.belief());
    }
    for (int query = 0; query < queries.size(); query++) {
      int allowance = counts.after(from.allowance(), query);
      Map<Integer, ProductAutomaton.Branch> branches =
          allowance == MethodCounts.EXCEEDED ? Map.of() : product.ask(from.belief(), query);
      List<Edge> edges = new ArrayList<>();
      branches.forEach(
          (answer, branch) -> {
            Fraction weight = branch.left().plus(branch.right());
            Node child = new Node(branch.left().over(weight));
            // Once one game is ruled out, no query can add anything.
            boolean goesOn =
                branch.left().signum() > 0
                    && branch.right().signum() > 0
                    && !(endless && branches.size() == 1 && isIdle(from, branch));
            cutShort |= goesOn && last && endless;
            if (goesOn && !last) {
              Weights shares = branch.shares();
              run.spend(shares.cost());
              Node known = next.putIfAbsent(new Position(shares, allowance), child);
              child = known == null ? child : known;
            }
            edges.add(new Edge(answer, weight, child));
          });
      run.spend(8L * edges.size());
      node.queries.add(edges);
    }
    if (last) {
      choose(node);
    }
  }

  /** A query with one answer that leaves the belief as it was is as well not asked. */
  private static boolean isIdle(Position from, ProductAutomaton.Branch only) {
    // The first belief is scaled otherwise than the later ones.
    return from.belief().equals(only.left().equals(Fraction.ONE) ? only.belief() : only.shares());
  }

  /** Keeps the best query alone. Every node that it leads to has its value already. */
  private void choose(Node node) {
    if (node.best >= 0) {
      return;
    }
    for (int query = 0; query < node.queries.size(); query++) {
      Fraction value = Fraction.ZERO;
      for (Edge edge : node.queries.get(query)) {
        value = value.plus(edge.weight().times(edge.node().value));
      }
      if (value.compareTo(node.value) > 0) {
        node.value = value;
        node.best = query;
      }
    }
    List<Edge> kept = node.best < 0 ? List.of() : node.queries.get(node.best);
    kept.forEach(edge -> node.height = Math.max(node.height, edge.node().height + 1));
    node.queries.clear();
    node.queries.add(kept);
  }

  private Adversary.Move show(Node node, Fraction mass) {
    List<Edge> edges = new ArrayList<>(node.queries.get(0));
    // An answer that ends the game says more than one of many that lead on.
    edges.sort(Comparator.comparing(edge -> edge.node().best >= 0));
    List<Adversary.Reply> replies = new ArrayList<>();
    Set<String> guesses = new HashSet<>();
    for (Edge edge : edges) {
      Node child = edge.node();
      String guess =
          child.best >= 0 ? "" : child.left.compareTo(Fraction.of(1, 2)) > 0 ? "left" : "right";
      boolean isNew = guesses.add(guess);
      if ((isNew || (edges.size() <= MOST_REPLIES + 1 && lines < MOST_LINES))
          && (replies.isEmpty() || lines < 2 * MOST_LINES)) {
        lines++;
        Fraction total = mass.times(edge.weight());
        Fraction left = total.times(child.left);
        replies.add(
            new Adversary.Reply(
                product.answer(edge.answer()).toString(),
                left,
                total.minus(left),
                child.best >= 0 && lines < 2 * MOST_LINES
                    ? Optional.of(show(child, total))
                    : Optional.empty(),
                guess));
      }
    }
    return new Adversary.Move(queries.get(node.best), replies, edges.size() - replies.size());
  }
}
