package dev.hopcheck.processor;

import static java.util.stream.Collectors.joining;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.util.List;
import java.util.Locale;
import javax.tools.JavaFileObject;

/** One run of javac with the processor, in memory. */
public record Compiled(Compilation compilation) {
  /** Put on the first line of a snippet, so that it need import nothing and keeps its lines. */
  private static final String HEADER =
      "package demo; import dev.hopcheck.annotations.*; import dev.hopcheck.runtime.*;"
          + " import dev.hopcheck.proof.*; import java.util.*; import java.util.function.*; ";

  /** Compiles a snippet as the file {@code demo/Demo.java}. */
  public static Compiled snippet(String source, String... options) {
    return files(List.of(JavaFileObjects.forSourceString("demo.Demo", HEADER + source)), options);
  }

  public static Compiled files(List<JavaFileObject> sources, String... options) {
    return new Compiled(
        Compiler.javac()
            .withProcessors(new HopcheckProcessor())
            .withOptions(List.of(options))
            .compile(sources));
  }

  public boolean passed() {
    return compilation.status() == Compilation.Status.SUCCESS;
  }

  /** Returns the text of every error, warning and note. */
  public String messages() {
    return compilation.diagnostics().stream()
        .map(one -> one.getMessage(Locale.ROOT))
        .collect(joining("\n"));
  }

  public List<String> errors() {
    return compilation.errors().stream().map(one -> one.getMessage(Locale.ROOT)).toList();
  }
}
