package dev.hopcheck.internal.instance;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * All the sizes that a theorem is about. A point has a number for each size and each group, and may
 * have one for a type variable, which otherwise has 2^kappa elements.
 */
public final class SizeGrid {
  private static final String KAPPA = "kappa";
  private static final int LARGEST_KAPPA = 20;

  /** The parameters that a number describes. */
  private final List<TheoremParameter> numbers;

  /** Those, and before them kappa if it is no parameter and sizes the type variables. */
  private final List<TheoremParameter> dimensions;

  private final List<TheoremParameter> variables = new ArrayList<>();

  public SizeGrid(Class<?> theorem, List<TheoremParameter> parameters) {
    numbers = parameters.stream().filter(TheoremParameter::isSized).toList();
    dimensions = new ArrayList<>(numbers);
    if (!parameters.isEmpty()) {
      for (Type variable : theorem.getTypeParameters()) {
        variables.add(
            new TheoremParameter(
                keyOf(variable), TheoremParameter.Kind.DOMAIN, variable, 1, 1 << LARGEST_KAPPA));
      }
    }
    if (!variables.isEmpty()
        && numbers.stream()
            .noneMatch(parameter -> List.of("κ", KAPPA).contains(parameter.name()))) {
      dimensions.add(
          0, new TheoremParameter(KAPPA, TheoremParameter.Kind.SIZE, int.class, 0, LARGEST_KAPPA));
    }
  }

  /** Returns how many elements a type variable has at a point. */
  public static int typeSize(Map<String, Integer> point, Type variable) {
    return point.getOrDefault(keyOf(variable), usualTypeSize(point));
  }

  /** Returns 2^kappa. */
  static int usualTypeSize(Map<String, Integer> point) {
    int kappa = point.getOrDefault("κ", point.getOrDefault(KAPPA, 1));
    return 1 << Math.max(0, Math.min(LARGEST_KAPPA, kappa));
  }

  private static String keyOf(Type variable) {
    return "|" + variable.getTypeName() + "|";
  }

  /** Returns the points that entries such as {@code "kappa = 1, depth = 1..3"} stand for. */
  public List<Map<String, Integer>> listed(List<String> entries) {
    return Sizes.expand(dimensions, variables, entries).stream()
        .map(this::tidy)
        .distinct()
        .toList();
  }

  /**
   * Returns the points at which one number is greater or less by one, or is the next prime either
   * way.
   */
  public List<Map<String, Integer>> neighbours(Map<String, Integer> point) {
    List<Map<String, Integer>> found = new ArrayList<>();
    for (TheoremParameter parameter :
        Stream.concat(dimensions.stream(), variables.stream()).toList()) {
      Integer now =
          variables.contains(parameter)
              ? Integer.valueOf(typeSize(point, parameter.type()))
              : point.get(parameter.name());
      for (long value :
          now == null
              ? new long[0]
              : new long[] {parameter.nearest(now - 1L, -1), parameter.nearest(now + 1L, 1)}) {
        if (parameter.allows(value)) {
          Map<String, Integer> next = new LinkedHashMap<>(point);
          next.put(parameter.name(), (int) value);
          found.add(tidy(next));
        }
      }
    }
    return found;
  }

  /** Returns the sizes of the parameters and of the types, however the point writes them. */
  public List<Integer> coordinates(Map<String, Integer> point) {
    return Stream.concat(
            numbers.stream().map(parameter -> requireNonNull(point.get(parameter.name()))),
            variables.stream().map(parameter -> typeSize(point, parameter.type())))
        .toList();
  }

  /** Guesses how large the games are at a point. A size is often a number of bits. */
  public double weight(Map<String, Integer> point) {
    List<Integer> sizes = coordinates(point);
    double bits = 0;
    for (int i = 0; i < sizes.size(); i++) {
      boolean isSize =
          i < numbers.size()
              && numbers.get(i).kind() == TheoremParameter.Kind.SIZE
              && !numbers.get(i).prime();
      bits += isSize ? sizes.get(i) : StrictMath.log(sizes.get(i)) / StrictMath.log(2);
    }
    return bits;
  }

  /** Puts the numbers in order, and leaves out a kappa that is no parameter and sizes nothing. */
  private Map<String, Integer> tidy(Map<String, Integer> point) {
    boolean allGiven =
        variables.stream().allMatch(parameter -> point.containsKey(parameter.name()));
    Map<String, Integer> tidy = new LinkedHashMap<>();
    Stream.concat((allGiven ? numbers : dimensions).stream(), variables.stream())
        .map(TheoremParameter::name)
        .filter(point::containsKey)
        .forEach(name -> tidy.put(name, requireNonNull(point.get(name))));
    return tidy;
  }
}
