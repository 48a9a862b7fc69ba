import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

/** The one challenge is hashed beforehand, or guessed afterwards, and each method pays its own. */
@GameHop(sizes = "kappa = 2, qH = 1, qD = 1")
record GuessedChallenge(int kappa, int qH, int qD) {
  interface Spec {
    int length();

    Bits hash(Bits x);

    Bits challenge();

    boolean decaps(Bits x);
  }

  @Oracle
  static final class Lazy implements Spec {
    private final int kappa;
    private final boolean real;
    private final Map<Bits, Bits> table = new HashMap<>();
    private final Bits seed;
    private boolean challenged;

    Lazy(int kappa, boolean real) {
      this.kappa = kappa;
      this.real = real;
      this.seed = Sample.bits(kappa);
    }

    public int length() {
      return kappa;
    }

    public Bits hash(Bits x) {
      return table.computeIfAbsent(x, unused -> Sample.bits(kappa));
    }

    public Bits challenge() {
      if (challenged) {
        throw new IllegalStateException("there is one challenge");
      }
      challenged = true;
      Bits point = Sample.bits(kappa);
      return real && table.containsKey(point) ? table.get(point) : Sample.bits(kappa);
    }

    public boolean decaps(Bits x) {
      return real && x.equals(seed);
    }
  }

  Proof<Spec> proof() {
    Domain<Bits> strings = Domain.bits(kappa);
    Claim<Spec> claim =
        Claim.of(GuessedChallengeGames.lazy(kappa, true), GuessedChallengeGames.lazy(kappa, false))
            .query(Spec::hash, strings)
            .query(Spec::decaps, strings)
            .upTo("challenge", 1)
            .upTo("hash", qH)
            .upTo("decaps", qD);
    return Proof.of(claim).hopWithin(claim.right(), Bound.of(qH + qD).over(strings)).qed();
  }
}
