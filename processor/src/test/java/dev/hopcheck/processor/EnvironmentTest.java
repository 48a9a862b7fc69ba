package dev.hopcheck.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.lang.reflect.Proxy;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.annotation.processing.Filer;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.SourceVersion;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the processor behaves towards the compiler around it. */
class EnvironmentTest {
  private static final String PROOF =
      """
      interface Q { int ask(); }
      @Oracle record A() implements Q { public int ask() { return 0; } }
      @GameHop(from = A.class, to = A.class) final class Same {}
      """;

  /** Gradle's wrapper is a class with a private field. */
  private record Delegating(ProcessingEnvironment delegate) implements ProcessingEnvironment {
    @Override
    public Map<String, String> getOptions() {
      return delegate.getOptions();
    }

    @Override
    public Messager getMessager() {
      return delegate.getMessager();
    }

    @Override
    public Filer getFiler() {
      return delegate.getFiler();
    }

    @Override
    public Elements getElementUtils() {
      return delegate.getElementUtils();
    }

    @Override
    public Types getTypeUtils() {
      return delegate.getTypeUtils();
    }

    @Override
    public SourceVersion getSourceVersion() {
      return delegate.getSourceVersion();
    }

    @Override
    public Locale getLocale() {
      return delegate.getLocale();
    }
  }

  /** IntelliJ's is a proxy, whose generic handler has captured the original. */
  private static <T> T proxy(Class<T> type, T original, UnaryOperator<Object[]> arguments) {
    return type.cast(
        Proxy.newProxyInstance(
            EnvironmentTest.class.getClassLoader(),
            new Class<?>[] {type},
            (self, method, given) -> method.invoke(original, arguments.apply(given))));
  }

  private static Compiled wrapped(String name, UnaryOperator<ProcessingEnvironment> wrapper) {
    Processor processor =
        proxy(
            Processor.class,
            new HopcheckProcessor(),
            given ->
                given != null && given[0] instanceof ProcessingEnvironment environment
                    ? new Object[] {wrapper.apply(environment)}
                    : given);
    return new Compiled(
        Compiler.javac()
            .withProcessors(processor)
            .compile(JavaFileObjects.forResource("cases/" + name + ".java")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Gradle", "IntelliJ", "Gradle in IntelliJ"})
  void checksBehindAWrapper(String tools) {
    UnaryOperator<ProcessingEnvironment> wrapper =
        javacs -> {
          ProcessingEnvironment inner = tools.contains("Gradle") ? new Delegating(javacs) : javacs;
          return tools.contains("IntelliJ")
              ? proxy(ProcessingEnvironment.class, inner, given -> given)
              : inner;
        };
    Compiled sound = wrapped("ShiftedDie", wrapper);
    assertThat(sound.passed()).isTrue();
    assertThat(sound.messages()).contains("proved");
    assertThat(wrapped("ModuloBias", wrapper).errors().get(0)).contains("advantage 1/6");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class Other { int f() { return undefined; } }",
        "class Other { Undefined field; }",
        "class Other { int f() {} }",
        "class Other { int f( }",
        "@Oracle class Other implements Undefined {}",
        "@Oracle class Other implements Q { Undefined field; public int ask() { return 0; } }",
        "@Oracle class Other implements Q { public int ask() { return \"\"; } }",
        "@GameHop(from = A.class, to = Undefined.class) class Other {}"
      })
  void anOrdinaryErrorShowsAsItself(String mistake) {
    Compiled compiled = Compiled.snippet(PROOF + mistake);
    assertThat(compiled.passed()).isFalse();
    assertThat(compiled.messages().toLowerCase(Locale.ROOT)).doesNotContain("hopcheck");
  }

  @ParameterizedTest
  @CsvSource({
    "-Ahopcheck.maxState=5, hopcheck.maxState;",
    "-AHopcheck.reports=r, Hopcheck.reports",
    "-Ahopcheck.maxStates=many, \"many\"",
    "-Ahopcheck.maxStates=0, \"0\"",
    "-Ahopcheck.maxStates, hopcheck.maxStates takes",
    "-Ahopcheck.prover=off, \"off\"",
    "-Ahopcheck.reports=, hopcheck.reports takes"
  })
  void aMistypedOptionIsNamed(String option, String words) {
    Compiled compiled = Compiled.snippet(PROOF, option);
    assertThat(compiled.errors()).hasSize(1);
    assertThat(compiled.errors().get(0)).startsWith("[hopcheck:bad-option]");
    assertThat(compiled.errors().get(0)).contains(words);
  }

  @Test
  void anOldLanguageLevelIsNamed() {
    Compiled compiled = Compiled.snippet("@Oracle class A {}", "--release", "11");
    assertThat(compiled.errors()).hasSize(1);
    assertThat(compiled.errors().get(0)).contains("--release 17");
  }

  @Test
  void aLocalProofIsRefusedEvenWhereNoProcessorIsCalled() {
    Compiled compiled = Compiled.snippet("class A { void f() { @GameHop class Local {} } }");
    assertThat(compiled.errors().get(0)).startsWith("[hopcheck:not-checked]");
  }

  @Test
  void aReportThatCannotBeWrittenFailsTheBuild() {
    Compiled compiled = Compiled.snippet(PROOF, "-Ahopcheck.reports=pom.xml/reports");
    assertThat(compiled.errors().get(0)).contains("cannot write the report");
  }
}
