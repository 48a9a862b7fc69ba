package dev.hopcheck.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The table of trusted code in docs/trust.md has the counts of today's sources. */
final class TrustedCodeTest {
  private static final Pattern ROW = Pattern.compile("(?m)^\\|[^|]*\\| (`[^|]*`) \\| (\\d+) \\|");
  private static final Pattern NO_CODE = Pattern.compile("\\s*(|(import|package) .*|(//|/?\\*).*)");

  @Test
  void theCountsAreTrue() throws IOException {
    Map<String, Long> stated = new LinkedHashMap<>();
    Map<String, Long> counted = new LinkedHashMap<>();
    for (Matcher row = ROW.matcher(Files.readString(Path.of("../docs/trust.md"))); row.find(); ) {
      long lines = 0;
      for (String name : row.group(1).replace("`", "").split(", ", -1)) {
        lines += linesOf(name);
      }
      stated.put(row.group(1), Long.valueOf(row.group(2)));
      counted.put(row.group(1), (lines + 99) / 100 * 100);
    }
    assertThat(stated).containsKey("`processor.prover.kernel`");
    assertThat(stated).containsExactlyEntriesIn(counted);
  }

  /** A name that ends in a star stands for the packages below it. */
  private static long linesOf(String name) throws IOException {
    Path folder =
        Path.of(
            name.startsWith("processor") ? "." : "../runtime",
            "src/main/java/dev/hopcheck",
            name.replace(".*", "").replace('.', '/'));
    long lines = 0;
    try (Stream<Path> files = Files.walk(folder, name.endsWith("*") ? Integer.MAX_VALUE : 1)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        lines +=
            Files.readAllLines(file).stream()
                .filter(line -> !NO_CODE.matcher(line).matches())
                .count();
      }
    }
    return lines;
  }
}
