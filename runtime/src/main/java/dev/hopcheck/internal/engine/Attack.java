package dev.hopcheck.internal.engine;

import static java.util.stream.Collectors.joining;

import dev.hopcheck.internal.game.Query;
import dev.hopcheck.runtime.Fraction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A shortest list of queries that tells two games apart.
 *
 * @param advantage the total variation distance between their answers to it
 * @param rows lists of answers whose probabilities differ, those that differ most first
 * @param differing how many such lists there are in all
 * @param tables the entries of arbitrary schemes that the queries reach
 */
public record Attack(
    List<Query> queries,
    Fraction advantage,
    List<Row> rows,
    BigInteger differing,
    List<String> tables) {
  private static final int MOST_TABLES = 16;
  private static final int MOST_QUERIES = 12;

  /** One list of answers, with its probability in each game. */
  public record Row(List<String> answers, Fraction left, Fraction right) {}

  /** Returns the attack as a few indented lines. */
  public String describe() {
    List<String> lines = new ArrayList<>();
    int count = queries.size();
    lines.add(
        (count == 1 ? "1 query tells" : count + " queries tell")
            + (" them apart, with advantage " + advantage + ":"));
    List<String> transcripts = column(this::transcript);
    List<String> lefts = column(row -> row.left().toString());
    for (int i = 0; i < rows.size(); i++) {
      lines.add(
          "    "
              + transcripts.get(i)
              + "   left "
              + lefts.get(i)
              + "   right "
              + rows.get(i).right());
    }
    BigInteger more = differing.subtract(BigInteger.valueOf(rows.size()));
    if (more.signum() > 0) {
      lines.add("    and " + more + " more");
    }
    if (!tables.isEmpty()) {
      lines.add(
          tables.stream().limit(MOST_TABLES).collect(joining(", ", "where ", ""))
              + (tables.size() > MOST_TABLES ? ", ..." : ""));
    }
    return String.join("\n", lines);
  }

  /** Returns one cell for each row, all padded to one width. */
  private List<String> column(Function<Row, String> cell) {
    List<String> cells = rows.stream().map(cell).toList();
    int width = cells.stream().mapToInt(String::length).max().orElse(0);
    return cells.stream().map(text -> text + " ".repeat(width - text.length())).toList();
  }

  private String transcript(Row row) {
    List<String> steps = new ArrayList<>();
    for (int i = 0; i < queries.size(); i++) {
      Query query = queries.get(i);
      boolean silent = query.method().getReturnType() == void.class;
      steps.add(query + (silent ? "" : " -> " + row.answers().get(i)));
    }
    return abridge(steps);
  }

  /** Joins the steps, counting repeats and cutting the middle out of a long list. */
  static String abridge(List<String> steps) {
    List<String> runs = new ArrayList<>();
    int start = 0;
    while (start < steps.size()) {
      int end = start;
      while (end < steps.size() && steps.get(end).equals(steps.get(start))) {
        end++;
      }
      int repeats = end - start > 2 ? end - start : 1;
      runs.add(steps.get(start) + (repeats > 1 ? " (" + repeats + " times)" : ""));
      start += repeats;
    }
    if (runs.size() > MOST_QUERIES) {
      runs.subList(MOST_QUERIES / 2, runs.size() - MOST_QUERIES / 2).clear();
      runs.add(MOST_QUERIES / 2, "...");
    }
    return String.join(", ", runs);
  }
}
