package dev.hopcheck.textbook;

import static dev.hopcheck.definitions.PrfSecurityGames.ideal;
import static dev.hopcheck.definitions.PrfSecurityGames.real;
import static dev.hopcheck.proof.Bound.advantage;
import static dev.hopcheck.textbook.PrfIsMacGames.lookUp;
import static dev.hopcheck.textbook.PrfIsMacGames.recompute;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.Prf;
import dev.hopcheck.definitions.PrfMac;
import dev.hopcheck.definitions.PrfSecurity;
import dev.hopcheck.definitions.Unforgeable;
import dev.hopcheck.proof.Bound;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Pair;
import java.util.HashSet;
import java.util.Set;

/**
 * A secure PRF is an unforgeable MAC. Once the function is uniform, checking a tag differs from
 * looking it up only if the adversary guesses a value that it has not been given.
 */
@GameHop(sizes = "kappa = 1, q = 1..2", numbers = "q = 2^64, |T| = 2^128")
public record PrfIsMac<K, M, T>(Prf<K, M, T> prf, int q) {
  @Reduction
  record Recompute<M, T>(PrfSecurity<M, T> inner) implements Unforgeable<M, T> {
    public T tag(M message) {
      return inner.eval(message);
    }

    public boolean check(M message, T tag) {
      return inner.eval(message).equals(tag);
    }
  }

  @Reduction
  static final class LookUp<M, T> implements Unforgeable<M, T> {
    private final PrfSecurity<M, T> inner;
    private final Set<Pair<M, T>> tagged = new HashSet<>();

    LookUp(PrfSecurity<M, T> inner) {
      this.inner = inner;
    }

    public T tag(M message) {
      T tag = inner.eval(message);
      tagged.add(new Pair<>(message, tag));
      return tag;
    }

    public boolean check(M message, T tag) {
      return tagged.contains(new Pair<>(message, tag));
    }
  }

  Proof<Unforgeable<M, T>> proof() {
    var secure = PrfSecurity.of(prf).upTo(q);
    var uniform = ideal(prf.inputs(), prf.outputs());
    var guessing = Bound.of(q).over(prf.outputs());
    return Proof.of(Unforgeable.of(new PrfMac<>(prf)).upTo(q))
        .assuming(secure)
        .hop(recompute(real(prf)))
        .hop(recompute(uniform))
        .hopWithin(lookUp(uniform), guessing)
        .hop(lookUp(real(prf)))
        .qed(advantage(secure).times(2).plus(guessing));
  }
}
