package dev.hopcheck.definitions;

import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import java.util.Optional;

/** Diffie-Hellman as a KEM, with no hash: the ciphertext is g^b, and the shared key is g^ab. */
public record DhKem<G, E>(DhGroup<G, E> group) implements Kem<G, E, G, G> {
  @Override
  public Domain<G> ciphertexts() {
    return group.elements();
  }

  @Override
  public Domain<G> keys() {
    return group.elements();
  }

  @Override
  public Pair<G, E> keyGen() {
    E secret = group.exponent();
    return new Pair<>(group.power(group.generator(), secret), secret);
  }

  @Override
  public Pair<G, G> encapsulate(G publicKey) {
    Pair<G, E> ephemeral = keyGen();
    return new Pair<>(ephemeral.first(), group.power(publicKey, ephemeral.second()));
  }

  @Override
  public Optional<G> decapsulate(E secretKey, G ciphertext) {
    return Optional.of(group.power(ciphertext, secretKey));
  }
}
