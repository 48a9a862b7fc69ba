package dev.hopcheck.processor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import dev.hopcheck.check.Verdict;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.HopcheckProcessor;
import dev.hopcheck.processor.OptionsProcessor;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Calls javac with the processor, and prints the messages and verdicts as they come. */
final class ProofCompiler implements AutoCloseable {
  private static final String NOTE = "hopcheck: ";
  private static final String POINTER = "the reports are in ";

  /** The verdict of a proof, and its source as an absolute path. */
  record Announced(Optional<Path> source, Verdict verdict) {}

  /** What came of a compilation. The last part says where the reports are, if any are new. */
  record Outcome(boolean passed, List<Announced> proofs, Optional<String> pointer) {}

  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final BundledClasses bundled = new BundledClasses();
  private final CheckArguments arguments;
  private final PrintWriter out;
  private Optional<String> pointer = Optional.empty();

  ProofCompiler(CheckArguments arguments, PrintWriter out) throws IOException {
    this.arguments = arguments;
    this.out = out;
  }

  Outcome compile(List<SourceFile> sources) throws Misuse, IOException {
    List<String> options = new ArrayList<>(List.of("-g"));
    arguments.options().forEach((name, value) -> options.add("-A" + name + "=" + value));
    List<Announced> proofs = new ArrayList<>();
    HopcheckProcessor processor =
        new HopcheckProcessor(
            (proof, verdict, source) -> {
              proofs.add(new Announced(source, verdict));
              // One that passes has had its line, with the bound.
              if (!verdict.passes()) {
                println(proof + " " + verdict);
              }
            });
    pointer = Optional.empty();
    boolean passed = false;
    try (WorkFolder work = WorkFolder.in(arguments.reports());
        StandardJavaFileManager files = fileManager()) {
      files.setLocationFromPaths(
          StandardLocation.CLASS_PATH, bundled.around(arguments.classPath()));
      files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(work.classes()));
      ReplacedClasses filtered = new ReplacedClasses(files);
      JavacTask task =
          (JavacTask) javac.getTask(out, filtered, this::print, options, null, forJavac(sources));
      task.addTaskListener(filtered);
      task.setProcessors(List.of(processor, new OptionsProcessor()));
      passed = task.call();
    } catch (RuntimeException | VirtualMachineError e) {
      println(Tag.INTERNAL.on("the compiler broke down: " + e));
    }
    if (!passed && proofs.isEmpty() && lacksLibrary(sources)) {
      println("This jar was built without the definitions; run mvn package on all modules.");
    }
    return new Outcome(passed, proofs, pointer);
  }

  private boolean lacksLibrary(List<SourceFile> sources) {
    return !bundled.hasLibrary()
        && arguments.classPath().isEmpty()
        && sources.stream().anyMatch(file -> file.text().contains("dev.hopcheck.definitions"));
  }

  /** Returns the names in each source, as far as it can be parsed. */
  List<SourceNames> namesIn(List<SourceFile> sources) throws IOException {
    List<SourceNames> names = new ArrayList<>();
    try (StandardJavaFileManager files = fileManager()) {
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  out, files, unused -> {}, List.of("-proc:none"), null, forJavac(sources));
      for (CompilationUnitTree unit : task.parse()) {
        names.add(SourceNames.of(unit));
      }
    }
    return names;
  }

  /** Returns a text that changes when a file on the user's class path does. */
  String classPathStamp() throws IOException {
    StringBuilder stamp = new StringBuilder();
    for (Path entry : arguments.classPath()) {
      try (Stream<Path> files = Files.walk(entry)) {
        files
            .map(Path::toFile)
            .filter(file -> file.toString().endsWith(".class") || file.equals(entry.toFile()))
            .forEach(file -> stamp.append(file).append(file.lastModified()));
      }
    }
    return stamp.toString();
  }

  /** A new one each time, for an old one would remember a jar that has since been replaced. */
  private StandardJavaFileManager fileManager() throws IOException {
    StandardJavaFileManager files = javac.getStandardFileManager(this::print, null, UTF_8);
    // Else javac takes sources and plugins from the class path.
    files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
    return files;
  }

  private static List<JavaFileObject> forJavac(List<SourceFile> sources) {
    return sources.stream().map(SourceFile::forJavac).toList();
  }

  private void print(Diagnostic<? extends JavaFileObject> diagnostic) {
    String note = diagnostic.getKind() == Diagnostic.Kind.NOTE ? diagnostic.getMessage(null) : "";
    if (note.startsWith(NOTE + POINTER)) {
      pointer = Optional.of(note.substring(NOTE.length()));
    } else {
      println(note.startsWith(NOTE) ? note.substring(NOTE.length()) : diagnostic.toString());
    }
  }

  private void println(String text) {
    out.println(text);
    out.flush();
  }

  @Override
  public void close() throws IOException {
    bundled.close();
  }
}
