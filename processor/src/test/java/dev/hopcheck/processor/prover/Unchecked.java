package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.check.Harness;
import dev.hopcheck.internal.check.Plan;
import dev.hopcheck.internal.proof.Theorems;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.value.Constants;
import dev.hopcheck.processor.generate.GamesWriter;
import dev.hopcheck.processor.generate.HarnessWriter;
import dev.hopcheck.processor.load.ClassBytes;
import dev.hopcheck.processor.prover.kernel.Certificate;
import dev.hopcheck.processor.prover.kernel.Judgement;
import dev.hopcheck.processor.prover.kernel.Kernel;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.search.CertificateSearch;
import dev.hopcheck.processor.prover.search.CounterModels;
import dev.hopcheck.processor.prover.symbolic.bytecode.LargeCounts;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.proof.ProofCalls;
import dev.hopcheck.processor.prover.symbolic.proof.TheoremStatement;
import dev.hopcheck.processor.read.ProofModel;
import dev.hopcheck.processor.read.RootModel;
import dev.hopcheck.processor.read.RootReader;
import dev.hopcheck.processor.source.Positions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.JavaFileObject;
import org.objectweb.asm.ClassReader;

/** Classes that have their generated code and have been through neither engine. */
public final class Unchecked {
  private static final String HEADER =
      "package demo; import dev.hopcheck.annotations.*; import dev.hopcheck.runtime.*;"
          + " import dev.hopcheck.proof.*; import java.util.*; import java.util.function.*; ";

  private final Map<String, byte[]> classes = new HashMap<>();
  private final ClassBytes bytes = name -> Optional.ofNullable(classes.get(name));

  /** It vets nothing, so whatever the prover refuses here it refuses by itself. */
  private final ClassLoader loader =
      new ClassLoader(Unchecked.class.getClassLoader()) {
        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
          byte[] content = bytes.read(name).orElseThrow(() -> new ClassNotFoundException(name));
          return defineClass(name, content, 0, content.length);
        }
      };

  @SupportedAnnotationTypes("*")
  private static final class GenerateOnly extends AbstractProcessor {
    /** The classes that mention code which is still to be generated. */
    private final List<String> waiting = new ArrayList<>();

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      Positions positions = new Positions(processingEnv);
      List<TypeElement> roots = new ArrayList<>(ElementFilter.typesIn(round.getRootElements()));
      waiting.forEach(name -> roots.add(processingEnv.getElementUtils().getTypeElement(name)));
      waiting.clear();
      for (TypeElement root : roots) {
        positions.add(root);
        RootModel reading = new RootReader(processingEnv, positions).read(root);
        assertThat(reading.misuses()).isEmpty();
        assertThat(reading.misusedProofs()).isEmpty();
        if (reading.incomplete()) {
          waiting.add(root.getQualifiedName().toString());
          continue;
        }
        try {
          if (!reading.games().isEmpty()) {
            GamesWriter.write(reading.games()).writeTo(processingEnv.getFiler());
          }
          for (ProofModel proof : reading.proofs()) {
            HarnessWriter.write(proof).writeTo(processingEnv.getFiler());
          }
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  private Unchecked(Compilation compilation) {
    assertThat(compilation.errors()).isEmpty();
    for (JavaFileObject file : compilation.generatedFiles()) {
      if (file.getKind() == JavaFileObject.Kind.CLASS) {
        try (InputStream in = file.openInputStream()) {
          byte[] content = in.readAllBytes();
          classes.put(new ClassReader(content).getClassName().replace('/', '.'), content);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
  }

  /** Compiles a snippet in the package {@code demo}, which need import nothing. */
  public static Unchecked snippet(String source) {
    return new Unchecked(Compiler.javac().withProcessors(new GenerateOnly()).compile(file(source)));
  }

  static Unchecked files(List<JavaFileObject> sources) {
    return new Unchecked(Compiler.javac().withProcessors(new GenerateOnly()).compile(sources));
  }

  /** Compiles all sources of the examples but the starter. */
  public static Unchecked examples() throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("../examples"))) {
      for (Path file : files.sorted().toList()) {
        if (file.toString()
            .replace('\\', '/')
            .matches("\\.\\./examples/(?!starter)\\w+/src/main/.*\\.java")) {
          sources.add(JavaFileObjects.forResource(file.toUri().toURL()));
        }
      }
    }
    return new Unchecked(Compiler.javac().withProcessors(new GenerateOnly()).compile(sources));
  }

  /** Returns the names of all theorems, in order. */
  public List<String> theorems() {
    return classes.keySet().stream()
        .filter(name -> classes.containsKey(Theorems.harnessName(name)))
        .sorted()
        .toList();
  }

  /** A theorem, and the certificate that the search has found for it. */
  public record Searched(World world, TheoremStatement statement, Certificate certificate) {
    public Judgement check(Certificate other) {
      world.solver().work().renew();
      return Kernel.check(world, statement, other);
    }
  }

  public Searched search(String theorem) {
    return search(theorem, Ints.ZERO, stops -> assertThat(stops).isEmpty());
  }

  /** Reads each {@code Proof.innerQueries()} as the given number. */
  Searched search(String theorem, Term innerQueries, Consumer<Map<String, Stop>> stops) {
    Plan plan = plan(theorem);
    Solver solver = new Solver(Solver.QUESTIONS, Limit.PROVER_WORK.standard(), CounterModels::find);
    // As in a build, a theorem that names numbers is proved for any number of queries.
    boolean large = plan.theorem().getAnnotation(GameHop.class).numbers().length > 0;
    World world =
        new World(
            solver,
            bytes,
            loader,
            false,
            large ? new LargeCounts(true, Set.of("q")) : LargeCounts.NONE);
    TheoremStatement statement =
        world.attempt(
            () ->
                ProofCalls.read(
                    world, plan.theorem(), plan.typedParameters(), site -> innerQueries));
    CertificateSearch search = new CertificateSearch(world, statement);
    search.findEvidence();
    stops.accept(search.stops());
    return new Searched(world, statement, search.certificate());
  }

  /** Compiles a snippet that needs no generated code. */
  static Unchecked plain(String source) {
    return new Unchecked(Compiler.javac().withOptions("-proc:none").compile(file(source)));
  }

  private static JavaFileObject file(String source) {
    return JavaFileObjects.forSourceString("demo.Demo", HEADER + source);
  }

  Plan plan(String theorem) {
    try {
      Method harness = loader.loadClass(Theorems.harnessName(theorem)).getDeclaredMethod("harness");
      return Plan.of((Harness) Calls.open(harness).invoke(null));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(theorem, e);
    }
  }

  Plan planWithoutHarness(String theorem, String... parameters) throws ClassNotFoundException {
    return Plan.of(Harness.of(loader.loadClass(theorem), parameters));
  }

  Findings prove(String theorem) {
    return prove(plan(theorem), Solver.QUESTIONS);
  }

  /**
   * Runs the prover alone. Replay must find no fault with what it proves, and each stop must be
   * worded.
   */
  Findings prove(Plan plan, int questions) {
    Findings findings = read(plan, questions);
    assertThat(findings.replay().mismatches()).isEmpty();
    findings
        .stops()
        .values()
        .forEach(stop -> assertThat(stop.message()).doesNotContain("could not be worked out"));
    return findings;
  }

  /** Has the prover read these classes, while the JVM runs those of the plan. */
  Findings read(Plan plan, int questions) {
    return Prover.prove(
        plan,
        bytes,
        new Solver(questions, Limit.PROVER_WORK.standard(), CounterModels::find),
        true);
  }

  void close() {
    Constants.forget(loader);
  }
}
