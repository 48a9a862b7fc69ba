package dev.hopcheck.internal.instance;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Fields;
import dev.hopcheck.internal.run.Generics;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.value.Parameters;
import dev.hopcheck.runtime.Group;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The instances that a theorem is checked on. */
public final class Instances {
  private Instances() {}

  /** Returns those of the given sizes, smallest first, and then those that the theorem lists. */
  public static List<Instance> of(
      Class<?> theorem, List<TheoremParameter> parameters, List<String> sizes, int seeds) {
    if (seeds < 1) {
      throw new Refusal(Tag.EMPTY, "seeds = " + seeds + " tries no scheme; use 1 or more");
    }

    List<Instance> instances = new ArrayList<>();
    List<String> rejected = new ArrayList<>();
    for (Map<String, Integer> point : new SizeGrid(theorem, parameters).listed(sizes)) {
      for (int seed = 0; seed < (areSeeded(parameters) ? seeds : 1); seed++) {
        at(theorem, parameters, point, seed, rejected).ifPresent(instances::add);
      }
    }
    if (instances.isEmpty() && !rejected.isEmpty()) {
      throw new Refusal(
          Tag.EMPTY,
          ("the constructor of " + theorem.getSimpleName() + " rejects every instance")
              + (rejected.get(0) + ", so anything would pass;")
              + " mend its precondition, or list sizes that meet it");
    }
    if (instances.isEmpty()) {
      throw new Refusal(
          Tag.EMPTY,
          "no scheme was found that keeps its @OneToOne promises at any of the sizes, so anything"
              + " would pass; give such a method at least as many results as arguments, or list other sizes");
    }
    instances.addAll(listed(theorem, parameters));
    return instances;
  }

  /**
   * Returns the one at a point of the theorem's {@link SizeGrid}, unless it finds no scheme there
   * or the constructor rejects it.
   */
  public static Optional<Instance> at(
      Class<?> theorem, List<TheoremParameter> parameters, Map<String, Integer> point, int seed) {
    return at(theorem, parameters, point, seed, new ArrayList<>());
  }

  private static Optional<Instance> at(
      Class<?> theorem,
      List<TheoremParameter> parameters,
      Map<String, Integer> point,
      int seed,
      List<String> rejected) {
    List<String> name = new ArrayList<>();
    point.forEach((size, value) -> name.add(size + " = " + value));
    if (areSeeded(parameters)) {
      name.add("seed " + seed);
    }
    Arbitrary arbitrary = new Arbitrary(seed, point, 0);
    Object[] arguments =
        parameters.stream()
            .flatMap(parameter -> fill(parameter, point, arbitrary).stream())
            .toArray();
    if (arguments.length < parameters.size()) {
      return Optional.empty();
    }
    try {
      Object made = Calls.construct(TheoremParameter.constructorOf(theorem), arguments);
      return Optional.of(new Instance(String.join(", ", name), point, made));
    } catch (IllegalArgumentException unmet) {
      rejected.add(unmet.getMessage() == null ? "" : " (" + unmet.getMessage() + ")");
      return Optional.empty();
    }
  }

  /**
   * Returns whether a theorem with these parameters has a scheme or a subset, which a seed chooses.
   */
  public static boolean areSeeded(List<TheoremParameter> parameters) {
    return parameters.stream()
        .anyMatch(
            parameter ->
                parameter.kind() == TheoremParameter.Kind.SCHEME
                    || parameter.kind() == TheoremParameter.Kind.SUBSET);
  }

  private static Optional<?> fill(
      TheoremParameter parameter, Map<String, Integer> sizes, Arbitrary arbitrary) {
    return switch (parameter.kind()) {
      case SIZE -> Optional.of(requireNonNull(sizes.get(parameter.name())));
      case GROUP -> Optional.of(new Group(requireNonNull(sizes.get(parameter.name()))));
      case DOMAIN -> Optional.of(arbitrary.whole(Generics.argument(parameter.type())));
      case SUBSET ->
          Optional.of(arbitrary.part(Generics.argument(parameter.type()), parameter.name()));
      case SCHEME -> ArbitraryScheme.of(parameter, arbitrary);
    };
  }

  private static List<Instance> listed(Class<?> theorem, List<TheoremParameter> parameters) {
    Method method;
    try {
      method = Calls.open(theorem.getDeclaredMethod("instances"));
    } catch (NoSuchMethodException none) {
      return List.of();
    }
    if (!(Calls.invoke(method, null) instanceof List<?> list)
        || !list.stream().allMatch(theorem::isInstance)) {
      throw new Refusal(
          Tag.BAD_PROOF, "instances() must return a List of " + theorem.getSimpleName());
    }
    if (theorem.isRecord()) {
      list.forEach(one -> requirePrimes(one, parameters));
    }
    return list.stream().map(one -> new Instance(Parameters.show(one), Map.of(), one)).toList();
  }

  /** An attack at another order would refute nothing. Only a record shows its arguments. */
  private static void requirePrimes(Object instance, List<TheoremParameter> parameters) {
    for (int i = 0; i < parameters.size(); i++) {
      TheoremParameter parameter = parameters.get(i);
      Object value = parameter.prime() ? Fields.values(instance).get(i) : null;
      if (value instanceof Group group && !TheoremParameter.isPrime(group.order())) {
        throw new Refusal(
            Tag.BAD_PARAMETER,
            "instances() gives "
                + parameter.name()
                + " the order "
                + group.order()
                + ", and the theorem is about prime orders");
      }
      if (value instanceof Integer number && !TheoremParameter.isPrime(number)) {
        throw new Refusal(
            Tag.BAD_PARAMETER,
            "instances() gives "
                + parameter.name()
                + " the value "
                + number
                + ", which is not prime");
      }
    }
  }
}
