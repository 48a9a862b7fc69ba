package dev.hopcheck.processor.checking;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import dev.hopcheck.processor.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/** The textbook's theorems about primes fail without what they ask of their parameters. */
final class CompositeModulusTest {
  private static final Path SOURCES =
      Path.of("../examples/textbook/src/main/java/dev/hopcheck/textbook");

  private static JavaFileObject flawed(String theorem, String name, String old, String replacement)
      throws IOException {
    String source = Files.readString(SOURCES.resolve(theorem + ".java"));
    assertThat(source).contains(old);
    return JavaFileObjects.forSourceString(
        "dev.hopcheck.textbook." + name, source.replace(old, replacement).replace(theorem, name));
  }

  @Test
  void eachFails() throws IOException {

    Build build =
        Build.withDefinitions(
            List.of(
                flawed("PedersenIsHiding", "Leaks", "@Prime ", ""),
                flawed(
                    "PedersenIsBinding",
                    "Divides",
                    "3\")\npublic record PedersenIsBinding(@Prime ",
                    "4\")\npublic record PedersenIsBinding("),
                flawed("ShamirShareRevealsNothing", "Ring", "@Prime ", ""),
                flawed("ShamirShareRevealsNothing", "Crowded", "n >= p", "n > p"),
                flawed("LinearHashIsUniversal", "Collides", "@Prime ", "")),
            "-Ahopcheck.maxProverWork=200000");
    assertThat(build.compiled().messages()).doesNotContain("[hopcheck:internal]");
    // One h in three is g^2, and a commitment then shows whether its message is even.
    build.hasAttack("Leaks", 1, "1/3");
    build.hasAttack("Ring", 1, "1");
    build.hasAttack("Crowded", 1, "1");
    assertThat(build.verdict("Divides")).isEqualTo("failed");
    assertThat(build.verdict("Collides")).isEqualTo("failed");
    assertThat(build.compiled().messages()).contains("[hopcheck:bound-too-small]");
  }
}
