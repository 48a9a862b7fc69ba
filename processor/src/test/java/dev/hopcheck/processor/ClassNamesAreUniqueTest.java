package dev.hopcheck.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** One simple name means one thing in the whole product. */
class ClassNamesAreUniqueTest {
  @Test
  void noTwoTopLevelClassesShareASimpleName() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : List.of("annotations", "runtime", "processor")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        // The dash leaves out package-info.
        files.filter(file -> nameOf(file).matches("[^-]+\\.java")).forEach(sources::add);
      }
    }
    Map<String, List<Path>> byName = sources.stream().collect(groupingBy(file -> nameOf(file)));
    assertThat(byName.keySet()).containsAtLeast("GameHop.java", "Claim.java", "Kernel.java");
    assertThat(byName.values().stream().filter(files -> files.size() > 1).toList()).isEmpty();
  }

  private static String nameOf(Path file) {
    return file.getFileName().toString();
  }
}
