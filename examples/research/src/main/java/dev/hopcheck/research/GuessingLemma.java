package dev.hopcheck.research;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Bound;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Domain;

/**
 * With q guesses, a uniform secret is found with probability at most q over the size of its domain.
 */
@GameHop(sizes = "kappa = 1..2, q = 1..2")
public record GuessingLemma<X>(Domain<X> secrets, int q) {
  /** Tests guesses at one secret. */
  public interface Guesses<X> {
    boolean isSecret(X guess);
  }

  /** Accepts the secret, or nothing at all. */
  @Oracle
  public static final class Guarded<X> implements Guesses<X> {
    private final boolean solvable;
    private final X secret;

    Guarded(Domain<X> secrets, boolean solvable) {
      this.solvable = solvable;
      this.secret = secrets.sample();
    }

    public boolean isSecret(X guess) {
      return solvable && guess.equals(secret);
    }
  }

  Proof<Guesses<X>> proof() {
    var shut = GuessingLemmaGames.guarded(secrets, false);
    return Proof.of(
            Claim.of(GuessingLemmaGames.guarded(secrets, true), shut)
                .query(Guesses::isSecret, secrets)
                .upTo(q))
        .hopWithin(shut, Bound.of(q).over(secrets))
        .qed();
  }
}
