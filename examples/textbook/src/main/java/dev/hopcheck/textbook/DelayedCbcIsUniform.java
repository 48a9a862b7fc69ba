package dev.hopcheck.textbook;

import static dev.hopcheck.definitions.PrfSecurityGames.ideal;
import static dev.hopcheck.definitions.PrfSecurityGames.real;
import static dev.hopcheck.proof.Bound.advantage;
import static dev.hopcheck.proof.Bound.birthday;
import static dev.hopcheck.textbook.DelayedCbcIsUniformGames.*;

import dev.hopcheck.annotations.Bad;
import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.BlockCipher;
import dev.hopcheck.definitions.PrfSecurity;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Sample;
import java.util.HashSet;
import java.util.Set;

/**
 * CBC looks uniform even if a message comes block by block, provided that each block of ciphertext
 * is held back until the next block of the message is chosen. Each input of the function is then
 * masked by a block that nobody has seen, so it is new but for a birthday collision.
 */
@GameHop(sizes = "kappa = 1, messages = 1, steps = 2", seeds = 1)
public record DelayedCbcIsUniform<K>(BlockCipher<K> cipher, int messages, int steps) {
  /** The turns of CBC's loop. */
  public interface Turns {
    /** Takes a block of the message, and returns the block of ciphertext that was held back. */
    Bits step(Bits block);

    /** Returns the block that was held back, and begins another message. */
    Bits finish();
  }

  @Reduction
  static final class Delayed implements Turns {
    private final int k;
    private final PrfSecurity<Bits, Bits> inner;
    private Bits held;

    Delayed(int k, PrfSecurity<Bits, Bits> inner) {
      this.k = k;
      this.inner = inner;
      this.held = Sample.bits(k);
    }

    public Bits step(Bits block) {
      return exchange(inner.eval(held.xor(block)));
    }

    public Bits finish() {
      return exchange(Sample.bits(k));
    }

    private Bits exchange(Bits next) {
      Bits shown = held;
      held = next;
      return shown;
    }
  }

  /** Notes whether an input comes twice. */
  @Reduction
  static final class Watching implements PrfSecurity<Bits, Bits> {
    private final PrfSecurity<Bits, Bits> inner;
    private final Set<Bits> inputs = new HashSet<>();
    @Bad boolean repeated;

    Watching(PrfSecurity<Bits, Bits> inner) {
      this.inner = inner;
    }

    public Bits eval(Bits input) {
      repeated |= !inputs.add(input);
      return inner.eval(input);
    }
  }

  /** Answers anew each time, which is what a uniform function does until an input repeats. */
  @Oracle
  record Forgetful(int k) implements PrfSecurity<Bits, Bits> {
    public Bits eval(Bits input) {
      return Sample.bits(k);
    }
  }

  @Oracle
  record Uniform(int k) implements Turns {
    public Bits step(Bits block) {
      return Sample.bits(k);
    }

    public Bits finish() {
      return Sample.bits(k);
    }
  }

  Proof<Turns> proof() {
    int k = cipher.blockLength();
    var blocks = cipher.inputs();
    var secure = PrfSecurity.of(cipher).upTo(steps);

    return Proof.of(
            Claim.of(delayed(k, real(cipher)), uniform(k))
                .query(Turns::step, blocks)
                .upTo("step", steps)
                .upTo("finish", messages))
        .assuming(secure)
        .hop(delayed(k, ideal(blocks, blocks)))
        .hop(delayed(k, watching(ideal(blocks, blocks))))
        .hopWithin(delayed(k, watching(forgetful(k))), birthday(steps, blocks))
        .qed(advantage(secure).plus(birthday(steps, blocks)));
  }
}
