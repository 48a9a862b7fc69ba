package dev.hopcheck.processor.cli;

import dev.hopcheck.internal.run.Version;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The commands and their exit statuses. A cold JVM is slow to read annotations, so it has none. */
final class HopcheckCommand {
  static final int PASSED = 0;
  static final int FAILED = 1;
  static final int MISUSE = 2;

  private HopcheckCommand() {}

  public static void main(String[] arguments) {
    endWithTheLauncher();
    // picocli would load these, to convert arguments that no command has.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    CommandLine line = commandLine();
    System.exit(execute(line, arguments));
  }

  /** Runs a command in this JVM, and returns its status. */
  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return execute(commandLine().setOut(out).setErr(err), arguments);
  }

  private static CommandLine commandLine() {
    CommandSpec init = command("Writes a first proof to start from. It overwrites nothing.");
    init.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("<folder>")
            .description("Where to write " + FirstProof.FILE + "; by default, here.")
            .index("0")
            .arity("0..1")
            .required(false)
            .type(Path.class)
            .build());
    CommandSpec root =
        command("Checks game-hopping proofs that are written in Java.").name("hopcheck");
    root.usageMessage()
        .footer(
            "%nThe exit status is 0 if every proof passes, 1 if one fails or does not compile, and"
                + " 2 for misuse.");
    root.addSubcommand("check", CheckArguments.addTo(command("Checks the proofs in the sources.")));
    root.addSubcommand(
        "watch", CheckArguments.addTo(command("Checks them again at each save, until Ctrl-C.")));
    root.addSubcommand("init", init);
    return new CommandLine(root).setExpandAtFiles(false);
  }

  private static CommandSpec command(String description) {
    CommandSpec command = CommandSpec.create().version("Hopcheck " + Version.NUMBER);
    command.usageMessage().description(description).abbreviateSynopsis(true).sortOptions(false);
    command.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Shows this help.").build());
    command.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Shows the version.")
            .build());
    return command;
  }

  private static int execute(CommandLine line, String[] arguments) {
    PrintWriter err = line.getErr();
    try {
      ParseResult parsed = line.parseArgs(arguments);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return PASSED;
      }
      if (!parsed.hasSubcommand()) {
        line.usage(err);
        return MISUSE;
      }
      return execute(parsed.subcommand(), line.getOut());
    } catch (ParameterException e) {
      err.println("hopcheck: " + e.getMessage());
      UnmatchedArgumentException.printSuggestions(e, err);
      err.println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    } catch (Misuse e) {
      err.println("hopcheck: " + e.getMessage());
    } catch (IOException e) {
      err.println("hopcheck: cannot read or write a file: " + e);
    } finally {
      line.getOut().flush();
      err.flush();
    }
    return MISUSE;
  }

  private static int execute(ParseResult command, PrintWriter out) throws Misuse, IOException {
    String name = command.commandSpec().name();
    if (name.equals("init")) {
      Path file = FirstProof.write(command.matchedPositionalValue(0, Path.of("")));
      out.println("Wrote " + file + ". Give it to check, or to watch while you edit it.");
      return PASSED;
    }
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new Misuse(
          System.getProperty("java.home") + " has no compiler; use the java of a JDK, 17 or later");
    }
    CheckArguments arguments = CheckArguments.of(command);
    SourceFinder finder = new SourceFinder(arguments.sources());
    finder.requireEachPlace();
    try (ProofCompiler compiler = new ProofCompiler(arguments, out)) {
      CheckSession session = new CheckSession(compiler, out);
      if (name.equals("watch")) {
        return new SaveWatcher(finder, session, out).run();
      }
      List<SourceFile> sources = finder.find();
      return session.check(sources) ? PASSED : FAILED;
    }
  }

  /** A launcher that is killed cannot pass that on. */
  private static void endWithTheLauncher() {
    Long launcher = Long.getLong(Launcher.PID);
    // Where the system does not tell a process its parent, it cannot be watched.
    if (launcher == null || parent().isEmpty()) {
      return;
    }
    Thread thread =
        new Thread(
            () -> {
              do {
                LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
              } while (parent().equals(Optional.of(launcher)));
              Runtime.getRuntime().halt(FAILED);
            },
            "launcher watch");
    thread.setDaemon(true);
    thread.start();
  }

  private static Optional<Long> parent() {
    return ProcessHandle.current().parent().map(ProcessHandle::pid);
  }
}
