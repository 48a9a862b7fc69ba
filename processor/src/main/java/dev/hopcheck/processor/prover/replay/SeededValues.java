package dev.hopcheck.processor.prover.replay;

import dev.hopcheck.annotations.Range;
import dev.hopcheck.internal.instance.SchemeMethod;
import dev.hopcheck.internal.run.Atom;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.CoinSource;
import dev.hopcheck.internal.run.Generics;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The coins of a replay, and values made of them. It lists what the game is given. */
final class SeededValues implements CoinSource {

  /** Few enough that a run meets the same value twice. */
  private static final int TYPE_SIZE = 5;

  private static final int DEEPEST = 8;

  /**
   * Something random that the game was given.
   *
   * @param method the signature of a scheme's method, or the empty text for the runtime's
   */
  record Observed(String method, List<?> inputs, Object result) {}

  private final List<Observed> observed = new ArrayList<>();
  private final Random random = new Random(0);
  private Consumer<Operation> tally = operation -> {};

  /** Starts on other coins. Equal seeds give different games the same queries. */
  void reseed(int instance, int call) {
    random.setSeed(new SplittableRandom(((long) instance << 32) + call).nextLong());
  }

  /** Returns what has been observed so far, which the caller may change. */
  List<Observed> observed() {
    return observed;
  }

  /** It favours the ends and small numbers, where the rare branches are. */
  @Override
  public BigInteger below(BigInteger bound) {
    int way = random.nextInt(12);
    if (way < 2) {
      return way == 0 ? BigInteger.ZERO : bound.subtract(BigInteger.ONE);
    }
    int length = way == 2 ? random.nextInt(bound.bitLength()) : bound.bitLength() + Byte.SIZE;
    return new BigInteger(length, random).mod(bound);
  }

  @Override
  public void sampled(Object input, Object result) {
    observed.add(new Observed("", Collections.singletonList(input), result));
  }

  @Override
  public void performed(String operation) {
    count(operation.equals(TURN) ? Operation.TURN : new Operation(Operation.Kind.GROUP, operation));
  }

  void count(Operation operation) {
    tally.accept(operation);
  }

  void countWith(Consumer<Operation> other) {
    tally = other;
  }

  int index(int count) {
    return random.nextInt(count);
  }

  /** Returns an element, which counts as no draw of the game's. */
  Object in(Domain<?> domain) {
    Object element = domain.sample();
    observed.remove(observed.size() - 1);
    return element;
  }

  Domain<?> whole(Type variable) {
    return Domain.of(
        IntStream.range(0, TYPE_SIZE).mapToObj(i -> new Atom(variable.getTypeName(), i)).toList());
  }

  Domain<?> subset(Type element) {
    return Domain.of(Stream.generate(() -> of(element, null, 1, 1)).limit(3).distinct().toList());
  }

  /**
   * Returns any value that the JVM can hold in the type.
   *
   * @param choices how many numbers of a range to choose from, at most
   */
  Object of(Type type, @Nullable Range range, long choices, int depth) {
    Class<?> erased = Generics.erase(type);
    if (SchemeMethod.isVariable(type)) {
      return new Atom(type.getTypeName(), index(TYPE_SIZE));
    } else if (erased == Bits.class) {
      return in(Domain.bits(index(10)));
    } else if (erased.isEnum()) {
      return erased.getEnumConstants()[index(erased.getEnumConstants().length)];
    } else if (erased == Optional.class) {
      return index(3) == 0
          ? Optional.empty()
          : Optional.of(of(Generics.argument(type), range, choices, depth + 1));
    } else if (erased == Domain.class && depth == 0) {
      return subset(Generics.argument(type));
    } else if (erased.isRecord() && depth < DEEPEST) {
      List<Object> parts = new ArrayList<>();
      for (RecordComponent part : erased.getRecordComponents()) {
        Type resolved = Generics.of(type).resolve(part.getGenericType());
        parts.add(of(resolved, part.getAnnotation(Range.class), choices, depth + 1));
      }
      return Calls.record(erased, parts.toArray());
    } else if (erased == boolean.class || erased == Boolean.class) {
      return random.nextBoolean();
    }
    long least = range == null ? -2 : range.min();
    long count = range == null ? 12 : Math.min(range.max() - least + 1, choices);
    return JvmObjects.box(least + below(BigInteger.valueOf(count)).longValue(), erased);
  }
}
