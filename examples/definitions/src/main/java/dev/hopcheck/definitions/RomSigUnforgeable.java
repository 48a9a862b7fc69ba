package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import java.util.Optional;

/** EUF-CMA for a scheme whose hash function is a random oracle, which the adversary queries too. */
public interface RomSigUnforgeable<X, Y, P, M, T>
    extends SigUnforgeable<P, M, T>, RandomOracle<X, Y> {
  /** Claims that the scheme is unforgeable. */
  static <X, Y, P, S, M, T> Claim<RomSigUnforgeable<X, Y, P, M, T>> of(
      RomSignature<X, Y, P, S, M, T> scheme) {
    return Claim.of(
            RomSigUnforgeableGames.withOracle(scheme, true),
            RomSigUnforgeableGames.withOracle(scheme, false))
        .query(RomSigUnforgeable::sign, scheme.messages())
        .query(RomSigUnforgeable::forges, scheme.messages(), scheme.signatures())
        .query(RomSigUnforgeable::hash, scheme.inputs())
        .upTo("forges", 1);
  }

  /** Accepts a forgery, or nothing at all. */
  @Oracle
  final class WithOracle<X, Y, P, S, M, T> implements RomSigUnforgeable<X, Y, P, M, T> {
    private final RandomOracle<X, Y> oracle;
    private final SigUnforgeable<P, M, T> game;

    WithOracle(RomSignature<X, Y, P, S, M, T> scheme, boolean real) {
      this.oracle = new RandomOracle.Uniform<>(scheme.inputs(), scheme.outputs());
      this.game = new SigUnforgeable.Signer<>(scheme.with(oracle), real);
    }

    @Override
    public P publicKey() {
      return game.publicKey();
    }

    @Override
    public Optional<T> sign(M message) {
      return game.sign(message);
    }

    @Override
    public boolean forges(M message, T signature) {
      return game.forges(message, signature);
    }

    @Override
    public Y hash(X input) {
      return oracle.hash(input);
    }
  }
}
