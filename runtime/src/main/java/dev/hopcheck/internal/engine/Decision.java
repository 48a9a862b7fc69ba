package dev.hopcheck.internal.engine;

import dev.hopcheck.internal.run.Run;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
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
 * queries.
 */
final class Decision {
  private record Node(@Nullable Node parent, int query, int depth) {}

  private record Open(Node node, Weights belief) {}

  private final Run run;
  private final Set<Weights> met = new HashSet<>();
  private final Map<Integer, Weights> basis = new HashMap<>();

  private Decision(Run run) {
    this.run = run;
  }

  /** Returns a shortest list of queries that the games answer differently, as indices. */
  static Optional<List<Integer>> distinguish(Run run, Product product, OptionalInt bound) {
    return new Decision(run).search(product, bound);
  }

  private Optional<List<Integer>> search(Product product, OptionalInt bound) {
    Queue<Open> open = new ArrayDeque<>();
    Weights first = product.initial();
    if (isNew(first)) {
      open.add(new Open(new Node(null, -1, 0), first));
    }
    while (!open.isEmpty()) {
      Open next = open.remove();
      for (int query = 0; query < product.side(0).queries(); query++) {
        Node node = new Node(next.node(), query, next.node().depth() + 1);
        boolean last = bound.isPresent() && node.depth() >= bound.getAsInt();
        for (Product.Branch branch : product.ask(next.belief(), query).values()) {
          if (!branch.left().equals(branch.right())) {
            return Optional.of(queriesTo(node));
          }
          if (!last) {
            Weights belief = branch.belief();
            if (isNew(belief)) {
              open.add(new Open(node, belief));
            }
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Adds the belief to the basis, unless it is a combination of what is there. */
  private boolean isNew(Weights belief) {
    run.spend(belief.cost());
    if (!met.add(belief)) {
      return false;
    }
    Weights rest = belief;
    while (rest.size() > 0) {
      Weights row = basis.putIfAbsent(rest.lastColumn(), rest);
      if (row == null) {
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
