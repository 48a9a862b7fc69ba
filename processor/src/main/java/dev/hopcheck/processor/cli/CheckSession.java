package dev.hopcheck.processor.cli;

import dev.hopcheck.check.Verdict;
import dev.hopcheck.processor.cli.ProofCompiler.Announced;
import dev.hopcheck.processor.cli.ProofCompiler.Outcome;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Checks the sources as often as it is asked to, and after the first time only what has changed.
 */
final class CheckSession {
  private final ProofCompiler compiler;
  private final SourceUses uses;
  private final PrintWriter out;

  /** The sources whose verdicts stand, and those verdicts. */
  private final Set<SourceFile> settled = new HashSet<>();

  private final List<Announced> proofs = new ArrayList<>();
  private List<SourceFile> last = List.of();
  private String classPath = "";

  CheckSession(ProofCompiler compiler, PrintWriter out) {
    this.compiler = compiler;
    this.uses = new SourceUses(compiler);
    this.out = out;
  }

  /** Ends with a line that sums up all the sources, and returns whether they pass. */
  boolean check(List<SourceFile> sources) throws Misuse, IOException {
    List<SourceFile> due = due(sources);
    last = sources;
    settled.retainAll(new HashSet<>(sources));
    due.forEach(settled::remove);
    Set<Path> standing = new HashSet<>();
    settled.forEach(file -> standing.add(file.absolute()));
    proofs.removeIf(proof -> proof.source().filter(standing::contains).isEmpty());
    if (sources.isEmpty()) {
      throw new Misuse("nothing is checked: there is no .java file");
    }
    Outcome outcome = compiler.compile(due);
    if (!outcome.passed() && outcome.proofs().isEmpty()) {
      withdrawReports(due);
      out.println("Nothing is checked until the sources compile.");
      return false;
    }
    proofs.addAll(outcome.proofs());
    // An error that no verdict accounts for has to be shown again by the next check.
    boolean explained = outcome.passed() || !allPass(outcome.proofs());
    if (explained) {
      settled.addAll(due);
    }
    if (proofs.isEmpty()) {
      throw new Misuse("nothing is checked: no class is marked @GameHop");
    }
    out.println(
        tally()
            + (explained ? "" : ", but there are errors")
            + outcome.pointer().map(pointer -> "; " + pointer).orElse(""));
    return outcome.passed() && allPass(proofs);
  }

  /**
   * A syntax error stops javac before the processor starts. So it gets an empty class for each
   * source.
   */
  private void withdrawReports(List<SourceFile> sources) throws Misuse, IOException {
    List<SourceFile> blanks = new ArrayList<>();
    for (SourceFile file : sources) {
      blanks.add(new SourceFile(file.path(), file.saved(), "class Blank" + blanks.size() + " {}"));
    }
    Outcome unused = compiler.compile(blanks);
  }

  private List<SourceFile> due(List<SourceFile> sources) throws IOException {
    String before = classPath;
    classPath = compiler.classPathStamp();
    List<SourceFile> changed = new ArrayList<>(sources);
    changed.removeIf(settled::contains);
    Set<Path> paths = new HashSet<>();
    sources.forEach(file -> paths.add(file.path()));
    // Only a compilation withdraws the report of a deleted source, and it needs sources to start.
    if (changed.isEmpty()
        || changed.size() == sources.size()
        || !classPath.equals(before)
        || last.stream().anyMatch(file -> !paths.contains(file.path()))) {
      return sources;
    }
    Set<SourceFile> present = new HashSet<>(sources);
    last.stream().filter(file -> !present.contains(file)).forEach(changed::add);
    return uses.around(changed, sources);
  }

  private static boolean allPass(List<Announced> proofs) {
    return proofs.stream().allMatch(proof -> proof.verdict().passes());
  }

  private String tally() {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    proofs.forEach(proof -> counts.merge(proof.verdict(), 1, Integer::sum));
    StringJoiner line = new StringJoiner(", ");
    counts.forEach((verdict, count) -> line.add(count + " " + verdict));
    return line.toString();
  }
}
