package dev.hopcheck.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.hopcheck.processor.files.Disk;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Replaces and deletes files in the folder of reports, but only those that Hopcheck wrote under
 * that name. A copy of a report under another name belongs to whoever made it.
 */
final class OwnedReportFiles {
  /** How the templates begin. The pages of Hopcheck 0.1.0 say no more than this. */
  private static final String UNNAMED = "Written by Hopcheck.";

  /** The ending of an audit's SMT-LIB file. */
  static final String QUESTIONS = ".smt2";

  private static final int HEAD = 1024;

  private OwnedReportFiles() {}

  /** Writes a file; a page gets its own name into its first lines. */
  static void write(Path file, String text) throws IOException {
    if (Files.exists(file) && !isOurs(file)) {
      throw new IOException(file + " is not Hopcheck's; move it, or choose another folder");
    }
    String named = isPage(file) ? text.replaceFirst(Pattern.quote(UNNAMED), markOf(file)) : text;
    Disk.update(file, named.getBytes(UTF_8));
  }

  /** Returns the text of an audit's file, with its own name in the first line. */
  static String withHeading(String name, String script) {
    return "; " + markOf(Path.of(name)) + " Every answer should be unsat.\n" + script;
  }

  /** Deletes a file whose name is that of a report, and returns whether it did. */
  @CanIgnoreReturnValue
  static boolean delete(Path file) throws IOException {
    return isOurs(file) && Files.deleteIfExists(file);
  }

  /** Returns whether a page says that it was written under the name that it has. */
  static boolean namesItself(Path page) throws IOException {
    return head(page).contains(markOf(page));
  }

  private static boolean isOurs(Path file) throws IOException {
    String name = file.getFileName().toString();
    String head = head(file);
    if (isPage(file)) {
      return head.contains(markOf(file)) || head.contains(UNNAMED);
    }
    if (name.endsWith(QUESTIONS)) {
      return head.startsWith("; " + markOf(file));
    }
    String field =
        name.endsWith(".sarif")
            ? "\"name\": \"Hopcheck\""
            : "\"proof\": \"" + name.substring(0, name.lastIndexOf('.')) + "\"";
    return head.replace(" ", "").contains(field.replace(" ", ""));
  }

  private static boolean isPage(Path file) {
    return file.toString().endsWith(".html") || file.toString().endsWith(".tex");
  }

  private static String markOf(Path page) {
    return "Written by Hopcheck as \"" + RelativeUris.of(page.getFileName().toString()) + "\".";
  }

  private static String head(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD), UTF_8);
    } catch (NoSuchFileException withdrawn) {
      return "";
    }
  }
}
