package dev.hopcheck.internal.engine;

import dev.hopcheck.internal.game.Query;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.runtime.Fraction;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out the exact advantage of a shortest distinguishing list of queries. */
final class Attacks {
  private static final int MOST_ROWS = 4;

  private Attacks() {}

  private record Trace(@Nullable Trace before, int answer) {}

  /**
   * The lists of answers that lead to one belief, which need not be told apart.
   *
   * @param example one of them, whose own probability is {@code exampleMass}
   */
  private record AnswerGroup(
      Fraction mass, BigInteger count, @Nullable Trace example, Fraction exampleMass) {
    AnswerGroup merge(AnswerGroup other) {
      return new AnswerGroup(mass.plus(other.mass), count.add(other.count), example, exampleMass);
    }
  }

  /** The product must be fresh, so that schemes are asked for just the entries that matter. */
  static Attack along(Run run, ProductAutomaton product, List<Query> all, List<Integer> queries) {
    List<Attack.Row> rows = new ArrayList<>();
    List<AnswerGroup> differences = new ArrayList<>();
    List<String> tables =
        run.noting(
            () -> {
              int last = queries.size() - 1;
              follow(product, queries.subList(0, last))
                  .forEach(
                      (belief, bundle) ->
                          finish(
                              product,
                              product.ask(belief, queries.get(last)),
                              bundle,
                              rows,
                              differences));
            });
    AnswerGroup total = differences.stream().reduce(AnswerGroup::merge).orElseThrow();
    rows.sort(
        Comparator.comparing((Attack.Row row) -> row.left().minus(row.right()).abs()).reversed());
    return new Attack(
        queries.stream().map(all::get).toList(),
        total.mass().times(Fraction.of(1, 2)),
        rows.stream().limit(MOST_ROWS).toList(),
        total.count(),
        tables);
  }

  /** The list is a shortest one, so up to its last query both games give every answer alike. */
  private static Map<Weights, AnswerGroup> follow(ProductAutomaton product, List<Integer> queries) {
    Map<Weights, AnswerGroup> bundles =
        Map.of(
            product.initial(), new AnswerGroup(Fraction.ONE, BigInteger.ONE, null, Fraction.ONE));
    for (int query : queries) {
      Map<Weights, AnswerGroup> next = new LinkedHashMap<>();
      bundles.forEach(
          (belief, bundle) ->
              product
                  .ask(belief, query)
                  .forEach(
                      (answer, branch) ->
                          next.merge(
                              branch.belief(),
                              new AnswerGroup(
                                  bundle.mass().times(branch.left()),
                                  bundle.count(),
                                  new Trace(bundle.example(), answer),
                                  bundle.exampleMass().times(branch.left())),
                              AnswerGroup::merge)));
      bundles = next;
    }
    return bundles;
  }

  private static void finish(
      ProductAutomaton product,
      Map<Integer, ProductAutomaton.Branch> branches,
      AnswerGroup bundle,
      List<Attack.Row> rows,
      List<AnswerGroup> differences) {
    branches.forEach(
        (answer, branch) -> {
          Fraction gap = branch.left().minus(branch.right()).abs();
          if (gap.signum() != 0) {
            differences.add(new AnswerGroup(bundle.mass().times(gap), bundle.count(), null, gap));
            Deque<String> answers = new ArrayDeque<>();
            for (Trace at = new Trace(bundle.example(), answer); at != null; at = at.before()) {
              answers.push(product.answer(at.answer()).toString());
            }
            rows.add(
                new Attack.Row(
                    List.copyOf(answers),
                    bundle.exampleMass().times(branch.left()),
                    bundle.exampleMass().times(branch.right())));
          }
        });
  }
}
