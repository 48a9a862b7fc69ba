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
 * @param attempt how many choices before this one gave a scheme that could not keep its promises
 */
record Arbitrary(int seed, Map<String, Integer> sizes, int attempt) {
  private static final int DEEPEST = 8;

  /** After so many attempts, a number of a range has one more value to choose from. */
  private static final int ATTEMPTS_PER_NUMBER = 8;

  Arbitrary next() {
    return new Arbitrary(seed, sizes, attempt + 1);
  }

  /** Returns the same coins whenever it is asked about the same thing. */
  Random coinsFor(String what) {
    long start = ((long) attempt << 48) + ((long) seed << 32) + what.hashCode();
    return new Random(new SplittableRandom(start).nextLong());
  }

  /** Returns the results that a one-to-one method with no {@code @In} chooses from. */
  Domain<?> room(Type type, @Nullable Range range, int needed) {
    Class<?> erased = Generics.erase(type);
    if (SchemeMethod.isVariable(type)) {
      return whole(type);
    }
    if (erased == Bits.class) {
      return Domain.bitsUpTo(Integer.SIZE - Integer.numberOfLeadingZeros(needed));
    }
    if (erased == int.class || erased == Integer.class) {
      return range == null
          ? Domain.range(0, needed)
          : Domain.range(range.min(), (int) Math.min(range.max(), (long) range.min() + needed));
    }
    throw Run.refuse(
        Tag.BAD_SCHEME,
        "a @OneToOne method returns a type variable, Bits or an int, or names its result's domain with @In");
  }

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
    Random random = coinsFor(name);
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
      int wanted = (range == null ? 2 : sizeOf(type)) + attempt / ATTEMPTS_PER_NUMBER;
      long choices = range == null ? wanted : Math.min((long) range.max() - least + 1, wanted);
      return least
          + (seed == 0 && attempt == 0 && range == null ? 0 : random.nextInt((int) choices));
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
