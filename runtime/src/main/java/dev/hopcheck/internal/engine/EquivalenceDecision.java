package dev.hopcheck.internal.engine;

import dev.hopcheck.internal.run.Run;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides observational equivalence, by the method of Tzeng (1992).
 *
 * <p>The difference between the two games' probabilities for any future is linear in the belief. So
 * a belief that is a combination of earlier ones shows no difference that they do not show as soon,
 * and need not be followed. The beliefs that are followed are independent, which bounds their
 * number by that of the states; and breadth first, the first difference has a shortest list of
 * queries. Only beliefs with the same allowance of queries to single methods stand in for each
 * other.
 */
final class EquivalenceDecision {
  private record Node(@Nullable Node parent, int query, int depth, int allowance) {}

  private record Open(Node node, Weights belief) {}

  private static final Comparator<ProductAutomaton.Branch> BY_RANK =
      Comparator.comparingInt(ProductAutomaton.Branch::rank);

  private final Run run;
  private final ProductAutomaton product;
  private final MethodCounts counts;
  private final Queue<Open> open = new ArrayDeque<>();

  /** By allowance. */
  private final List<Span> spans = new ArrayList<>();

  /** The beliefs that have been met with one allowance. */
  private static final class Span {
    /** All but those in {@link #partners}. */
    final Set<Weights> met = new HashSet<>();

    /** The basis, by the last column of each row. */
    final List<@Nullable Weights> basis = new ArrayList<>();

    /** For a left state, a right one such that being sure of both is a belief that has been met. */
    final IntTable partners = new IntTable();
  }

  private EquivalenceDecision(Run run, ProductAutomaton product, MethodCounts counts) {
    this.run = run;
    this.product = product;
    this.counts = counts;
  }

  /** Returns a shortest list of queries that the games answer differently, as indices. */
  static Optional<List<Integer>> distinguish(
      Run run, ProductAutomaton product, MethodCounts counts) {
    return new EquivalenceDecision(run, product, counts).search();
  }

  private Optional<List<Integer>> search() {
    offer(new Node(null, -1, 0, MethodCounts.WHOLE), product.initial());
    while (!open.isEmpty()) {
      Open next = open.remove();
      Node node = follow(next, counts.endsAfter(next.node().depth() + 1));
      if (node != null) {
        return Optional.of(queriesTo(node));
      }
    }
    return Optional.empty();
  }

  /** Asks every query in a belief, and returns the node of the first that shows a difference. */
  private @Nullable Node follow(Open from, boolean last) {
    Weights belief = from.belief();
    if (counts.allowsAll(from.node().allowance())) {
      product.expand(belief);
    }
    boolean sure = belief.size() == 2;
    int left = sure ? stateOn(0, belief) : -1;
    int right = sure ? stateOn(1, belief) : -1;
    for (int query = 0; query < product.side(0).queries(); query++) {
      int allowance = counts.after(from.node().allowance(), query);
      if (allowance == MethodCounts.EXCEEDED
          || (sure
              && leadsToPartners(
                  spanOf(allowance), left, right, query, product.sideAt(belief, 0)))) {
        continue;
      }
      Node node = new Node(from.node(), query, from.node().depth() + 1, allowance);
      List<ProductAutomaton.Branch> branches = new ArrayList<>(product.ask(belief, query).values());
      branches.sort(BY_RANK);
      for (ProductAutomaton.Branch branch : branches) {
        if (!branch.left().equals(branch.right())) {
          return node;
        }
        if (!last) {
          offer(node, branch.belief());
        }
      }
    }
    return null;
  }

  /** Each game's share of a belief is 1, so one with two entries is sure of a state in each. */
  private int stateOn(int side, Weights sure) {
    return product.stateAt(sure, product.sideAt(sure, 0) == side ? 0 : 1);
  }

  /** A short cut for the commonest step: both games give one answer, and the belief is not new. */
  private boolean leadsToPartners(
      Span span, int leftState, int rightState, int query, int firstSide) {
    // Of two failures, the one that is reported is the one that ProductAutomaton would meet first.
    long right = firstSide == 1 ? product.side(1).entry(rightState, query) : 0;
    long left = product.side(0).entry(leftState, query);
    right = firstSide == 1 ? right : product.side(1).entry(rightState, query);
    run.spend(1);
    if (left < 0
        || right < 0
        || GameAutomaton.answerOf(left) != GameAutomaton.answerOf(right)
        || span.partners.get(GameAutomaton.stateOf(left)) != GameAutomaton.stateOf(right)) {
      return false;
    }
    int unused = product.rankOf(GameAutomaton.answerOf(left));
    return true;
  }

  private void offer(Node node, Weights belief) {
    run.spend(belief.cost());
    Span span = spanOf(node.allowance());
    if (meet(span, belief) && isNew(span.basis, belief)) {
      open.add(new Open(node, belief));
    }
  }

  private Span spanOf(int allowance) {
    while (spans.size() <= allowance) {
      spans.add(new Span());
    }
    return spans.get(allowance);
  }

  /** Notes a belief, and returns whether this is the first time. */
  private boolean meet(Span span, Weights belief) {
    if (belief.size() == 2) {
      int partner = span.partners.get(stateOn(0, belief));
      if (partner == IntTable.NONE) {
        span.partners.set(stateOn(0, belief), stateOn(1, belief));
        return true;
      } else if (partner == stateOn(1, belief)) {
        return false;
      }
    }
    return span.met.add(belief);
  }

  /** Adds the belief to the basis, unless it is a combination of what is there. */
  private boolean isNew(List<@Nullable Weights> basis, Weights belief) {
    Weights rest = belief;
    while (rest.size() > 0) {
      while (basis.size() <= rest.lastColumn()) {
        basis.add(null);
      }
      Weights row = basis.get(rest.lastColumn());
      if (row == null) {
        basis.set(rest.lastColumn(), rest);
        return true;
      }
      run.spend(rest.cost() + row.cost());
      rest = rest.eliminate(row);
    }
    return false;
  }

  private static List<Integer> queriesTo(Node node) {
    Deque<Integer> queries = new ArrayDeque<>();
    for (Node at = node; at.parent() != null; at = at.parent()) {
      queries.push(at.query());
    }
    return List.copyOf(queries);
  }
}
