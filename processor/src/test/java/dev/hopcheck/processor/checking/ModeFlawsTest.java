package dev.hopcheck.processor.checking;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hopcheck.processor.Build;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Modes that are insecure even over a uniform function fail with an attack. */
final class ModeFlawsTest {
  private static final String MODE =
      """
      package mode;
      import dev.hopcheck.annotations.*;
      import dev.hopcheck.proof.*;
      import dev.hopcheck.runtime.*;
      import java.util.*;
      @GameHop(sizes = "n = 1..2", acceptChecked = true)
      record Mode(@Range(min = 1, max = 1000) int n) {
        interface Enc { Optional<Bits> encrypt(Bits nonce, Bits m); }
        @Oracle static final class World implements Enc {
          final int n; final boolean real; final Set<Bits> used = new HashSet<>();
          final RandomFunction<Pair<Bits, Integer>, Bits> f;
          World(int n, boolean real) {
            this.n = n; this.real = real;
            f = Sample.function(Domain.pairs(Domain.bits(1), Domain.range(0, n - 1)), Domain.bits(1));
          }
          public Optional<Bits> encrypt(Bits nonce, Bits m) {
            if (%s) return Optional.empty();
            if (!real) return Optional.of(Sample.bits(n));
            Bits c = Bits.zeros(0);
            for (int i = 0; i < n; i++) { Bits block = m.slice(i, i + 1); c = c.concat(%s); }
            return Optional.of(c);
          }
        }
        Proof<Enc> proof() {
          return Proof.of(Claim.of(ModeGames.world(n, true), ModeGames.world(n, false))
              .query(Enc::encrypt, Domain.bits(1), Domain.bits(n))).qed();
        }
      }
      """;
  private static final String REPEATS = "!used.add(nonce)";
  private static final String COUNTER = "f.apply(new Pair<>(nonce, i)).xor(block)";

  private static Build build(String refusal, String block) throws IOException {
    return Build.withDefinitions("Mode", MODE.formatted(refusal, block));
  }

  private static void assertAttacked(Build build) {
    String messages = build.compiled().messages();
    assertWithMessage(messages).that(build.verdict("Mode")).isEqualTo("failed");
    assertThat(messages).contains("[hopcheck:distinguishable]");
  }

  @Test
  void counterModeHasNoAttack() throws IOException {
    assertThat(build(REPEATS, COUNTER).compiled().errors()).isEmpty();
  }

  @Test
  void counterModeWithARepeatedNonceHasOne() throws IOException {
    assertAttacked(build("false", COUNTER));
  }

  @Test
  void soHasEcb() throws IOException {
    assertAttacked(build(REPEATS, "f.apply(new Pair<>(block, 0))"));
  }
}
