package dev.hopcheck.processor.tools;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackagingIT {
  @Test
  void eachBundledLibraryHasItsNoticeAndNothingAtTheRoot() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(Project.JAR))) {
      assertThat(names(jar.getPath("/"))).containsExactly("META-INF", "dev");
      Path licences = jar.getPath("META-INF/licenses");
      String notice = Files.readString(licences.resolve("NOTICE.txt"));
      for (String library : names(jar.getPath("dev/hopcheck/shaded"))) {
        String heading = " in dev.hopcheck.shaded." + library + "\n";
        assertThat(notice).contains(heading);
        String entry = notice.substring(notice.indexOf(heading)).split("\n\n", 2)[0];
        List<String> files =
            Pattern.compile("[\\w.-]+\\.txt|smtinterpol/[A-Z]+(\\.[A-Z]+)?")
                .matcher(entry)
                .results()
                .map(found -> found.group())
                .toList();
        assertWithMessage(library).that(files).isNotEmpty();
        for (String file : files) {
          assertWithMessage(file).that(Files.size(licences.resolve(file))).isGreaterThan(0L);
        }
      }
    }
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }
}
