package dev.hopcheck.processor;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The theorems under {@code still-proved/} are true, and lie close to what the prover refuses. */
final class StillProvedTest {
  private static final Path THEOREMS = Path.of("src/test/resources/still-proved");

  static List<String> theorems() throws IOException {
    try (Stream<Path> files = Files.list(THEOREMS)) {
      return files
          .map(file -> file.getFileName().toString().replace(".java", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("theorems")
  void isProved(String name) throws IOException {
    String source = Files.readString(THEOREMS.resolve(name + ".java"));
    Build build = Build.files(List.of(JavaFileObjects.forSourceString(name, source)));
    assertWithMessage(build.compiled().messages()).that(build.verdict(name)).isEqualTo("proved");
  }
}
