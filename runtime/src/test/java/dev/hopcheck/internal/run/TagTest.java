package dev.hopcheck.internal.run;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TagTest {
  @Test
  void theManualExplainsEveryTagAndNoOther() throws IOException {
    Matcher rows =
        Pattern.compile("(?m)^\\| `([a-z-]+)` \\|")
            .matcher(Files.readString(Path.of("../docs/errors.md")));
    assertThat(rows.results().map(row -> row.group(1)).toList())
        .containsExactlyElementsIn(Stream.of(Tag.values()).map(Tag::id).toList());
  }
}
