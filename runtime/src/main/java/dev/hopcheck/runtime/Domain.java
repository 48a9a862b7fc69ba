package dev.hopcheck.runtime;

import dev.hopcheck.internal.run.Coins;
import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Run;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A finite set of values that is not empty: what a query may be asked on, or a game samples from.
 */
public abstract class Domain<T> {
  Domain() {}

  /** Returns the whole numbers from {@code min} to {@code max}, both included. */
  public static Domain<Integer> range(int min, int max) {
    return new Domains.IntRange(min, max);
  }

  /** Returns the bit strings of one length. */
  public static Domain<Bits> bits(int length) {
    return new Domains.Strings(length, length);
  }

  /** Returns the bit strings of every length from 0 to {@code length}. */
  public static Domain<Bits> bitsUpTo(int length) {
    return new Domains.Strings(0, length);
  }

  /** Returns the bit strings of 0 to {@code count} whole blocks, each of {@code length} bits. */
  public static Domain<Bits> blocksUpTo(int count, int length) {
    return new BlockStrings(count, length);
  }

  /** Returns the lists of 0 to {@code count} values from a domain. They cannot be changed. */
  public static <T> Domain<List<T>> listsUpTo(int count, Domain<T> elements) {
    return new ListDomain<>(count, elements);
  }

  /** Returns the integers modulo n. */
  public static Domain<Residue> residues(int modulus) {
    return new Domains.Residues(0, modulus);
  }

  /** Returns the integers modulo n other than 0. The modulus must be at least 2. */
  public static Domain<Residue> nonzeroResidues(int modulus) {
    return new Domains.Residues(1, modulus);
  }

  /** Returns the pairs with one value from each domain. */
  public static <A, B> Domain<Pair<A, B>> pairs(Domain<A> first, Domain<B> second) {
    return new Domains.Pairs<>(first, second);
  }

  /**
   * Returns the records that have one value from each domain as their components, as in {@code
   * Domain.records(Ciphertext.class, group.elements(), Domain.bits(n))}. The record's constructor
   * must accept all those values and keep them as they are: it is an error to sample or to list an
   * element that it rejects or changes.
   *
   * @param type the record's class, which lacks the type arguments of {@code R}
   */
  public static <R extends Record> Domain<R> records(
      Class<? super R> type, Domain<?>... components) {
    return new RecordDomain<>(type, List.of(components));
  }

  /** Returns the listed values, which must all differ. */
  public static <T> Domain<T> of(List<T> values) {
    return new Domains.Listed<>(values);
  }

  /** Returns a uniform element. */
  public final T sample() {
    return Coins.sampled(this, draw());
  }

  final T draw() {
    return get(Coins.below(size()));
  }

  /** Returns whether the value is an element. */
  public final boolean contains(T value) {
    return indexOf(value).isPresent();
  }

  /** Returns the number of elements. */
  public abstract BigInteger size();

  /** Returns all elements, in a fixed order. */
  public final List<T> elements() {
    int size = size().min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
    Run.within(Limit.QUERIES, size);
    return IntStream.range(0, size).mapToObj(i -> get(BigInteger.valueOf(i))).toList();
  }

  /** Two domains are equal if they were made in the same way from equal arguments. */
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Domain<?> that && description().equals(that.description());
  }

  @Override
  public final int hashCode() {
    return description().hashCode();
  }

  /** Returns the kind of the domain, and then its arguments. */
  abstract List<?> description();

  abstract T get(BigInteger index);

  abstract Optional<BigInteger> indexOf(@Nullable Object value);
}
