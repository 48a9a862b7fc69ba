package dev.hopcheck.internal.engine;

import dev.hopcheck.internal.game.Query;
import dev.hopcheck.internal.run.Run;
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

    Node(Fraction left) {
      this.left = left;
      this.value = left.plus(left).minus(Fraction.ONE);
      if (value.signum() < 0) {
        value = Fraction.ZERO;
      }
    }
  }

  private record Edge(int answer, Fraction weight, Node node) {}

  private final Run run;
  private final ProductAutomaton product;
  private final List<Query> queries;
  private final int bound;

  /** The first belief is a whole distribution for each game, so its value is the advantage. */
  private final Node root = new Node(Fraction.of(1, 2));

  private int lines;

  private BestAdversary(Run run, ProductAutomaton product, List<Query> queries, int bound) {
    this.run = run;
    this.product = product;
    this.queries = queries;
    this.bound = bound;
  }

  /** Returns the best adversary, if its advantage is more than is allowed. */
  static Optional<Adversary> beating(
      Fraction allowed, Run run, ProductAutomaton product, List<Query> queries, int bound) {
    BestAdversary search = new BestAdversary(run, product, queries, bound);
    search.solve();
    Fraction advantage = search.root.value;
    return advantage.compareTo(allowed) <= 0
        ? Optional.empty()
        : Optional.of(
            new Adversary(bound, advantage, allowed, search.show(search.root, Fraction.ONE)));
  }

  private void solve() {
    Deque<Node> expanded = new ArrayDeque<>();
    Map<Weights, Node> level = Map.of(product.initial(), root);
    for (int asked = 1; !level.isEmpty(); asked++) {
      Map<Weights, Node> next = new LinkedHashMap<>();
      for (Map.Entry<Weights, Node> entry : level.entrySet()) {
        expand(entry.getKey(), entry.getValue(), asked == bound, next);
        expanded.push(entry.getValue());
      }
      level = next;
    }
    expanded.forEach(this::choose);
  }

  private void expand(Weights belief, Node node, boolean last, Map<Weights, Node> next) {
    product.expand(belief);
    for (int query = 0; query < queries.size(); query++) {
      List<Edge> edges = new ArrayList<>();
      product
          .ask(belief, query)
          .forEach(
              (answer, branch) -> {
                Fraction weight = branch.left().plus(branch.right());
                Node child = new Node(branch.left().over(weight));
                // Once one game is ruled out, no query can add anything.
                if (!last && branch.left().signum() > 0 && branch.right().signum() > 0) {
                  Weights shares = branch.shares();
                  run.spend(shares.cost());
                  Node known = next.putIfAbsent(shares, child);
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
