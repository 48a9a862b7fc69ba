package dev.hopcheck.processor.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.spi.ToolProvider;
import java.util.stream.DoubleStream;

/** The rows that time whole javac processes. The two sides of a row take turns. */
final class CompileRows {
  private static final String PAPER = "dev/hopcheck/paper/";
  private static final String ONE_PROOF = "EncryptThenMacIsIndCca.java";
  private static final String SMALL_PROOF = "IndRandImpliesIndCpa.java";

  private final Path folder;
  private Compilation examples;
  private Path definitions;
  private CommandRuns command;

  CompileRows(Path folder) {
    this.folder = folder;
  }

  List<Row> oneProof() throws Exception {
    Compilation one = encryptThenMac("one");
    return List.of(
        sideBySide(
            "`EncryptThenMacIsIndCca`, definitions in a jar", 7, one::cold, one, "at most 2.5"));
  }

  List<Row> check() throws Exception {
    Compilation one = encryptThenMac("check");
    one.cold();
    return List.of(
        sideBySide("`check` on it", 7, () -> command().cold(one.sources()), one, "at most 2"),
        sideBySide(
            "the jar's first `check`", 5, () -> command().first(one.sources()), one, "at most 2"));
  }

  List<Row> watch() throws Exception {
    Compilation one = encryptThenMac("watch");
    one.cold();
    try (CommandRuns.Watch watch = command().watch(one.sources().resolve(ONE_PROOF))) {
      return List.of(
          sideBySide(
              "`watch`, from a save of it to its verdict", 15, watch::save, one, "at most 0.6"));
    }
  }

  List<Row> kems() throws Exception {
    List<Row> rows = new ArrayList<>(research("KemCombinerIsIndCca", "at most 4"));
    rows.addAll(research("UniversalCombinerIsIndCcaFromGroup", "at most 6"));
    return rows;
  }

  /** Its lemmas and constructions are compiled, and checked, along with it. */
  private List<Row> research(String theorem, String target) throws Exception {
    Compilation module = new Compilation(folder.resolve(theorem), definitions());
    Path from = Path.of("../examples/research/src/main/java/dev/hopcheck/research");
    Folders.copyWithUses(from, theorem, module.sources());
    return List.of(
        sideBySide("`" + theorem + "` with its lemmas", 3, module::cold, module, target),
        sideBySide("`check` on it", 3, () -> command().cold(module.sources()), module, target));
  }

  private Compilation encryptThenMac(String name) throws Exception {
    Compilation one = new Compilation(folder.resolve(name), definitions());
    Folders.write(one.sources().resolve(ONE_PROOF), paper(ONE_PROOF));
    return one;
  }

  private CommandRuns command() throws Exception {
    if (command == null) {
      command = new CommandRuns(folder.resolve("jar"), definitions());
    }
    return command;
  }

  List<Row> examples() throws Exception {
    Compilation all = firstExamples();
    return List.of(sideBySide("the examples of 0.1.0", 3, all::cold, all, "at most 4"));
  }

  List<Row> everyTheorem() throws Exception {
    Compilation all = new Compilation(folder.resolve("theorems"));
    Folders.copyExamples(all.sources(), "definitions", "paper", "textbook", "research");
    return List.of(sideBySide("all of today's examples", 1, all::cold, all, ""));
  }

  List<Row> cached() throws Exception {
    Compilation all = firstExamples();
    all.again();
    Path proof = all.sources().resolve(PAPER + ONE_PROOF);
    Callable<Double> edit =
        () -> {
          // Its line numbers move, and with them the bytes of its classes.
          Files.writeString(proof, "\n" + Files.readString(proof));
          return all.again();
        };
    return List.of(
        sideBySide("the examples of 0.1.0, nothing changed", 3, all::again, all, "at most 1.5"),
        sideBySide(
            "the examples of 0.1.0, `EncryptThenMacIsIndCca` changed",
            3,
            edit,
            all,
            "at most 1.5"));
  }

  List<Row> noProofs() throws Exception {
    List<Row> rows = new ArrayList<>();
    for (int classes : List.of(30, 1)) {
      Compilation module = new Compilation(folder.resolve("none" + classes));
      for (int i = 0; i < classes; i++) {
        Folders.write(module.sources().resolve("Tally" + i + ".java"), Programs.bystander(i));
      }
      String work = "no proof, " + classes + (classes == 1 ? " class" : " classes");
      rows.add(sideBySide(work, 7, module::cold, module, "at most 1.1"));
    }
    return rows;
  }

