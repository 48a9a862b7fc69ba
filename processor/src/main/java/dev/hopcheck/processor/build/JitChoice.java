package dev.hopcheck.processor.build;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Leaves a {@code javac} process that has many proofs and few cores with its quick JIT compiler.
 * Each proof brings classes of its own, so the optimising one compiles the engines again and again,
 * on a core that the checks need. A build tool's JVM has other work to do, and is left alone.
 */
final class JitChoice {
  private static final int FEWEST_PROOFS = 8;
  private static final int MOST_CORES = 4;
  private static final String JAVAC = "jdk.compiler/com.sun.tools.javac.Main";

  private final AtomicBoolean due;

  JitChoice(int proofs) {
    this.due =
        new AtomicBoolean(
            pays(
                System.getProperty("sun.java.command", ""),
                proofs,
                Runtime.getRuntime().availableProcessors()));
  }

  /** The command is the JVM's main class, and its arguments. */
  static boolean pays(String command, int proofs, int cores) {
    return proofs >= FEWEST_PROOFS
        && cores <= MOST_CORES
        && (command + " ").startsWith(JAVAC + " ");
  }

  /** Makes the choice at the first check, unless the JVM's options have made one. */
  void beforeCheck() {
    if (due.getAndSet(false)) {
      try {
        if (ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .noneMatch(option -> option.startsWith("-XX:") && option.contains("Tiered"))) {
          excludeOptimiser();
        }
      } catch (IOException | JMException | RuntimeException | LinkageError unsupported) {
        // This JVM takes no such directive, and only the time differs.
      }
    }
  }

  /** Adds a compiler directive (JEP 165), which HotSpot reads only from a file. */
  private static void excludeOptimiser() throws IOException, JMException {
    Path file = Files.createTempFile("hopcheck", ".json");
    try {
      Files.writeString(file, "[{match: \"*.*\", c2: {Exclude: true}}]");
      ManagementFactory.getPlatformMBeanServer()
          .invoke(
              new ObjectName("com.sun.management:type=DiagnosticCommand"),
              "compilerDirectivesAdd",
              new Object[] {new String[] {"\"" + file + "\""}},
              new String[] {String[].class.getName()});
    } finally {
      Files.delete(file);
    }
  }
}
