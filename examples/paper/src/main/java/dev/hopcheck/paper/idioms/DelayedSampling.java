package dev.hopcheck.paper.idioms;

import static dev.hopcheck.paper.idioms.DelayedSamplingGames.eager;
import static dev.hopcheck.paper.idioms.DelayedSamplingGames.lazy;
import static dev.hopcheck.proof.Abstraction.backwardRandomized;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.paper.idioms.DelayedSamplingGames.EagerState;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Sample;
import java.util.Optional;

/** A value may be drawn when it is first needed. The map draws it, if the lazy game has not yet. */
@GameHop
public record DelayedSampling(int kappa) {
  interface Secret {
    Bits reveal();
  }

  @Oracle
  static final class Eager implements Secret {
    private final Bits value;

    Eager(int kappa) {
      value = Sample.bits(kappa);
    }

    @Override
    public Bits reveal() {
      return value;
    }
  }

  @Oracle
  static final class Lazy implements Secret {
    private final int kappa;
    private Optional<Bits> value = Optional.empty();

    Lazy(int kappa) {
      this.kappa = kappa;
    }

    @Override
    public Bits reveal() {
      if (value.isEmpty()) {
        value = Optional.of(Sample.bits(kappa));
      }
      return value.orElseThrow();
    }
  }

  Proof<Secret> proof() {
    return Proof.of(Claim.of(eager(kappa), lazy(kappa)))
        .from(eager(kappa))
        .hop(
            lazy(kappa),
            backwardRandomized(s -> new EagerState(s.value().orElseGet(() -> Sample.bits(kappa)))))
        .qed();
  }
}
