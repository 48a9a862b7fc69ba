package dev.hopcheck.internal.instance;

import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads lists of sizes, such as {@code "kappa = 1, depth = 1..3, |K| = 3"}. */
final class Sizes {
  private static final Pattern ENTRY =
      Pattern.compile("\\s*([^\\s=]+)\\s*=\\s*(-?\\d{1,9})(?:\\s*\\.\\.\\s*(-?\\d{1,9}))?\\s*");
  private static final int MOST = 10_000;

  private Sizes() {}

  /** Every point has a number for each dimension, and for the variables that its entry names. */
  static List<Map<String, Integer>> expand(
      List<TheoremParameter> dimensions, List<TheoremParameter> variables, List<String> entries) {
    List<TheoremParameter> parameters =
        Stream.concat(dimensions.stream(), variables.stream()).toList();
    if (entries.isEmpty()) {
      throw new Refusal(Tag.EMPTY, "the list of sizes is empty; give one, or leave it out");
    }
    Set<Map<String, Integer>> all = new LinkedHashSet<>();
    for (String entry : entries) {
      Map<String, List<Integer>> given = parse(entry, parameters);
      List<Map<String, Integer>> points = List.of(Map.of());
      for (TheoremParameter parameter : parameters) {
        if (variables.contains(parameter) && !given.containsKey(parameter.name())) {
          continue;
        }
        List<Map<String, Integer>> longer = new ArrayList<>();
        for (Map<String, Integer> point : points) {
          for (int value : given.getOrDefault(parameter.name(), defaults(parameter))) {
            Map<String, Integer> next = new LinkedHashMap<>(point);
            next.put(parameter.name(), value);
            longer.add(next);
          }
          requireFew(longer.size(), entry);
        }
        points = longer;
      }
      all.addAll(points);
    }
    return List.copyOf(all);
  }

  private static List<Integer> defaults(TheoremParameter parameter) {
    int wanted = parameter.kind() == TheoremParameter.Kind.GROUP || parameter.prime() ? 3 : 1;
    int first = Math.max(parameter.min(), Math.min(wanted, parameter.max() - 1));
    return first < parameter.max()
        ? List.of(first, (int) parameter.nearest(first + 1L, 1))
        : List.of(first);
  }

  private static Map<String, List<Integer>> parse(String entry, List<TheoremParameter> dimensions) {
    Map<String, List<Integer>> given = new HashMap<>();
    for (String part : entry.isBlank() ? new String[0] : entry.split(",", -1)) {
      Matcher matcher = ENTRY.matcher(part);
      if (!matcher.matches()) {
        throw bad(entry, "write each one as name = 2 or name = 1..3");
      }
      String name = matcher.group(1);
      TheoremParameter parameter =
          dimensions.stream()
              .filter(one -> one.name().equals(name))
              .findFirst()
              // The bars are needed only where a parameter has the name of a type variable.
              .or(
                  () ->
                      dimensions.stream()
                          .filter(one -> one.name().equals("|" + name + "|"))
                          .findFirst())
              .orElseThrow(
                  () ->
                      bad(
                          entry,
                          name
                              + " is none of "
                              + dimensions.stream().map(TheoremParameter::name).toList()));
      int min = Integer.parseInt(matcher.group(2));
      int max = matcher.group(3) == null ? min : Integer.parseInt(matcher.group(3));
      if (min > max) {
        throw new Refusal(Tag.EMPTY, "the sizes \"" + entry + "\" are empty; put the least first");
      }
      if (min < parameter.min() || max > parameter.max()) {
        throw bad(
            entry,
            "the theorem is about " + name + " in " + parameter.min() + ".." + parameter.max());
      }
      requireFew((long) max - min, entry);
      List<Integer> values =
          IntStream.rangeClosed(min, max).filter(parameter::allows).boxed().toList();
      if (values.isEmpty()) {
        throw bad(
            entry,
            (parameter.kind() == TheoremParameter.Kind.GROUP ? "the order of " : "")
                + name
                + " is prime");
      }
      if (given.put(parameter.name(), values) != null) {
        throw bad(entry, name + " is given twice");
      }
    }
    return given;
  }

  private static void requireFew(long count, String entry) {
    if (count > MOST) {
      throw bad(entry, "list at most " + MOST + " instances");
    }
  }

  private static Refusal bad(String entry, String cure) {
    return new Refusal(Tag.BAD_PARAMETER, "cannot use the sizes \"" + entry + "\": " + cure);
  }
}
