package dev.hopcheck.processor.checking;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hopcheck.processor.Build;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The step of Luby and Rackoff's proof that costs an error is false of two rounds. */
final class FeistelFlawTest {
  private static final String SOURCE =
      """
      import dev.hopcheck.annotations.*;
      import dev.hopcheck.definitions.*;
      import dev.hopcheck.proof.*;
      import dev.hopcheck.runtime.*;
      import java.util.*;

      @GameHop(sizes = "k = 2, q = 2")
      record TwoFeistelRounds(int k, int q) {
        @Oracle static final class Tabulated implements PrfSecurity<Pair<Bits, Bits>, Pair<Bits, Bits>> {
          final int k;
          final RandomFunction<Bits, Bits> first;
          final Map<Bits, Bits> second = new HashMap<>();
          final Map<Pair<Bits, Bits>, Pair<Bits, Bits>> answers = new HashMap<>();
          Tabulated(int k) { this.k = k; first = Sample.function(Domain.bits(k), Domain.bits(k)); }
          public Pair<Bits, Bits> eval(Pair<Bits, Bits> block) {
            return answers.computeIfAbsent(block, unused -> {
              Bits x = block.first().xor(first.apply(block.second()));
              return new Pair<>(x, block.second().xor(second.computeIfAbsent(x, y -> Sample.bits(k))));
            });
          }
        }

        Proof<?> proof() {
          var halves = Domain.bits(k);
          var blocks = Domain.pairs(halves, halves);
          var uniform = PrfSecurityGames.ideal(blocks, blocks);
          return Proof.of(Claim.of(TwoFeistelRoundsGames.tabulated(k), uniform).query(PrfSecurity::eval, blocks).upTo(q))
              .hopWithin(uniform, Bound.birthday(q, halves).times(2))
              .qed();
        }
      }
      """;

  @Test
  void twoRoundsFailWithAnAttack() throws IOException {
    Build build = Build.withDefinitions("TwoFeistelRounds", SOURCE);
    String messages = build.compiled().messages();
    assertWithMessage(messages).that(build.verdict("TwoFeistelRounds")).isEqualTo("failed");
    assertThat(messages).contains("[hopcheck:bound-too-small]");
    assertThat(messages).contains("The best adversary with 2 queries has advantage");
  }
}
