package dev.hopcheck.runtime;

import dev.hopcheck.internal.run.Coins;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The strings of whole blocks, ordered by length and then by value. */
final class BlockStrings extends Domain<Bits> {
  private final int most;
  private final int blockLength;

  BlockStrings(int most, int blockLength) {
    if (most < 0 || blockLength < 1 || (long) most * blockLength > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "a bit string cannot have " + most + " blocks of " + blockLength + " bits");
    }
    this.most = most;
    this.blockLength = blockLength;
    Coins.allowLength(most * blockLength);
  }

  /** Counts the strings of fewer bits, which is a geometric sum. */
  private BigInteger shorterThan(int length) {
    return ones(length).divide(ones(blockLength));
  }

  private static BigInteger ones(int count) {
    return BigInteger.ONE.shiftLeft(count).subtract(BigInteger.ONE);
  }

  @Override
  List<?> description() {
    return List.of("blocks", most, blockLength);
  }

  @Override
  public BigInteger size() {
    return shorterThan(most * blockLength).add(BigInteger.ONE.shiftLeft(most * blockLength));
  }

  @Override
  Bits get(BigInteger index) {
    int reach = index.multiply(ones(blockLength)).add(BigInteger.ONE).bitLength() - 1;
    int length = reach - reach % blockLength;
    return new Bits(length, index.subtract(shorterThan(length)));
  }

  @Override
  Optional<BigInteger> indexOf(@Nullable Object value) {
    return value instanceof Bits bits
            && bits.length() % blockLength == 0
            && bits.length() <= most * blockLength
        ? Optional.of(shorterThan(bits.length()).add(bits.value()))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return "blocksUpTo(" + most + ", " + blockLength + ")";
  }
}
