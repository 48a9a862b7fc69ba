package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.processor.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** No rule knows an example. */
final class RestructuredTest {
  @Test
  void theCaseStudiesStayProvedWhenTheyAreRewritten() throws IOException {
    String source = Files.readString(Path.of("src/test/resources/prover/Restructured.java"));
    Build build =
        Build.withDefinitions(
                "other.Z", source, "-Ahopcheck.requireProved", "-Ahopcheck.maxWork=2000000")
            .passes();
    assertThat(build.reports().keySet()).containsExactly("One", "Two", "Three", "Four", "Five");
    assertThat(build.bound("Four")).containsExactly("most OneTimeSecrecy(s)");
    assertThat(build.bound("Five")).containsExactly("levels PrgSecurity(g, width)");
  }
}
