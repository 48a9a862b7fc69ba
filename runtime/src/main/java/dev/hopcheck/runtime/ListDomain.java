package dev.hopcheck.runtime;

import dev.hopcheck.internal.run.Coins;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The lists of up to so many elements, ordered by length and then element by element. A list's
 * index is written in the base of the elements' number, with digits that count from 1.
 */
final class ListDomain<T> extends Domain<List<T>> {
  private final int most;
  private final Domain<T> elements;
  private final BigInteger base;

  ListDomain(int most, Domain<T> elements) {
    this.most = most;
    this.elements = elements;
    this.base = elements.size();
    Domains.require(most >= 0, this);
    Coins.allowLength((int) Math.min(Integer.MAX_VALUE, (long) most * base.bitLength()));
  }

  @Override
  List<?> description() {
    return List.of("lists", most, elements);
  }

  @Override
  public BigInteger size() {
    return base.equals(BigInteger.ONE)
        ? BigInteger.valueOf(most + 1L)
        : base.pow(most)
            .multiply(base)
            .subtract(BigInteger.ONE)
            .divide(base.subtract(BigInteger.ONE));
  }

  @Override
  List<T> get(BigInteger index) {
    Deque<T> list = new ArrayDeque<>();
    for (BigInteger rest = index; rest.signum() > 0; ) {
      BigInteger[] split = rest.subtract(BigInteger.ONE).divideAndRemainder(base);
      list.addFirst(elements.get(split[1]));
      rest = split[0];
    }
    return List.copyOf(list);
  }

  @Override
  Optional<BigInteger> indexOf(@Nullable Object value) {
    if (!(value instanceof List<?> list) || list.size() > most) {
      return Optional.empty();
    }
    BigInteger index = BigInteger.ZERO;
    for (Object element : list) {
      Optional<BigInteger> digit = elements.indexOf(element);
      if (digit.isEmpty()) {
        return digit;
      }
      index = index.multiply(base).add(digit.get()).add(BigInteger.ONE);
    }
    return Optional.of(index);
  }

  @Override
  public String toString() {
    return "listsUpTo(" + most + ", " + elements + ")";
  }
}
