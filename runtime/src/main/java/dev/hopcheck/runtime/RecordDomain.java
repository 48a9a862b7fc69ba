package dev.hopcheck.runtime;

import static java.util.stream.Collectors.joining;

import dev.hopcheck.internal.run.Atom;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Fields;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.value.Parameters;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The product of some domains, as records. The last component varies fastest. */
final class RecordDomain<R> extends Domain<R> {
  private final Class<? super R> type;
  private final List<Domain<?>> components;

  RecordDomain(Class<? super R> type, List<Domain<?>> components) {
    this.type = type;
    this.components = components;
    if (!type.isRecord()
        || type == Group.class
        || type == Atom.class
        || Fields.of(type).size() != components.size()) {
      throw refuse("it needs a record of yours, and one domain for each component");
    }
  }

  @Override
  List<?> description() {
    return List.of("records", type.getName(), components);
  }

  @Override
  public BigInteger size() {
    return components.stream().map(Domain::size).reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** A constructor that merged or dropped elements would make a draw not uniform. */
  @Override
  @SuppressWarnings("unchecked") // R is the class with its type arguments, which are erased.
  R get(BigInteger index) {
    Object[] parts = new Object[components.size()];
    BigInteger rest = index;
    for (int i = parts.length - 1; i >= 0; i--) {
      BigInteger[] split = rest.divideAndRemainder(components.get(i).size());
      parts[i] = components.get(i).get(split[1]);
      rest = split[0];
    }
    Object made;
    try {
      made = Calls.record(type, parts);
    } catch (RuntimeException thrown) {
      throw refuse(
          "its constructor rejects " + show(parts) + ", with " + thrown.getClass().getSimpleName());
    }
    if (!Arrays.asList(parts).equals(Fields.values(made))) {
      throw refuse("its constructor changes " + show(parts));
    }
    return (R) made;
  }

  @Override
  Optional<BigInteger> indexOf(@Nullable Object value) {
    if (value == null || !type.isInstance(value)) {
      return Optional.empty();
    }
    List<@Nullable Object> parts = Fields.values(value);
    BigInteger index = BigInteger.ZERO;
    for (int i = 0; i < parts.size(); i++) {
      Optional<BigInteger> digit = components.get(i).indexOf(parts.get(i));
      if (digit.isEmpty()) {
        return digit;
      }
      index = index.multiply(components.get(i).size()).add(digit.get());
    }
    return Optional.of(index);
  }

  private static String show(Object[] parts) {
    return Stream.of(parts).map(Parameters::show).collect(joining(", ", "(", ")"));
  }

  /** In a check it ends that check, so that no game can catch it. */
  private IllegalArgumentException refuse(String why) {
    String message = this + " is no domain: " + why;
    if (Run.current() != null) {
      throw Run.refuse(Tag.NO_DOMAIN, message);
    }
    return new IllegalArgumentException(message);
  }

  @Override
  public String toString() {
    return components.stream()
        .map(Domain::toString)
        .collect(joining(", ", type.getSimpleName() + "(", ")"));
  }
}
