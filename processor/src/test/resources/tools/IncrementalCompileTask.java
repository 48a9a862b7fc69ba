package org.gradle.internal.compiler.java;

import java.util.Locale;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler.CompilationTask;

/**
 * Stands in for the one class that gradle-api lacks. Gradle's own notes which sources depend on
 * which, to compile fewer of them. Beside Hopcheck, it always compiles all.
 */
public record IncrementalCompileTask(
    CompilationTask javac,
    Object sources,
    Object backups,
    Object classes,
    Object publicConstants,
    Object privateConstants)
    implements CompilationTask {
  @Override
  public void addModules(Iterable<String> modules) {
    javac.addModules(modules);
  }

  @Override
  public void setProcessors(Iterable<? extends Processor> processors) {
    javac.setProcessors(processors);
  }

  @Override
  public void setLocale(Locale locale) {
    javac.setLocale(locale);
  }

  @Override
  public Boolean call() {
    return javac.call();
  }
}
