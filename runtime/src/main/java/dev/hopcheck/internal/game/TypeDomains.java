package dev.hopcheck.internal.game;

import dev.hopcheck.annotations.Range;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Generics;
import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Ranges;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.runtime.Domain;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values of those types that need no declared domain. */
final class TypeDomains {
  private static final Map<Class<?>, IntFunction<Number>> NUMBERS =
      Map.of(
          int.class, n -> n,
          Integer.class, n -> n,
          long.class, n -> (long) n,
          Long.class, n -> (long) n,
          short.class, n -> (short) n,
          Short.class, n -> (short) n,
          byte.class, n -> (byte) n,
          Byte.class, n -> (byte) n);

  private TypeDomains() {}

  static List<?> of(Type type, @Nullable Range range) {
    return of(type, range, List.of());
  }

  private static List<?> of(Type type, @Nullable Range range, List<Type> around) {
    Ranges.requireFit(range, type);
    Class<?> erased = Generics.erase(type);
    IntFunction<Number> number = NUMBERS.get(erased);
    if (range != null && number != null) {
      return Domain.range(range.min(), range.max()).elements().stream().map(number::apply).toList();
    }
    if (erased == boolean.class || erased == Boolean.class) {
      return List.of(false, true);
    }
    if (erased.isEnum()) {
      if (erased.getEnumConstants().length == 0) {
        throw new Refusal(Tag.EMPTY, "the enum " + erased.getSimpleName() + " has no constants");
      }
      return List.of(erased.getEnumConstants());
    }
    if (erased == Optional.class) {
      return Stream.concat(
              Stream.of(Optional.empty()),
              of(Generics.argument(type), range, around).stream().map(Optional::of))
          .toList();
    }
    if (erased.isRecord() && !around.contains(type)) {
      Generics generics = Generics.of(type);
      List<Type> inside = Stream.concat(around.stream(), Stream.of(type)).toList();
      List<List<?>> components = new ArrayList<>();
      for (RecordComponent part : erased.getRecordComponents()) {
        components.add(
            of(generics.resolve(part.getGenericType()), part.getAnnotation(Range.class), inside));
      }
      return product(components).stream().map(row -> Calls.record(erased, row.toArray())).toList();
    }
    throw new Refusal(
        Tag.NO_DOMAIN,
        "its argument of type "
            + type.getTypeName()
            + " has no domain; give a number a @Range, or state the domain with Claim.query");
  }

  /** Returns every way to take one value from each list, the last one changing fastest. */
  static List<List<?>> product(List<List<?>> domains) {
    List<List<?>> tuples = List.of(List.of());
    for (List<?> domain : domains) {
      Run.within(Limit.QUERIES, (long) tuples.size() * domain.size());
      List<List<?>> longer = new ArrayList<>();
      for (List<?> tuple : tuples) {
        for (Object value : domain) {
          longer.add(Stream.concat(tuple.stream(), Stream.of(value)).toList());
        }
      }
      tuples = longer;
    }
    return tuples;
  }
}
