package dev.hopcheck.research;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.definitions.Kdf;
import dev.hopcheck.definitions.Kem;
import dev.hopcheck.definitions.KemIndCca;
import dev.hopcheck.definitions.Prf;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;

/**
 * The KEM whose key is F(k1, k2, c1, c2) is IND-CCA if the first KEM is correct and IND-CCA, and F
 * is a PRF in k1. Nothing is asked of the second KEM. {@link FirstKemSuffices} has the games.
 *
 * <p>Source: Giacon, Heuer and Poettering, "KEM combiners", PKC 2018.
 */
@GameHop(sizes = "kappa = 1", seeds = 2)
public record KemCombinerIsIndCca<P1, S1, C1, K1, P2, S2, C2, K2, Y>(
    Kem<P1, S1, C1, K1> first, Kem<P2, S2, C2, K2> second, Core<K1, K2, C1, C2, Y> f) {
  /** The function F. */
  public interface Core<K1, K2, C1, C2, Y> {
    Domain<Y> outputs();

    @Deterministic
    Y eval(K1 k1, K2 k2, C1 c1, C2 c2);
  }

  /** F as a PRF in its first key. */
  record FirstKey<K1, K2, C1, C2, Y>(
      Core<K1, K2, C1, C2, Y> f, Domain<K1> keys, Domain<Pair<K2, Pair<C1, C2>>> inputs)
      implements Kdf<K1, Pair<K2, Pair<C1, C2>>, Y> {
    public Domain<Y> outputs() {
      return f.outputs();
    }

    public Y eval(K1 key, Pair<K2, Pair<C1, C2>> x) {
      return f.eval(key, x.first(), x.second().first(), x.second().second());
    }
  }

  record Combined<P1, S1, C1, K1, P2, S2, C2, K2, Y>(
      Kem<P1, S1, C1, K1> first, Kem<P2, S2, C2, K2> second, Core<K1, K2, C1, C2, Y> f)
      implements Combiner<P1, S1, C1, K1, P2, S2, C2, K2, Pair<K2, Pair<C1, C2>>, Y> {
    public Prf<K1, Pair<K2, Pair<C1, C2>>, Y> prf() {
      return new FirstKey<>(f, first.keys(), Domain.pairs(second.keys(), ciphertexts()));
    }

    public Pair<K2, Pair<C1, C2>> input(K2 key, Pair<P1, P2> publicKey, Pair<C1, C2> ciphertext) {
      return new Pair<>(key, ciphertext);
    }
  }

  Proof<KemIndCca<Pair<P1, P2>, Pair<C1, C2>, Y>> proof() {
    return FirstKemSuffices.proof(new Combined<>(first, second, f));
  }
}
