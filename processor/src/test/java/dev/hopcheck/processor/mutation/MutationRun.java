package dev.hopcheck.processor.mutation;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Builds every mutant of the case studies and of the definitions that they use. It takes minutes,
 * so its name keeps it out of the usual test run; docs/trust.md has the command.
 */
class MutationRun {
  private static final Path EXAMPLES = Path.of("../examples");
  private static final Path LOG = Path.of("target/mutants.txt");

  private final Map<String, Integer> tally = new TreeMap<>();
  private final List<String> log = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private int compiled;

  @Test
  void eachMutantFailsTheBuildOrIsHarmless(@TempDir Path folder) throws Exception {
    Map<String, String> sources = read("definitions");
    sources.putAll(read("paper"));
    Workshop base = new Workshop(folder.resolve("base"), folder.resolve("base"));
    assertThat(base.build(files(sources, sources.keySet()))).isEmpty();

    for (String name : sources.keySet()) {
      List<String> proofs = proofsThatReach(name, base.classes());
      if (proofs.isEmpty()) {
        continue;
      }
      JavaFileObject file = JavaFileObjects.forSourceString(name, sources.get(name));
      List<String> names = Stream.concat(Stream.of(name), proofs.stream()).distinct().toList();
      Path others = copyWithout(names, base.classes(), folder.resolve(name));
      for (Mutant mutant : Mutator.of(file, base.classPath())) {
        Map<String, String> changed = new TreeMap<>(sources);
        changed.put(name, mutant.source());
        Workshop workshop = new Workshop(folder.resolve("mutant" + log.size()), others);
        String fate = fate(workshop, files(changed, names), proofs);
        String line = name + ":" + mutant.line() + " " + mutant.change() + ": " + fate;
        log.add(line);
        Files.write(LOG, log);
        tally.merge(mutant.kind() + ", " + fate.replaceAll(" \\(.*", ""), 1, Integer::sum);
        if (fate.startsWith("WRONG")) {
          faults.add(line);
        }
      }
    }
    tally.forEach((what, count) -> System.out.println(count + "\t" + what));
    System.out.println(compiled + " mutants are valid Java; " + LOG + " lists them");
    assertThat(faults).isEmpty();
    assertThat(compiled).isAtLeast(200);
  }

  private String fate(Workshop workshop, List<JavaFileObject> files, List<String> proofs)
      throws IOException, ReflectiveOperationException {
    List<String> errors = workshop.build(files);
    if (errors.stream().anyMatch(error -> !error.startsWith("[hopcheck:"))) {
      return "is not Java";
    }
    compiled++;
    for (String error : errors) {
      if (error.startsWith("[hopcheck:internal]")) {
        return "WRONG (" + error.replace('\n', ' ') + ")";
      }
    }
    if (!errors.isEmpty()) {
      return "fails the build (" + errors.get(0).replaceAll("(?s)\\[hopcheck:|].*", "") + ")";
    }
    for (String proof : proofs) {
      Optional<String> counterexample = workshop.counterexample(proof);
      if (counterexample.isPresent()) {
        return "WRONG (" + proof + " passes, but " + counterexample.get() + ")";
      }
    }
    return "is harmless";
  }

  /** Leaves out the builders that will be generated again, as a build tool would delete them. */
  private static Path copyWithout(List<String> names, Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        String name = from.relativize(file).toString().replace(java.io.File.separatorChar, '.');
        if (names.stream().noneMatch(one -> name.startsWith(one + "Games"))) {
          Files.copy(file, to.resolve(from.relativize(file)));
        }
      }
    }
    return to;
  }

  /** Reads off the build's own record of what each proof uses. */
  private static List<String> proofsThatReach(String name, Path classes) throws IOException {
    List<String> proofs = new ArrayList<>();
    try (Stream<Path> entries = Files.list(classes.resolve("META-INF/hopcheck"))) {
      for (Path entry : entries.sorted().toList()) {
        if (Files.readAllLines(entry).stream().anyMatch(line -> line.endsWith(" " + name))) {
          proofs.add(entry.getFileName().toString().replace(".uses", ""));
        }
      }
    }
    return proofs;
  }

  private static List<JavaFileObject> files(Map<String, String> sources, Iterable<String> names) {
    List<JavaFileObject> files = new ArrayList<>();
    names.forEach(name -> files.add(JavaFileObjects.forSourceString(name, sources.get(name))));
    return files;
  }

  private static Map<String, String> read(String module) throws IOException {
    Path root = EXAMPLES.resolve(module).resolve("src/main/java");
    Map<String, String> sources = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file :
          files.filter(one -> one.toString().matches(".*(?<!-info)\\.java")).toList()) {
        String name = root.relativize(file).toString().replaceAll("\\.java$", "");
        sources.put(name.replace(java.io.File.separatorChar, '.'), Files.readString(file));
      }
    }
    return sources;
  }
}
