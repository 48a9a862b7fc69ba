package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Sample;

/** Security of a PRG: the expansion of a uniform seed looks uniform. */
public interface PrgSecurity {
  /** Returns a fresh string of twice the seed's length. */
  Bits sample();

  /** Claims that the generator is secure on seeds of kappa bits. */
  static Claim<PrgSecurity> of(Prg prg, int kappa) {
    return Claim.of(PrgSecurityGames.real(prg, kappa), PrgSecurityGames.random(kappa));
  }

  /** Expands a fresh seed. */
  @Oracle
  record Real(Prg prg, int kappa) implements PrgSecurity {
    @Override
    public Bits sample() {
      return prg.expand(Sample.bits(kappa));
    }
  }

  /** Samples the whole string. */
  @Oracle
  record Random(int kappa) implements PrgSecurity {
    @Override
    public Bits sample() {
      return Sample.bits(2 * kappa);
    }
  }
}
