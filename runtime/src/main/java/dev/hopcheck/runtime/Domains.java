package dev.hopcheck.runtime;

import dev.hopcheck.internal.run.Coins;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The kinds of {@link Domain}. Each numbers its elements from 0, so a huge one costs nothing. */
final class Domains {
  private Domains() {}

  static void require(boolean inhabited, Domain<?> domain) {
    if (!inhabited) {
      String message = "the domain " + domain + " is empty";
      if (Run.current() == null) {
        throw new IllegalArgumentException(message);
      }
      throw Run.refuse(Tag.EMPTY, message + "; give it at least one element");
    }
  }

  private static Optional<BigInteger> at(long index) {
    return Optional.of(BigInteger.valueOf(index));
  }

  static final class IntRange extends Domain<Integer> {
    private final int min;
    private final int max;

    IntRange(int min, int max) {
      this.min = min;
      this.max = max;
      require(min <= max, this);
    }

    @Override
    List<?> description() {
      return List.of("range", min, max);
    }

    @Override
    public BigInteger size() {
      return BigInteger.valueOf((long) max - min + 1);
    }

    @Override
    Integer get(BigInteger index) {
      return min + index.intValue();
    }

    @Override
    Optional<BigInteger> indexOf(@Nullable Object value) {
      return value instanceof Integer n && min <= n && n <= max
          ? at(n.longValue() - min)
          : Optional.empty();
    }

    @Override
    public String toString() {
      return min + ".." + max;
    }
  }

  /** Ordered by length, then by value: a leading 1 makes that the order of the integers. */
  static final class Strings extends Domain<Bits> {
    private final int shortest;
    private final int longest;

    Strings(int shortest, int longest) {
      this.shortest = shortest;
      this.longest = longest;
      require(longest >= 0, this);
      Coins.allowLength(longest);
    }

    private BigInteger first() {
      return BigInteger.ONE.shiftLeft(shortest);
    }

    @Override
    List<?> description() {
      return List.of("bits", shortest, longest);
    }

    @Override
    public BigInteger size() {
      return BigInteger.TWO.shiftLeft(longest).subtract(first());
    }

    @Override
    Bits get(BigInteger index) {
      BigInteger marked = index.add(first());
      int length = marked.bitLength() - 1;
      return new Bits(length, marked.clearBit(length));
    }

    @Override
    Optional<BigInteger> indexOf(@Nullable Object value) {
      return value instanceof Bits bits && shortest <= bits.length() && bits.length() <= longest
          ? Optional.of(bits.value().setBit(bits.length()).subtract(first()))
          : Optional.empty();
    }

    @Override
    public String toString() {
      return (shortest == longest ? "bits(" : "bitsUpTo(") + longest + ")";
    }
  }

  static final class Residues extends Domain<Residue> {
    private final int least;
    private final int modulus;

    /** The least residue is 0 or 1. */
    Residues(int least, int modulus) {
      this.least = least;
      this.modulus = modulus;
      require(modulus > least, this);
    }

    @Override
    List<?> description() {
      return List.of("residues", least, modulus);
    }

    @Override
    public BigInteger size() {
      return BigInteger.valueOf((long) modulus - least);
    }

    @Override
    Residue get(BigInteger index) {
      return Residue.of(least + index.intValue(), modulus);
    }

    @Override
    Optional<BigInteger> indexOf(@Nullable Object value) {
      return value instanceof Residue residue
              && residue.modulus() == modulus
              && residue.value() >= least
          ? at((long) residue.value() - least)
          : Optional.empty();
    }

    @Override
    public String toString() {
      return (least == 0 ? "residues(" : "nonzero(") + modulus + ")";
    }
  }

  static final class Elements extends Domain<Group.Element> {
    private final Residues logarithms;

    Elements(int order) {
      this.logarithms = new Residues(0, order);
    }

    @Override
    List<?> description() {
      return List.of("elements", logarithms);
    }

    @Override
    public BigInteger size() {
      return logarithms.size();
    }

    @Override
    Group.Element get(BigInteger index) {
      return new Group.Element(logarithms.get(index));
    }

    @Override
    Optional<BigInteger> indexOf(@Nullable Object value) {
      return value instanceof Group.Element element
          ? logarithms.indexOf(element.logarithm())
          : Optional.empty();
    }

    @Override
    public String toString() {
      return "the group of order " + size();
    }
  }

  static final class Pairs<A, B> extends Domain<Pair<A, B>> {
    private final Domain<A> first;
    private final Domain<B> second;

    Pairs(Domain<A> first, Domain<B> second) {
      this.first = first;
      this.second = second;
    }

    @Override
    List<?> description() {
      return List.of("pairs", first, second);
    }

    @Override
    public BigInteger size() {
      return first.size().multiply(second.size());
    }

    @Override
    Pair<A, B> get(BigInteger index) {
      BigInteger[] parts = index.divideAndRemainder(second.size());
      return new Pair<>(first.get(parts[0]), second.get(parts[1]));
    }

    @Override
    Optional<BigInteger> indexOf(@Nullable Object value) {
      if (!(value instanceof Pair<?, ?> pair)) {
        return Optional.empty();
      }
      return first
          .indexOf(pair.first())
          .flatMap(row -> second.indexOf(pair.second()).map(row.multiply(second.size())::add));
    }

    @Override
    public String toString() {
      return "pairs(" + first + ", " + second + ")";
    }
  }

  static final class Listed<T> extends Domain<T> {
    private final List<T> values;

    Listed(List<T> values) {
      this.values = List.copyOf(values);
      require(!values.isEmpty(), this);
      if (new HashSet<>(values).size() != values.size()) {
        throw new IllegalArgumentException("the domain " + this + " lists a value twice");
      }
    }

    @Override
    List<?> description() {
      return List.of("listed", values);
    }

    @Override
    public BigInteger size() {
      return BigInteger.valueOf(values.size());
    }

    @Override
    T get(BigInteger index) {
      return values.get(index.intValue());
    }

    @Override
    Optional<BigInteger> indexOf(@Nullable Object value) {
      int index = value == null ? -1 : values.indexOf(value);
      return index < 0 ? Optional.empty() : at(index);
    }

    @Override
    public String toString() {
      return values.toString();
    }
  }
}
