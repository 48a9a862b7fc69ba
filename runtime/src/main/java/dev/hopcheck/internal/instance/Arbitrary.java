package dev.hopcheck.internal.instance;

import dev.hopcheck.annotations.Range;
import dev.hopcheck.internal.run.Atom;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Generics;
import dev.hopcheck.internal.run.Ranges;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Group;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes arbitrary values of a type. Seed 0 keeps to the plainest choice of numbers and domains, so
 * that conditions such as "equally long" let many queries through.
 *
 * @param sizes a point of the theorem's {@link SizeGrid}
 */
record Arbitrary(int seed, Map<String, Integer> sizes) {
  private static final int DEEPEST = 8;

  /** Returns how many elements a type variable has. Of other types, 2^kappa values are used. */
  int sizeOf(Type type) {
    return SchemeMethod.isVariable(type)
        ? SizeGrid.typeSize(sizes, type)
        : SizeGrid.usualTypeSize(sizes);
  }

  /** Returns all of a type variable's type. */
  Domain<Atom> whole(Type variable) {
    if (!SchemeMethod.isVariable(variable)) {
      throw Run.refuse(
          Tag.BAD_PARAMETER,
          "a Domain parameter lists a type variable, not " + variable.getTypeName());
    }
    return Domain.of(
        IntStream.range(0, sizeOf(variable))
            .mapToObj(i -> new Atom(variable.getTypeName(), i))
            .toList());
  }

  /** Returns some values of a type variable, at least one, for the parameter with this name. */
  Domain<Atom> part(Type variable, String name) {
    List<Atom> all = new ArrayList<>(whole(variable).elements());
    Random random =
        new Random(new SplittableRandom(((long) seed << 32) + name.hashCode()).nextLong());
    Collections.shuffle(all, random);
    return Domain.of(all.subList(0, 1 + random.nextInt(all.size())));
  }

  Object value(Type type, @Nullable Range range, Random random, int depth) {
    Ranges.requireFit(range, type);
    Class<?> erased = Generics.erase(type);
    if (SchemeMethod.isVariable(type)) {
      return new Atom(type.getTypeName(), random.nextInt(sizeOf(type)));
    }
    if (erased == boolean.class || erased == Boolean.class) {
      return random.nextBoolean();
    }
    if (erased == int.class || erased == Integer.class) {
      int least = range == null ? 0 : range.min();
      long choices = range == null ? 2 : Math.min((long) range.max() - least + 1, sizeOf(type));
      return least + (seed == 0 && range == null ? 0 : random.nextInt((int) choices));
    }
    if (erased.isEnum()) {
      return erased.getEnumConstants()[random.nextInt(erased.getEnumConstants().length)];
    }
    if (erased == Bits.class) {
      return among(Domain.bitsUpTo(2), random);
    }
    if (erased == Optional.class) {
      Object present = value(Generics.argument(type), range, random, depth + 1);
      return random.nextInt(3) == 0 ? Optional.empty() : Optional.of(present);
    }
    if (erased == Domain.class && depth == 0) {
      return subset(Generics.argument(type), random);
    }
    if (erased.isRecord() && erased != Group.class && depth < DEEPEST) {
      Generics generics = Generics.of(type);
      List<Object> parts = new ArrayList<>();
      for (RecordComponent part : erased.getRecordComponents()) {
        Type resolved = generics.resolve(part.getGenericType());
        parts.add(value(resolved, part.getAnnotation(Range.class), random, depth + 1));
      }
      return Calls.record(erased, parts.toArray());
    }
    throw Run.refuse(
        Tag.BAD_SCHEME,
        "no arbitrary scheme can return a "
            + type.getTypeName()
            + "; use a type variable, boolean, int, Bits, an enum, a record or Optional, or name"
            + " the result's domain with @In");
  }

  static Object among(Domain<?> domain, Random random) {
    List<?> elements = domain.elements();
    return elements.get(random.nextInt(elements.size()));
  }

  private Domain<?> subset(Type element, Random random) {
    if (seed == 0 && SchemeMethod.isVariable(element)) {
      return whole(element);
    }
    return Domain.of(
        Stream.generate(() -> value(element, null, random, 1))
            .limit(sizeOf(element))
            .distinct()
            .toList());
  }
}
