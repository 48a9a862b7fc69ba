package dev.hopcheck.processor;

import com.google.auto.service.AutoService;
import dev.hopcheck.processor.build.Options;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Owns up to Hopcheck's options in a compilation with none of its annotations, where javac would
 * warn that nobody recognises them. {@link HopcheckProcessor} cannot ask for every annotation
 * itself, since it would claim those of other processors along with its own.
 */
@AutoService(Processor.class)
public final class OptionsProcessor extends AbstractProcessor {
  /** Called by the compiler. */
  public OptionsProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Options.NAMES;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }
}
