package dev.hopcheck.processor.build;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.files.ClassLocations;
import dev.hopcheck.processor.files.Disk;
import dev.hopcheck.processor.source.Positions;
import dev.hopcheck.processor.source.Proofs;
import dev.hopcheck.processor.verdict.EngineOutcome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** One compilation: it follows javac's events, and has the proofs checked when the last comes. */
public final class CompilationListener implements TaskListener {
  private final ProcessingEnvironment environment;
  private final Options options;
  private final Positions positions;
  private final IncrementalChecks checks;
  private final SortedMap<String, JavaFileObject> proofs = new TreeMap<>();
  private final List<String> misuses = new ArrayList<>();
  private final Map<String, String> misusedProofs = new TreeMap<>();
  private final List<Runnable> putOff = new ArrayList<>();
  private final Set<String> unwritten = new HashSet<>();
  private final Set<Path> sources = new HashSet<>();
  private final SourceTimes times = new SourceTimes();
  private boolean analysed;
  private boolean generated;
  private boolean failed;

  private CompilationListener(ProcessingEnvironment environment, Optional<VerdictListener> listener)
      throws IOException {
    this.environment = environment;
    this.options = Options.parse(environment.getOptions());
    this.positions = new Positions(environment);
    this.checks = new IncrementalChecks(environment, options, positions, listener);
  }

  /** Starts to follow the compilation that javac's own environment belongs to. */
  public static CompilationListener open(
      ProcessingEnvironment environment, Optional<VerdictListener> listener) throws IOException {
    CompilationListener compilation = new CompilationListener(environment, listener);
    for (String error : compilation.options.errors()) {
      compilation.error(Tag.BAD_OPTION.on(error));
    }
    JavacTask.instance(environment).addTaskListener(compilation);
    return compilation;
  }

  public Positions positions() {
    return positions;
  }

  /** Returns javac's own environment, which no build tool has wrapped. */
  public ProcessingEnvironment environment() {
    return environment;
  }

  public ClassLocations locations() {
    return checks.locations();
  }

  public void compiling(TypeElement root) {
    positions.add(root);
    Optional<JavaFileObject> file = positions.fileOf(nameOf(root));
    file.flatMap(Disk::pathOf).ifPresent(sources::add);
    if (file.isPresent()) {
      times.add(file.get());
      unwritten.add(nameOf(root));
      Proofs.in(root).forEach(proof -> proofs.put(nameOf(proof), file.get()));
    }
  }

  public void misused(String message) {
    misuses.add(message);
  }

  /**
   * Keeps the error in a proof's declaration for the end, and returns whether it could. After an
   * error now, javac would write no classes, and no other proof could be checked.
   */
  public boolean putOff(TypeElement proof, String message, Element element) {
    Trees trees = Trees.instance(environment);
    TreePath path = trees.getPath(element);
    if (path == null) {
      return false;
    }
    misusedProofs.put(nameOf(proof), message);
    putOff.add(
        () ->
            trees.printMessage(
                Diagnostic.Kind.ERROR, message, path.getLeaf(), path.getCompilationUnit()));
    return true;
  }