  List<Row> manyProofs() throws Exception {
    return growth(
        "100 copies of `IndRandImpliesIndCpa` against 10", copiesOfAProof(100), copiesOfAProof(10));
  }

  List<Row> manyHops() throws Exception {
    return growth("a proof of 100 hops against 10", longProof(100, 1), longProof(10, 1));
  }

  List<Row> manyMethods() throws Exception {
    return growth("a specification of 100 methods against 10", longProof(2, 100), longProof(2, 10));
  }

  private static List<Row> growth(String work, Compilation large, Compilation small)
      throws Exception {
    double[] few = secondsAndHeap(small);
    double[] many = secondsAndHeap(large);
    return List.of(
        new Row(work, "s", many[0], few[0], "at most 12"),
        new Row("the same, heap", "MiB", many[1], few[1], "at most 12"));
  }

  private Compilation longProof(int hops, int methods) throws Exception {
    Compilation module = new Compilation(folder.resolve("long" + hops + "x" + methods));
    Folders.write(module.sources().resolve("Pads.java"), LongProofs.of(hops, methods));
    return module;
  }

  private Compilation copiesOfAProof(int copies) throws Exception {
    Compilation module = new Compilation(folder.resolve("copies" + copies), definitions());
    for (int i = 0; i < copies; i++) {
      Folders.write(
          module.sources().resolve("copy" + i).resolve(SMALL_PROOF),
          paper(SMALL_PROOF).replace("dev.hopcheck.paper", "copy" + i));
    }
    return module;
  }

  private static double[] secondsAndHeap(Compilation module) throws Exception {
    double[] seconds = new double[3];
    double[] heap = new double[seconds.length];
    for (int i = 0; i < seconds.length; i++) {
      seconds[i] = module.cold("-J-Xlog:gc", "-Ahopcheck.requireProved");
      heap[i] = module.heap();
    }
    return new double[] {Row.median(DoubleStream.of(seconds)), Row.median(DoubleStream.of(heap))};
  }

  /** Adds one input at a time, until the check takes a minute or the heap is full. */
  List<Row> randomFunction() throws Exception {
    List<Row> rows = new ArrayList<>();
    for (int inputs = 6; ; inputs++) {
      Compilation module = new Compilation(folder.resolve("function" + inputs));
      Folders.write(module.sources().resolve("LazyRandomFunction.java"), Programs.function(inputs));
      OptionalDouble seconds =
          module.within(
              Duration.ofMinutes(1),
              "-J-Xmx2g",
              "-Ahopcheck.prover=false",
              "-Ahopcheck.maxStates=1000000000",
              "-Ahopcheck.maxOutcomes=1000000000",
              "-Ahopcheck.maxWork=1000000000000");
      if (seconds.isEmpty()) {
        return rows;
      }
      String work = "`LazyRandomFunction`, " + inputs + " inputs, no prover";
      rows.add(Row.alone(work, seconds.getAsDouble(), inputs == 6 ? "decided" : ""));
      // Each input makes eight times the work.
      if (8 * seconds.getAsDouble() > 90) {
        return rows;
      }
    }
  }

  private static Row sideBySide(
      String work, int turns, Callable<Double> check, Compilation floor, String target)
      throws Exception {
    double[] checked = new double[turns];
    double[] plain = new double[turns];
    for (int i = 0; i < turns; i++) {
      checked[i] = check.call();
      plain[i] = floor.plain();
    }
    return new Row(
        work,
        "s",
        Row.median(DoubleStream.of(checked)),
        Row.median(DoubleStream.of(plain)),
        target);
  }

  /** These stay the same as theorems are added, so one version can be held against another. */
  private Compilation firstExamples() throws Exception {
    if (examples == null) {
      examples = new Compilation(folder.resolve("examples"));
      Folders.copyFirstExamples(examples.sources());
    }
    return examples;
  }

  private Path definitions() throws Exception {
    if (definitions == null) {
      Compilation module = new Compilation(folder.resolve("definitions"));
      Folders.copyExamples(module.sources(), "definitions");
      module.cold();
      definitions = folder.resolve("definitions.jar");
      String[] command = {"cf", definitions.toString(), "-C", module.classes().toString(), "."};
      if (ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, command) != 0) {
        throw new IOException("cannot write " + definitions);
      }
    }
    return definitions;
  }

  private static String paper(String file) throws IOException {
    return Files.readString(Path.of("../examples/paper/src/main/java", PAPER, file));
  }
}
