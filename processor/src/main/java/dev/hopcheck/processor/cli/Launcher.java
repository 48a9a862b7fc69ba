package dev.hopcheck.processor.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The jar's main class. It runs {@code check} and {@code watch} in a second JVM: a manifest cannot
 * hold the options that make a JVM start quickly, and only a process can always be stopped.
 */
public final class Launcher {
  /** The status with which {@code watch} asks for a new JVM, to check everything there. */
  static final int RESTART = 75;

  /** The same, but the new JVM is to wait for the next save. */
  static final int RESUME = 76;

  /** The property that tells the new JVM when the old one ended, in milliseconds. */
  static final String RESUMED_AT = "hopcheck.resumedAt";

  /** The property with the launcher's process number. */
  static final String PID = "hopcheck.launcher";

  private static final List<String> OPTION_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private Launcher() {}

  /** Runs a command, and exits with its status. */
  public static void main(String[] arguments) throws InterruptedException {
    String name = arguments.length < 2 ? "" : arguments[0];
    if (!name.equals("check") && !name.equals("watch")) {
      HopcheckCommand.main(arguments);
      return;
    }
    try {
      ClassArchive archive = new ClassArchive();
      int status = run(archive, List.of(), arguments);
      while (status == RESTART || status == RESUME) {
        String resumed = "-D" + RESUMED_AT + "=" + System.currentTimeMillis();
        status = run(archive, status == RESUME ? List.of(resumed) : List.of(), arguments);
      }
      if (status < HopcheckCommand.MISUSE) {
        archive.prepare();
      }
      // An orderly exit would wait for the thread that watches the archive's maker.
      Runtime.getRuntime().halt(status);
    } catch (IOException e) {
      System.err.println("hopcheck: cannot start java: " + e.getMessage());
      System.exit(HopcheckCommand.MISUSE);
    }
  }

  private static int run(ClassArchive archive, List<String> properties, String[] arguments)
      throws IOException, InterruptedException {
    List<String> options = new ArrayList<>(archive.options());
    options.addAll(properties);
    options.add("-D" + PID + "=" + ProcessHandle.current().pid());
    ProcessBuilder java = java(options, HopcheckCommand.class.getName());
    java.command().addAll(List.of(arguments));
    return java.inheritIO().start().waitFor();
  }

  /** Describes a JVM like this one that starts quickly. The user's options have the last word. */
  static ProcessBuilder java(List<String> options, String mainClass) {
    List<String> given = givenOptions();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    if (isHotSpot()) {
      command.addAll(
          List.of("-XX:TieredStopAtLevel=1", "-XX:ReservedCodeCacheSize=128m", "-XX:-UsePerfData"));
      if (given.isEmpty() || !String.join(" ", given).matches("(?s).*-XX:\\+Use\\w+GC\\b.*")) {
        command.add("-XX:+UseSerialGC");
      }
    }
    command.addAll(options);
    command.addAll(given);
    command.addAll(List.of("-cp", classPath(), mainClass));
    ProcessBuilder builder = new ProcessBuilder(command);
    // What these hold is among the given options.
    builder.environment().keySet().removeAll(OPTION_VARIABLES);
    return builder;
  }

  /** A class archive holds only for the class path that it was made with, letter for letter. */
  static String classPath() {
    String given = System.getProperty("java.class.path");
    return given.contains(java.io.File.pathSeparator)
        ? given
        : Path.of(given).toAbsolutePath().normalize().toString();
  }

  static boolean isHotSpot() {
    return System.getProperty("java.vm.name", "").endsWith("Server VM");
  }

  private static List<String> givenOptions() {
    Optional<String[]> words = ProcessHandle.current().info().arguments();
    boolean none = words.isPresent() && words.get().length > 0 && words.get()[0].equals("-jar");
    for (String variable : OPTION_VARIABLES) {
      none &= System.getenv(variable) == null;
    }
    // The bean is slow to load, and a small runtime may lack it.
    return none || ModuleLayer.boot().findModule("java.management").isEmpty()
        ? List.of()
        : ManagementFactory.getRuntimeMXBean().getInputArguments();
  }
}