  /** Notes that javac, or some processor, has reported an error. */
  public void fail() {
    failed = true;
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() != TaskEvent.Kind.ANALYZE) {
      return;
    }
    analysed = true;
    if (hasWork()) {
      positions.index(event.getCompilationUnit());
    }
  }

  @Override
  public void finished(TaskEvent event) {
    try {
      if (event.getKind() == TaskEvent.Kind.ENTER) {
        positions.entered(event.getCompilationUnit());
      } else if (event.getKind() == TaskEvent.Kind.GENERATE && event.getTypeElement() != null) {
        written(event.getTypeElement(), event.getSourceFile());
      } else if (event.getKind() == TaskEvent.Kind.ANALYZE && event.getTypeElement() != null) {
        analysed(event.getTypeElement(), event.getSourceFile());
      } else if (event.getKind() == TaskEvent.Kind.COMPILATION) {
        finish();
        warnOfTestSources();
        checks.markProvisional();
        checks.files().backdate(checks.files().editedSince(times));
      }
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      error(Tag.NOT_CHECKED.on("cannot keep the build's files up to date: " + e));
    }
  }

  private boolean hasWork() {
    return !proofs.isEmpty() || !checks.earlier().isEmpty();
  }

  private void analysed(TypeElement type, JavaFileObject file) {
    times.add(file);
    Optional<Path> source = Disk.pathOf(file);
    // A listing is cut from the file, which must still have the text that javac has parsed.
    if (source.filter(times::isEdited).isEmpty()) {
      checks.listings().read(type);
    }
    if (source.isPresent() && !nameOf(type).endsWith("-info")) {
      checks.names().add(nameOf(type), source.get(), NameLookups.in(type, environment));
    }
  }

  private void written(TypeElement type, JavaFileObject file) throws IOException {
    String name = nameOf(type);
    generated = true;
    unwritten.remove(name);
    Optional<Path> source = Disk.pathOf(file);
    if (source.isPresent()) {
      sources.add(source.get());
    }
    if (Proofs.isProof(type) && proofs.putIfAbsent(name, file) == null) {
      error(
          Tag.NOT_CHECKED.on(
              name
                  + " is not checked, for javac never showed it to the processor; name its file to"
                  + " the compiler, and declare it outside any method"));
    }
    if (name.endsWith("-info")) {
      return;
    }
    // To tell whether a source is compiled, build tools look for the class of the same name.
    boolean namesake =
        file.isNameCompatible(
            name.substring(name.lastIndexOf('.') + 1), JavaFileObject.Kind.SOURCE);
    List<String> awaited = new ArrayList<>();
    for (Map.Entry<String, JavaFileObject> proof : proofs.entrySet()) {
      if (proof.getKey().equals(name) || (namesake && proof.getValue().equals(file))) {
        awaited.add(proof.getKey());
      }
    }
    if (namesake) {
      checks.earlier().stream().filter(proof -> !proofs.containsKey(proof)).forEach(awaited::add);
    }
    checks.files().add(name, source, awaited);
  }

  private void finish() throws IOException {
    putOff.forEach(Runnable::run);
    checks.names().store();
    checks.forgetStale(sources);
    SortedMap<String, Optional<Path>> current = new TreeMap<>();
    for (Map.Entry<String, JavaFileObject> proof : proofs.entrySet()) {
      current.put(proof.getKey(), Disk.pathOf(proof.getValue()));
    }
    if (generated && unwritten.isEmpty() && !failed) {
      checks.run(current, sources, misusedProofs);
      return;
    }
    // A class that javac was given and did not write means that it has failed and said why, or
    // that it was told to write none.
    boolean procOnly = !analysed && !failed && !proofs.isEmpty() && !positions.hasUnresolved();
    for (Map.Entry<String, Optional<Path>> proof : current.entrySet()) {
      String name = proof.getKey();
      String own = misusedProofs.get(name);
      if (procOnly && own == null) {
        positions.print(
            options.requireProved() ? Diagnostic.Kind.ERROR : Diagnostic.Kind.MANDATORY_WARNING,
            Tag.NOT_CHECKED.on(name + " is not checked: with -proc:only there is no code to run"),
            List.of(),
            name);
      }
      checks.report(
          EngineOutcome.notCompiled(name, own == null ? misuses : List.of(own)).result(),
          proof.getValue());
    }
    checks.publish();
  }

  private void warnOfTestSources() throws IOException {
    Optional<Maven4Compiler> maven =
        Maven4Compiler.writingTo(locations()).filter(Maven4Compiler::leavesOutTests);
    if (maven.isEmpty()) {
      return;
    }
    // Hopcheck can only speak while the main sources are compiled, so every build must do that.
    maven.get().compileAgain();
    Optional<Path> source = maven.get().proofInTests();
    if (source.isPresent()) {
      positions.print(
          options.requireProved() ? Diagnostic.Kind.ERROR : Diagnostic.Kind.MANDATORY_WARNING,
          Tag.NOT_CHECKED.on(
              ("Maven 4.0.0-rc-5 compiles test sources, such as " + source.get().getFileName())
                  + ", without the compiler plugin's configuration, and so without Hopcheck; use a later Maven, or version 3 of the plugin"));
    }
  }

  private void error(String message) {
    failed = true;
    positions.print(Diagnostic.Kind.ERROR, message);
  }

  private String nameOf(TypeElement type) {
    return environment.getElementUtils().getBinaryName(type).toString();
  }
}
