package dev.hopcheck.processor.bench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Measures the rows of {@code docs/speed.md}, and prints them as a table. It runs in the
 * processor's folder, once the jar is packaged.
 */
public final class Benchmark {
  private Benchmark() {}

  private interface Group {
    List<Row> measure() throws Exception;
  }

  /** The argument is {@code all}, or the names of some rows with commas between. */
  public static void main(String[] arguments) throws Exception {
    Path folder = Path.of("target/bench").toAbsolutePath();
    Folders.clear(folder);
    CompileRows compile = new CompileRows(folder);
    Map<String, Group> groups = new LinkedHashMap<>();
    groups.put("one", compile::oneProof);
    groups.put("check", compile::check);
    groups.put("watch", compile::watch);
    groups.put("kems", compile::kems);
    groups.put("examples", compile::examples);
    groups.put("theorems", compile::everyTheorem);
    groups.put("cached", compile::cached);
    groups.put("none", compile::noProofs);
    groups.put("proofs", compile::manyProofs);
    groups.put("hops", compile::manyHops);
    groups.put("methods", compile::manyMethods);
    groups.put("sets", EngineRows::sets);
    groups.put("transitions", EngineRows::transitions);
    groups.put("cores", EngineRows::cores);
    groups.put("function", compile::randomFunction);

    List<String> wanted =
        arguments[0].equals("all")
            ? List.copyOf(groups.keySet())
            : List.of(arguments[0].split(","));
    if (!groups.keySet().containsAll(wanted)) {
      throw new IllegalArgumentException("the rows are " + String.join(", ", groups.keySet()));
    }
    System.out.printf(
        "Java %s, %d cores%n%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    System.out.println("| Row | Work | Measured | Against | Ratio | Target |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    for (String name : wanted) {
      groups.get(name).measure().forEach(row -> System.out.println("| `" + name + "` " + row));
    }
  }
}
