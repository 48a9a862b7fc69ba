package dev.hopcheck.processor.build;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The command line of a javac process, since javac shows a plugin none of its options. */
public final class JavacCommand {
  private JavacCommand() {}

  /** Returns its words, with those of its argument files; none if javac runs inside a tool. */
  public static List<String> words() {
    List<String> command = List.of(System.getProperty("sun.java.command", "").split(" ", -1));
    List<String> words = new ArrayList<>();
    if (!command.get(0).endsWith("com.sun.tools.javac.Main")) {
      return words;
    }
    List<String> given = split(Objects.toString(System.getenv("JDK_JAVAC_OPTIONS"), ""));
    given.addAll(command);
    for (int i = 0; i < given.size(); i++) {
      words.addAll(
          given.get(i).startsWith("@")
              ? argumentFile(given.subList(i, given.size()))
              : List.of(given.get(i)));
    }
    return words;
  }

  /** The file's name may have spaces, and so go on in the next words. */
  private static List<String> argumentFile(List<String> rest) {
    for (int count = 1; count <= rest.size(); count++) {
      File file = new File(String.join(" ", rest.subList(0, count)).substring(1));
      try {
        if (file.isFile()) {
          String text = new String(Files.readAllBytes(file.toPath()), StandardCharsets.ISO_8859_1);
          return split(text.replaceAll("(?m)(^|\\s)#.*", " "));
        }
      } catch (IOException unreadable) {
        // Then javac has not read it either.
      }
    }
    return List.of();
  }

  private static List<String> split(String text) {
    return new ArrayList<>(List.of(text.replaceAll("[\"']", "").strip().split("\\s+")));
  }
}
