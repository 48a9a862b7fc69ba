package dev.hopcheck.processor.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Loads what a check loads, in the JVM that writes the {@link ClassArchive} as it exits. */
final class Rehearsal {
  private Rehearsal() {}

  /** The argument is an empty folder. */
  public static void main(String[] arguments) throws IOException {
    String folder = arguments[0];
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    String reports = Path.of(folder, "reports").toString();
    int status =
        HopcheckCommand.run(nowhere, nowhere, "init", folder)
            + HopcheckCommand.run(nowhere, nowhere, "check", "--reports", reports, folder);
    try (ZipFile jar = new ZipFile(Launcher.classPath())) {
      jar.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.startsWith("dev/") && name.endsWith(".class"))
          .forEach(name -> load(name.substring(0, name.lastIndexOf('.')).replace('/', '.')));
    }
    System.exit(status);
  }

  private static void load(String name) {
    try {
      Class<?> unused = Class.forName(name, false, Rehearsal.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError unusable) {
      // It needs a library that is not bundled, so no check loads it either.
    }
  }
}
