package dev.hopcheck.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.internal.generated.FromField;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.run.Version;
import dev.hopcheck.processor.build.CompilationListener;
import dev.hopcheck.processor.build.GeneratedFiles;
import dev.hopcheck.processor.build.JavacEnvironment;
import dev.hopcheck.processor.build.Options;
import dev.hopcheck.processor.build.VerdictListener;
import dev.hopcheck.processor.generate.GamesWriter;
import dev.hopcheck.processor.generate.HarnessWriter;
import dev.hopcheck.processor.read.AnnotationMisuse;
import dev.hopcheck.processor.read.LombokUse;
import dev.hopcheck.processor.read.RootModel;
import dev.hopcheck.processor.read.RootReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Generates builders and harnesses, and has every proof checked when the compilation ends. */
@AutoService(Processor.class)
public final class HopcheckProcessor extends AbstractProcessor {
  private final Set<String> waiting = new LinkedHashSet<>();
  private final Optional<VerdictListener> listener;
  private @Nullable CompilationListener compilation;
  private boolean waitsForLombok;

  /** Called by the compiler. */
  public HopcheckProcessor() {
    this.listener = Optional.empty();
  }

  /** Called by the command line. */
  public HopcheckProcessor(VerdictListener listener) {
    this.listener = Optional.of(listener);
  }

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

  /**
   * It follows javac from here on: a class with no annotation at all may change an earlier proof.
   */
  @Override
  public synchronized void init(ProcessingEnvironment given) {
    super.init(given);
    Optional<ProcessingEnvironment> javac = JavacEnvironment.behind(given);
    try {
      compilation = javac.isPresent() ? CompilationListener.open(javac.get(), listener) : null;
    } catch (IOException e) {
      error(Tag.NOT_CHECKED.on("cannot read what earlier builds left: " + e), null);
    }
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they would fail -Xlint:all -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    CompilationListener compilation = this.compilation;
    if (compilation == null) {
      for (Element proof : round.getElementsAnnotatedWith(GameHop.class)) {
        error(Tag.NOT_CHECKED.on(proof + " is not checked: only javac can run Hopcheck"), proof);
      }
      return true;
    }
    if (round.errorRaised()) {
      compilation.fail();
    }
    for (TypeElement root : ElementFilter.typesIn(round.getRootElements())) {
      compilation.compiling(root);
      waiting.add(root.getQualifiedName().toString());
    }
    if (!annotations.isEmpty() && !(languageFits() && runtimeFits())) {
      waiting.clear();
    }
    // Lombok may come later on the processor path. It asks for another round, which shows its work.
    boolean putOff = waitsForLombok;
    waitsForLombok = LombokUse.isIn(round.getRootElements());
    if (waitsForLombok) {
      return true;
    }
    // A class that mentions a type still to be generated is read again in the next round. If the
    // type never comes, javac says so itself.
    for (String name : List.copyOf(waiting)) {
      TypeElement root = processingEnv.getElementUtils().getTypeElement(name);
      if (root == null || (round.processingOver() && !putOff) || handle(root, compilation)) {
        waiting.remove(name);
      }
    }
    return true;
  }

  private boolean languageFits() {
    if (processingEnv.getSourceVersion().compareTo(SourceVersion.RELEASE_17) >= 0) {
      return true;
    }
    error(Tag.NOT_CHECKED.on("nothing is checked: Hopcheck needs --release 17 or later"), null);
    return false;
  }

  /** A proof runs on the processor's runtime, so it must be compiled against the same one. */
  private boolean runtimeFits() {
    TypeElement version = processingEnv.getElementUtils().getTypeElement(Version.class.getName());
    String compiled =
        Stream.ofNullable(version)
            .flatMap(type -> ElementFilter.fieldsIn(type.getEnclosedElements()).stream())
            .map(field -> "hopcheck-runtime " + field.getConstantValue())
            .findFirst()
            .orElse("no hopcheck-runtime that it knows");
    String wanted = "hopcheck-runtime " + Version.NUMBER;
    String loaded = "hopcheck-runtime " + Version.loaded();
    if (compiled.equals(wanted) && loaded.equals(wanted)) {
      return true;
    }
    error(
        Tag.NOT_CHECKED.on(
            ("nothing is checked: the processor has version " + Version.NUMBER + " and finds ")
                + (compiled.equals(wanted) ? loaded : compiled)
                + ("; depend on " + wanted)),
        null);
    return false;
  }

  /** Returns false if the class has to wait. */
  private boolean handle(TypeElement root, CompilationListener compilation) {
    RootModel reading =
        new RootReader(compilation.environment(), compilation.positions()).read(root);
    if (reading.incomplete()) {
      return false;
    }
    List<JavaFile> files = new ArrayList<>();
    List<AnnotationMisuse> misuses = new ArrayList<>(reading.misuses());
    reading
        .misusedProofs()
        .forEach(
            (proof, misuse) -> {
              if (compilation.putOff(proof, misuse.text(), misuse.element())) {
                files.add(HarnessWriter.writeEmpty(ClassName.get(proof)));
              } else {
                misuses.add(misuse);
              }
            });
    for (AnnotationMisuse misuse : misuses) {
      error(misuse.text(), misuse.element());
      compilation.misused(misuse.text());
    }
    if (!reading.games().isEmpty()) {
      files.add(GamesWriter.write(reading.games()));
    }
    reading.proofs().forEach(proof -> files.add(HarnessWriter.write(proof)));
    GeneratedFiles generated =
        new GeneratedFiles(processingEnv, compilation.positions(), compilation.locations());
    files.forEach(file -> generated.write(file, root).ifPresent(message -> error(message, root)));
    return true;
  }

  private void error(String message, @Nullable Element element) {
    processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, message, element);
    if (compilation != null) {
      compilation.fail();
    }
  }
}
