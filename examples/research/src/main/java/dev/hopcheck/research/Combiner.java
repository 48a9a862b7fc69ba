package dev.hopcheck.research;

import dev.hopcheck.definitions.Kem;
import dev.hopcheck.definitions.Prf;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import java.util.Optional;

/**
 * Two KEMs side by side. The shared key is a keyed function, under the first KEM's key, of some of
 * the rest.
 */
public interface Combiner<P1, S1, C1, K1, P2, S2, C2, K2, X, Y>
    extends Kem<Pair<P1, P2>, Combiner.Secret<P1, S1, P2, S2>, Pair<C1, C2>, Y> {
  /** The secret keys, and the public ones, which decapsulation may need. */
  record Secret<P1, S1, P2, S2>(S1 first, S2 second, Pair<P1, P2> publicKey) {}

  /** Returns the KEM whose key is the function's. */
  Kem<P1, S1, C1, K1> first();

  /** Returns the other KEM. */
  Kem<P2, S2, C2, K2> second();

  /** Returns the function. */
  Prf<K1, X, Y> prf();

  /** Returns the function's input. */
  X input(K2 key, Pair<P1, P2> publicKey, Pair<C1, C2> ciphertext);

  @Override
  default Domain<Pair<C1, C2>> ciphertexts() {
    return Domain.pairs(first().ciphertexts(), second().ciphertexts());
  }

  @Override
  default Domain<Y> keys() {
    return prf().outputs();
  }

  @Override
  default Pair<Pair<P1, P2>, Secret<P1, S1, P2, S2>> keyGen() {
    Pair<P1, S1> one = first().keyGen();
    Pair<P2, S2> two = second().keyGen();
    var publicKey = new Pair<>(one.first(), two.first());
    return new Pair<>(publicKey, new Secret<>(one.second(), two.second(), publicKey));
  }

  @Override
  default Pair<Pair<C1, C2>, Y> encapsulate(Pair<P1, P2> publicKey) {
    Pair<C1, K1> one = first().encapsulate(publicKey.first());
    Pair<C2, K2> two = second().encapsulate(publicKey.second());
    var c = new Pair<>(one.first(), two.first());
    return new Pair<>(c, prf().eval(one.second(), input(two.second(), publicKey, c)));
  }

  @Override
  default Optional<Y> decapsulate(Secret<P1, S1, P2, S2> secret, Pair<C1, C2> c) {
    return second()
        .decapsulate(secret.second(), c.second())
        .map(key -> input(key, secret.publicKey(), c))
        .flatMap(
            x -> first().decapsulate(secret.first(), c.first()).map(key -> prf().eval(key, x)));
  }
}
