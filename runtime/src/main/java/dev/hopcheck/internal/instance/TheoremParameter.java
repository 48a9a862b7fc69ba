package dev.hopcheck.internal.instance;

import dev.hopcheck.annotations.Prime;
import dev.hopcheck.annotations.Range;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Group;
import java.lang.reflect.Constructor;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A parameter of a theorem.
 *
 * @param prime whether it is a prime, or a group whose order is one
 * @param group for a scheme, the theorem's group if it has just one
 */
public record TheoremParameter(
    String name,
    Kind kind,
    Type type,
    int min,
    int max,
    boolean prime,
    Optional<TheoremParameter> group) {
  /**
   * The largest size that a theorem speaks of unless it has a {@code @Range}. Twice it is an int.
   */
  public static final int LARGEST = (1 << 30) - 1;

  TheoremParameter(String name, Kind kind, Type type, int min, int max) {
    this(name, kind, type, min, max, false, Optional.empty());
  }

  /** What a parameter can be. */
  public enum Kind {
    SIZE,
    GROUP,
    /** All of a type variable. */
    DOMAIN,
    /** Any set of its values that is not empty: one of several domains of one type variable. */
    SUBSET,
    SCHEME
  }

  /** Returns the constructor that takes a theorem's parameters. */
  public static Constructor<?> constructorOf(Class<?> theorem) {
    List<Class<?>> components =
        theorem.isRecord()
            ? Stream.of(theorem.getRecordComponents())
                .<Class<?>>map(RecordComponent::getType)
                .toList()
            : null;
    return Stream.of(theorem.getDeclaredConstructors())
        .filter(one -> components == null || components.equals(List.of(one.getParameterTypes())))
        .findFirst()
        .map(Calls::open)
        .orElseThrow();
  }

  public static List<TheoremParameter> of(Class<?> theorem, List<String> names) {
    Parameter[] parameters = constructorOf(theorem).getParameters();
    if (parameters.length != names.size()) {
      throw new Refusal(Tag.BAD_PROOF, "the harness of " + theorem + " is out of date; recompile");
    }
    List<TheoremParameter> all = new ArrayList<>();
    for (int i = 0; i < parameters.length; i++) {
      RecordComponent component = theorem.isRecord() ? theorem.getRecordComponents()[i] : null;
      Type type =
          component == null ? parameters[i].getParameterizedType() : component.getGenericType();
      Range range = (component == null ? parameters[i] : component).getAnnotation(Range.class);
      if (range != null && range.min() > range.max()) {
        throw new Refusal(Tag.EMPTY, "the range of " + names.get(i) + " is empty");
      }
      boolean prime =
          (component == null ? parameters[i] : component).isAnnotationPresent(Prime.class);
      if (prime && type != Group.class && type != int.class) {
        throw new Refusal(
            Tag.BAD_PARAMETER,
            "@Prime is for an int or a Group, and " + names.get(i) + " is neither");
      }
      TheoremParameter parameter =
          new TheoremParameter(
              names.get(i),
              kindOf(parameters[i].getType()),
              type,
              range != null ? range.min() : prime ? 2 : 1,
              range == null ? LARGEST : range.max(),
              prime,
              Optional.empty());
      all.add(prime && range != null ? parameter.betweenPrimes() : parameter);
    }
    return all.stream().map(parameter -> parameter.among(all)).toList();
  }

  /** Moves the ends of the range to primes, since the checker runs the sizes at its ends. */
  private TheoremParameter betweenPrimes() {
    long least = nearest(Math.max(2, min), 1);
    if (least > max) {
      throw new Refusal(Tag.EMPTY, "the range of " + name + " has no prime");
    }
    return new TheoremParameter(name, kind, type, (int) least, (int) nearest(max, -1), true, group);
  }

  private TheoremParameter among(List<TheoremParameter> all) {
    List<TheoremParameter> groups = all.stream().filter(other -> other.kind == Kind.GROUP).toList();
    if (kind == Kind.SCHEME && groups.size() == 1) {
      return new TheoremParameter(name, kind, type, min, max, false, Optional.of(groups.get(0)));
    }
    // Nobody writes two parameters to mean one set.
    return kind == Kind.DOMAIN && all.stream().filter(other -> other.type.equals(type)).count() > 1
        ? new TheoremParameter(name, Kind.SUBSET, type, min, max)
        : this;
  }

  private static Kind kindOf(Class<?> type) {
    if (type == int.class) {
      return Kind.SIZE;
    }
    return type == Group.class ? Kind.GROUP : type == Domain.class ? Kind.DOMAIN : Kind.SCHEME;
  }

  /** Returns this parameter with no more than so many sizes above its least, if it is a size. */
  public TheoremParameter narrowed(int span) {
    int most = kind == Kind.SIZE ? (int) Math.min(max, (long) min + span) : max;
    return new TheoremParameter(name, kind, type, min, most, prime, group);
  }

  /** Returns whether the theorem is about this size or order. */
  public boolean allows(long size) {
    return min <= size && size <= max && (!prime || isPrime(size));
  }

  /**
   * Returns the first size from the given one on, in steps of 1 or -1, that is prime if it must be.
   */
  public long nearest(long size, int step) {
    long found = size;
    while (prime && min <= found && !isPrime(found)) {
      found += step;
    }
    return found;
  }

  static boolean isPrime(long number) {
    return number > 1
        && LongStream.iterate(2, factor -> factor * factor <= number, factor -> factor + 1)
            .noneMatch(factor -> number % factor == 0);
  }

  /** Returns whether a number describes it: a size, or a group's order. */
  public boolean isSized() {
    return kind == Kind.SIZE || kind == Kind.GROUP;
  }
}
