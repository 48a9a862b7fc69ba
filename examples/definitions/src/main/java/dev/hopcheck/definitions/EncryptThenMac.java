package dev.hopcheck.definitions;

import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import java.util.Optional;

/** Encrypts, and tags the ciphertext under a key of its own. */
public record EncryptThenMac<K, J, M, C, T>(SymEnc<K, M, C> enc, Mac<J, C, T> mac)
    implements SymEnc<Pair<K, J>, M, Pair<C, T>> {
  @Override
  public Domain<M> messages() {
    return enc.messages();
  }

  @Override
  public Domain<Pair<C, T>> ciphertexts() {
    return Domain.pairs(enc.ciphertexts(), mac.tags());
  }

  @Override
  public int length(M message) {
    return enc.length(message);
  }

  @Override
  public Domain<Pair<C, T>> ciphertextsFor(int length) {
    return Domain.pairs(enc.ciphertextsFor(length), mac.tags());
  }

  @Override
  public Pair<K, J> keyGen() {
    return new Pair<>(enc.keyGen(), mac.keyGen());
  }

  @Override
  public Pair<C, T> encrypt(Pair<K, J> key, M message) {
    C ciphertext = enc.encrypt(key.first(), message);
    return new Pair<>(ciphertext, mac.tag(key.second(), ciphertext));
  }

  @Override
  public Optional<M> decrypt(Pair<K, J> key, Pair<C, T> tagged) {
    return mac.tag(key.second(), tagged.first()).equals(tagged.second())
        ? enc.decrypt(key.first(), tagged.first())
        : Optional.empty();
  }
}
