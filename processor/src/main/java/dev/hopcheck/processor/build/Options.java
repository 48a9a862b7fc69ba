package dev.hopcheck.processor.build;

import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.processor.verdict.EngineOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The compiler options, each given as {@code -Ahopcheck.name=value}.
 *
 * @param requireProved whether anything less than "proved" is an error
 * @param cache whether results are kept for later builds, and taken from earlier ones
 * @param audit whether the solver's answers are checked; no earlier result then counts
 * @param errors what is wrong with the options as given
 */
public record Options(
    Optional<Path> reports,
    Limits limits,
    boolean prover,
    boolean requireProved,
    boolean cache,
    boolean audit,
    List<String> errors) {
  private static final String REPORTS = "hopcheck.reports";
  private static final String PROVER = "hopcheck.prover";
  private static final String REQUIRE_PROVED = "hopcheck.requireProved";
  private static final String CACHE = "hopcheck.cache";
  private static final String AUDIT = "hopcheck.audit";

  public static final Set<String> NAMES = Collections.unmodifiableSet(names());

  private static Set<String> names() {
    Set<String> names = new TreeSet<>(List.of(REPORTS, PROVER, REQUIRE_PROVED, CACHE, AUDIT));
    for (Limit limit : Limit.values()) {
      names.add(limit.option());
    }
    return names;
  }

  EngineOptions forEngines() {
    return new EngineOptions(limits, prover, audit);
  }

  /** Returns, in one line, every option that has a say in whether a proof passes. */
  String describe() {
    StringBuilder line = new StringBuilder("prover=" + prover + " requireProved=" + requireProved);
    for (Limit limit : Limit.values()) {
      line.append(' ').append(limit.option()).append('=').append(limits.of(limit));
    }
    return line.toString();
  }

  /** Returns whether the words of a command line turn {@code requireProved} on. */
  public static boolean requireProvedIn(List<String> command) {
    boolean required = false;
    for (String word : command) {
      if (word.equals("-A" + REQUIRE_PROVED) || word.startsWith("-A" + REQUIRE_PROVED + "=")) {
        required = !word.endsWith("=false");
      }
    }
    return required;
  }

  /** Reads the options by name, and keeps what is wrong with them in {@link #errors}. */
  public static Options parse(Map<String, String> given) {
    List<String> errors = new ArrayList<>();
    for (String name : new TreeSet<>(given.keySet())) {
      if (name.toLowerCase(Locale.ROOT).startsWith("hopcheck") && !NAMES.contains(name)) {
        errors.add("there is no option " + name + "; the options are " + String.join(", ", NAMES));
      }
    }
    Limits limits = Limits.STANDARD;
    for (Limit limit : Limit.values()) {
      if (given.containsKey(limit.option())) {
        String value = Objects.toString(given.get(limit.option()), "");
        if (value.matches("[1-9]\\d{0,17}")) {
          limits = limits.with(limit, Long.parseLong(value));
        } else {
          errors.add(limit.option() + " takes a positive whole number, not \"" + value + "\"");
        }
      }
    }
    boolean audit = flag(given, AUDIT, false, errors);
    return new Options(
        folder(given, errors),
        limits,
        flag(given, PROVER, true, errors),
        flag(given, REQUIRE_PROVED, false, errors),
        flag(given, CACHE, true, errors) && !audit,
        audit,
        errors);
  }

  private static Optional<Path> folder(Map<String, String> given, List<String> errors) {
    if (!given.containsKey(REPORTS)) {
      return Optional.empty();
    }
    String value = Objects.toString(given.get(REPORTS), "");
    try {
      if (!value.isBlank()) {
        return Optional.of(Path.of(value));
      }
      errors.add(REPORTS + " takes a folder");
    } catch (java.nio.file.InvalidPathException e) {
      errors.add(REPORTS + " takes a folder: " + e.getMessage());
    }
    return Optional.empty();
  }

  private static boolean flag(
      Map<String, String> given, String name, boolean standard, List<String> errors) {
    if (!given.containsKey(name)) {
      return standard;
    }
    String value = Objects.toString(given.get(name), "true");
    if (!value.equals("true") && !value.equals("false")) {
      errors.add(name + " takes true or false, not \"" + value + "\"");
    }
    return value.equals("true");
  }
}
