package dev.hopcheck.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The programs under {@code claims/} are false. The first line of each says what must come of it.
 */
final class ClaimsTest {
  private static final Path CLAIMS = Path.of("src/test/resources/claims");

  /** These have patterns in a switch, so {@code JavacIT} gives them to a newer JDK. */
  private static final String NEWER = "Switch(Null|Guard|Constants).java";

  static List<String> claims() throws IOException {
    try (Stream<Path> files = Files.walk(CLAIMS)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> !file.getFileName().toString().matches(NEWER))
          .map(file -> CLAIMS.relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("claims")
  void getsTheOutcomeOnItsFirstLine(String file) throws IOException {
    String name = Path.of(file).getFileName().toString().replace(".java", "");
    String source = Files.readString(CLAIMS.resolve(file));
    Build build =
        source.contains("dev.hopcheck.definitions")
            ? Build.withDefinitions(name, source)
            : Build.files(List.of(JavaFileObjects.forSourceString(name, source)));
    String messages = build.compiled().messages();
    assertThat(messages).doesNotContain("[hopcheck:internal]");
    build.compiled().errors().forEach(error -> assertThat(error).startsWith("[hopcheck:"));

    if (source.startsWith("// Expect: an error, or the assumption up to 2 queries")) {
      assertThat(build.bound(name)).containsExactly("1 O(lambda) up to 2 queries");
      return;
    }
    if (source.startsWith("// Expect: an error")) {
      assertWithMessage(messages).that(build.compiled().passed()).isFalse();
    } else if (source.startsWith("// Expect: an end")) {
      assertThat(messages).contains("-Ahopcheck.maxProverWork raises that limit");
    } else {
      assertThat(source).startsWith("// Expect: never proved");
    }
    if (build.compiled().passed() || build.reports().containsKey(name)) {
      assertWithMessage(messages).that(build.verdict(name)).isNotEqualTo("proved");
    }
  }
}
