package dev.hopcheck.definitions.jdk;

import dev.hopcheck.definitions.CounterLayout;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import java.nio.ByteBuffer;

/**
 * A nonce of 96 bits, and then a counter of 32 with its highest bit first. These are the blocks of
 * the JDK's {@code AES/CTR} whose IV is the nonce and four bytes of zeros.
 *
 * @param counters the most blocks that a message may have, from 1 to 2^15
 */
public record NonceThenCounter(int counters) implements CounterLayout<Bits> {
  private static final int NONCE_LENGTH = 96;

  /** Rejects a number that the theorems do not cover. */
  public NonceThenCounter {
    if (counters < 1 || counters > 1 << 15) {
      throw new IllegalArgumentException("there are 1 to 2^15 counters, not " + counters);
    }
  }

  @Override
  public Domain<Bits> nonces() {
    return Domain.bits(NONCE_LENGTH);
  }

  @Override
  public int blockLength() {
    return NONCE_LENGTH + Integer.SIZE;
  }

  @Override
  public Bits pack(Pair<Bits, Integer> pair) {
    Bits nonce = pair.first();
    int counter = pair.second();
    if (nonce.length() != NONCE_LENGTH) {
      throw new IllegalArgumentException("a nonce has 96 bits, not " + nonce.length());
    }
    if (counter < 0 || counter >= counters) {
      throw new IllegalArgumentException(
          "a message has at most "
              + counters
              + " blocks; cut it into parts, with a nonce for each");
    }
    return nonce.concat(Bits.fromBytes(ByteBuffer.allocate(Integer.BYTES).putInt(counter).array()));
  }
}
