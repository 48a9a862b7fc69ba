package dev.hopcheck.definitions;

import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import java.util.Optional;

/**
 * Masks block i of a message with F(k, (nonce, i)). A message has any length up to one block for
 * each counter, so its last block may be short.
 */
public record CounterMode<K, N>(CounterPrf<K, N> prf) implements NonceEnc<K, N, Bits, Bits> {
  @Override
  public Domain<N> nonces() {
    return prf.nonces();
  }

  @Override
  public Domain<Bits> messages() {
    return Domain.bitsUpTo(prf.counters() * prf.blockLength());
  }

  @Override
  public int length(Bits message) {
    return message.length();
  }

  @Override
  public Domain<Bits> ciphertextsFor(int length) {
    return Domain.bits(length);
  }

  @Override
  public K keyGen() {
    return prf.keyGen();
  }

  @Override
  public Bits encrypt(K key, N nonce, Bits message) {
    int blocks = (message.length() + prf.blockLength() - 1) / prf.blockLength();
    Bits pad = Bits.zeros(0);
    for (int i = 0; i < blocks; i++) {
      pad = pad.concat(prf.eval(key, new Pair<>(nonce, i)));
    }
    return pad.slice(0, message.length()).xor(message);
  }

  @Override
  public Optional<Bits> decrypt(K key, N nonce, Bits ciphertext) {
    return messages().contains(ciphertext)
        ? Optional.of(encrypt(key, nonce, ciphertext))
        : Optional.empty();
  }
}
