package dev.hopcheck.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.JavaFile;
import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.internal.game.FromField;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.generate.GamesWriter;
import dev.hopcheck.processor.generate.HarnessWriter;
import dev.hopcheck.processor.read.Misuse;
import dev.hopcheck.processor.read.ProofModel;
import dev.hopcheck.processor.read.Reading;
import dev.hopcheck.processor.read.RootReader;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Generates builders and harnesses, and has every proof checked when the compilation ends. */
@AutoService(Processor.class)
public final class HopcheckProcessor extends AbstractProcessor {
  private final Set<String> waiting = new LinkedHashSet<>();
  private @Nullable Session session;

  /** Called by the compiler. */
  public HopcheckProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(GameHop.class.getPackageName() + ".*", FromField.class.getName());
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
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they would fail -Xlint:all -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (session == null) {
      session = Session.open(processingEnv);
    }
    for (TypeElement root : ElementFilter.typesIn(round.getRootElements())) {
      session.compiling(root);
      waiting.add(root.getQualifiedName().toString());
    }
    // A class that mentions a type still to be generated is read again in the next round. If the
    // type never comes, javac says so itself.
    for (String name : List.copyOf(waiting)) {
      TypeElement root = processingEnv.getElementUtils().getTypeElement(name);
      if (root == null || round.processingOver() || handle(root, session)) {
        waiting.remove(name);
      }
    }
    return true;
  }

  /** Returns false if the class has to wait. */
  private boolean handle(TypeElement root, Session session) {
    Reading reading = new RootReader(processingEnv, session.positions()).read(root);
    reading.proofNames().forEach(session::expect);
    if (reading.incomplete()) {
      return false;
    }
    for (Misuse misuse : reading.misuses()) {
      processingEnv
          .getMessager()
          .printMessage(Diagnostic.Kind.ERROR, misuse.text(), misuse.element());
      session.misused(misuse.text());
    }
    if (!reading.games().isEmpty()) {
      write(GamesWriter.write(reading.games()), root);
    }
    for (ProofModel proof : reading.proofs()) {
      write(HarnessWriter.write(proof), root);
    }
    return true;
  }

  private void write(JavaFile file, TypeElement root) {
    try {
      file.writeTo(processingEnv.getFiler());
    } catch (IOException e) {
      String message =
          e instanceof FilerException
              ? Tag.NAME_CLASH.on(
                  "the name "
                      + file.typeSpec().name()
                      + " is for generated code; rename your class")
              : Tag.NOT_CHECKED.on(
                  "cannot write " + file.typeSpec().name() + ": " + e.getMessage());
      processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, message, root);
    }
  }
}
