package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import java.util.Optional;

/** IND-CCA for a KEM whose hash function is a random oracle, which the adversary queries too. */
public interface RomKemIndCca<X, Y, P, C, K> extends KemIndCca<P, C, K>, RandomOracle<X, Y> {
  /** Claims that the KEM is IND-CCA. */
  static <X, Y, P, S, C, K> Claim<RomKemIndCca<X, Y, P, C, K>> of(RomKem<X, Y, P, S, C, K> kem) {
    return Claim.of(
            RomKemIndCcaGames.withOracle(kem, true), RomKemIndCcaGames.withOracle(kem, false))
        .query(RomKemIndCca::decapsulate, kem.ciphertexts())
        .query(RomKemIndCca::hash, kem.inputs());
  }

  /** Gives out the real shared key, or a uniform one. */
  @Oracle
  final class WithOracle<X, Y, P, S, C, K> implements RomKemIndCca<X, Y, P, C, K> {
    private final RandomOracle<X, Y> oracle;
    private final KemIndCca<P, C, K> game;

    WithOracle(RomKem<X, Y, P, S, C, K> kem, boolean real) {
      this.oracle = new RandomOracle.Uniform<>(kem.inputs(), kem.outputs());
      this.game = new KemIndCca.World<>(kem.with(oracle), real);
    }

    @Override
    public Challenge<P, C, K> challenge() {
      return game.challenge();
    }

    @Override
    public Optional<K> decapsulate(C ciphertext) {
      return game.decapsulate(ciphertext);
    }

    @Override
    public Y hash(X input) {
      return oracle.hash(input);
    }
  }
}
