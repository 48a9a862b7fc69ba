package starter;

import static starter.OneTimePadIsSecretGames.noise;
import static starter.OneTimePadIsSecretGames.padded;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.definitions.IndCpa;
import dev.hopcheck.definitions.Side;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Sample;

/**
 * A fresh pad hides which of two messages was sent. To see a hop fail, replace the pad with {@code
 * Bits.zeros(kappa)} and build again.
 */
@GameHop
public record OneTimePadIsSecret(int kappa) {
  @Oracle
  record Padded(int kappa, Side side) implements IndCpa<Bits, Bits> {
    @Override
    public Bits eavesdrop(Bits left, Bits right) {
      Bits pad = Sample.bits(kappa);
      return side.pick(left, right).xor(pad);
    }
  }

  @Oracle
  record Noise(int kappa) implements IndCpa<Bits, Bits> {
    @Override
    public Bits eavesdrop(Bits left, Bits right) {
      return Sample.bits(kappa);
    }
  }

  Proof<IndCpa<Bits, Bits>> proof() {
    Claim<IndCpa<Bits, Bits>> claim =
        Claim.of(padded(kappa, Side.LEFT), padded(kappa, Side.RIGHT))
            .query(IndCpa::eavesdrop, Domain.bits(kappa), Domain.bits(kappa));
    return Proof.of(claim).hop(noise(kappa)).qed();
  }
}
