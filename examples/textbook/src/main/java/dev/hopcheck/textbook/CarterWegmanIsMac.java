package dev.hopcheck.textbook;

import static dev.hopcheck.definitions.PrfSecurityGames.ideal;
import static dev.hopcheck.definitions.PrfSecurityGames.real;
import static dev.hopcheck.definitions.UniversalHashGames.differences;
import static dev.hopcheck.proof.Bound.advantage;
import static dev.hopcheck.textbook.CarterWegmanIsMacGames.masked;
import static dev.hopcheck.textbook.CarterWegmanIsMacGames.uniformTags;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.CarterWegman;
import dev.hopcheck.definitions.Modulo;
import dev.hopcheck.definitions.NonceUnforgeable;
import dev.hopcheck.definitions.Prf;
import dev.hopcheck.definitions.PrfSecurity;
import dev.hopcheck.definitions.UniversalHash;
import dev.hopcheck.proof.Bound;
import dev.hopcheck.proof.Hint;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import dev.hopcheck.runtime.Residue;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A universal hash modulo n, masked by a PRF of the nonce, is a MAC. Once the masks are uniform, so
 * are the tags, and they hide the hash's key. A forgery with an unused nonce then guesses a mask,
 * and one with a used nonce predicts a difference of two hashes.
 */
@GameHop(sizes = "kappa = 1, n = 2..3, q = 2")
public record CarterWegmanIsMac<H, K, N, M>(
    Prf<H, M, Integer> hash, Prf<K, N, Integer> prf, int n, int q) {
  /** What a game accepts, beside the tags that it has handed out. */
  enum Forgeries {
    ALL,
    WITH_USED_NONCE,
    NONE
  }

  @Reduction
  static final class Masked<H, N, M> implements NonceUnforgeable<N, M, Residue> {
    private final PrfSecurity<N, Residue> inner;
    private final Prf<H, M, Residue> hash;
    private final Forgeries accepted;
    private final H key;
    private final Map<N, M> tagged = new HashMap<>();

    Masked(PrfSecurity<N, Residue> inner, Prf<H, M, Residue> hash, Forgeries accepted) {
      this.inner = inner;
      this.hash = hash;
      this.accepted = accepted;
      this.key = hash.keyGen();
    }

    private Residue tagOf(Pair<N, M> input) {
      return hash.eval(key, input.second()).plus(inner.eval(input.first()));
    }

    public Optional<Residue> tag(Pair<N, M> input) {
      if (tagged.containsKey(input.first())) {
        return Optional.empty();
      }
      tagged.put(input.first(), input.second());
      return Optional.of(tagOf(input));
    }

    public boolean check(Pair<N, M> input, Residue tag) {
      M message = tagged.get(input.first());
      boolean counts =
          message == null
              ? accepted == Forgeries.ALL
              : accepted != Forgeries.NONE || message.equals(input.second());
      return counts && tagOf(input).equals(tag);
    }
  }

  @Reduction
  static final class UniformTags<N, M> implements NonceUnforgeable<N, M, Residue> {
    private final UniversalHash<M> inner;
    private final int n;
    private final Map<N, Pair<M, Residue>> tagged = new HashMap<>();

    UniformTags(UniversalHash<M> inner, int n) {
      this.inner = inner;
      this.n = n;
    }

    public Optional<Residue> tag(Pair<N, M> input) {
      if (tagged.containsKey(input.first())) {
        return Optional.empty();
      }
      Residue tag = Domain.residues(n).sample();
      tagged.put(input.first(), new Pair<>(input.second(), tag));
      return Optional.of(tag);
    }

    public boolean check(Pair<N, M> input, Residue tag) {
      Pair<M, Residue> old = tagged.get(input.first());
      if (old == null) {
        return false;
      }
      return old.first().equals(input.second())
          ? old.second().equals(tag)
          : inner.differ(input.second(), old.first(), tag.minus(old.second()));
    }
  }

  Proof<NonceUnforgeable<N, M, Residue>> proof() {
    var h = new Modulo<>(hash, n);
    var f = new Modulo<>(prf, n);
    var universal = UniversalHash.of(h).upTo(q);
    var secure = PrfSecurity.of(f).upTo(q);
    var uniform = ideal(f.inputs(), f.outputs());
    var guessing = Bound.of(q).over(n);
    return Proof.of(NonceUnforgeable.of(new CarterWegman<>(h, f)).upTo(q))
        .assuming(secure)
        .assuming(universal)
        .hop(masked(real(f), h, Forgeries.ALL))
        .hop(masked(uniform, h, Forgeries.ALL))
        .hopWithin(masked(uniform, h, Forgeries.WITH_USED_NONCE), guessing)
        .hop(
            uniformTags(differences(h, true), n),
            Hint.invariant(
                (left, right) ->
                    Hint.forAll(
                        right.tagged(),
                        (nonce, old) ->
                            old.second()
                                .equals(
                                    h.eval(left.key(), old.first())
                                        .plus(left.inner().function().apply(nonce))))))
        .hop(uniformTags(differences(h, false), n))
        .hop(masked(uniform, h, Forgeries.NONE))
        .hop(masked(real(f), h, Forgeries.NONE))
        .qed(advantage(secure).times(2).plus(advantage(universal)).plus(guessing));
  }
}
