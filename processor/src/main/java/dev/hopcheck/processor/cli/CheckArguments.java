package dev.hopcheck.processor.cli;

import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.processor.build.Options;
import dev.hopcheck.processor.files.Disk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/**
 * What {@code check} and {@code watch} are given.
 *
 * @param options the processor's, by the names that javac knows them by
 */
record CheckArguments(
    List<Path> sources, List<Path> classPath, Path reports, Map<String, String> options) {
  private static final String PREFIX = "hopcheck.";
  private static final String REPORTS = PREFIX + "reports";

  /** A switch that gives one of the processor's options the value that it lacks by default. */
  private record Switch(String name, String option, boolean value, String description) {}

  private static final List<Switch> SWITCHES =
      List.of(
          new Switch(
              "--require-proved", "requireProved", true, "Fails a proof that is only checked."),
          new Switch("--no-prover", "prover", false, "Leaves every hop to the exhaustive checker."),
          new Switch("--no-cache", "cache", false, "Neither reads nor keeps earlier results."),
          new Switch("--audit", "audit", true, "Checks the solver's answers."));

  static CommandSpec addTo(CommandSpec command) {
    command.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("<file or folder>")
            .description("Java sources. A folder stands for all below it.")
            .arity("1..*")
            .required(true)
            .type(List.class)
            .auxiliaryTypes(Path.class)
            .build());
    command.addOption(
        valued("<path>", "Further jars and folders of classes.", "-cp", "--class-path").build());
    command.addOption(
        valued("<folder>", "Where the reports go (hopcheck-reports).", "--reports").build());
    for (Switch one : SWITCHES) {
      command.addOption(OptionSpec.builder(one.name()).description(one.description()).build());
    }
    for (Limit limit : Limit.values()) {
      String description = "At most so many " + limit.counts() + " (" + limit.standard() + ").";
      command.addOption(valued("<n>", description, nameOf(limit)).build());
    }
    return command.addOption(
        valued("hopcheck.<name>=<value>", "Any option, spelled as for javac.", "-A")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .build());
  }

  private static OptionSpec.Builder valued(String label, String description, String... names) {
    return OptionSpec.builder(names).paramLabel(label).description(description).type(String.class);
  }

  /** Turns {@code hopcheck.maxWork} into {@code --max-work}. */
  private static String nameOf(Limit limit) {
    String name = limit.option().substring(PREFIX.length());
    return "--" + name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
  }

  static CheckArguments of(ParseResult parsed) throws Misuse, IOException {
    Map<String, String> options = new TreeMap<>(Map.of(REPORTS, "hopcheck-reports"));
    for (String option : parsed.matchedOptionValue("-A", List.<String>of())) {
      String[] parts = option.split("=", 2);
      if (!parts[0].startsWith(PREFIX)) {
        throw new Misuse("there is no option -A" + parts[0] + "; they all start with -A" + PREFIX);
      }
      options.put(parts[0], parts.length == 1 ? "true" : parts[1]);
    }
    for (Switch one : SWITCHES) {
      if (parsed.matchedOptionValue(one.name(), false)) {
        options.put(PREFIX + one.option(), Boolean.toString(one.value()));
      }
    }
    for (Limit limit : Limit.values()) {
      if (parsed.hasMatchedOption(nameOf(limit))) {
        options.put(limit.option(), parsed.matchedOptionValue(nameOf(limit), ""));
      }
    }
    if (parsed.hasMatchedOption("--reports")) {
      options.put(REPORTS, parsed.matchedOptionValue("--reports", ""));
    }
    Options read = Options.parse(options);
    if (!read.errors().isEmpty()) {
      throw new Misuse(String.join("; ", read.errors()));
    }
    return new CheckArguments(
        parsed.commandSpec().positionalParameters().get(0).getValue(),
        classPath(parsed.matchedOptionValue("--class-path", "")),
        read.reports().orElseThrow(),
        options);
  }

  private static List<Path> classPath(String given) throws Misuse, IOException {
    List<Path> entries = new ArrayList<>();
    for (String entry : given.split(File.pathSeparator, -1)) {
      File file = new File(entry);
      if (file.getName().equals("*")) {
        entries.addAll(Disk.list(Path.of(entry.substring(0, entry.length() - 1)), ".jar"));
      } else if (file.exists()) {
        entries.add(file.toPath());
      } else if (!entry.isEmpty()) {
        throw new Misuse("the class path names " + entry + ", which does not exist");
      }
    }
    return entries;
  }
}
