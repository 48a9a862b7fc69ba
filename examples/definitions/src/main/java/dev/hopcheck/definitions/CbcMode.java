package dev.hopcheck.definitions;

import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Sample;
import java.util.Optional;

/**
 * Cipher block chaining, for messages of up to n whole blocks. A ciphertext begins with a uniform
 * IV, and each further block enciphers the one before it xor a block of the message.
 */
public record CbcMode<K>(BlockCipher<K> cipher, int n) implements SymEnc<K, Bits, Bits> {
  @Override
  public Domain<Bits> messages() {
    return Domain.blocksUpTo(n, cipher.blockLength());
  }

  @Override
  public Domain<Bits> ciphertexts() {
    return Domain.blocksUpTo(n + 1, cipher.blockLength());
  }

  @Override
  public int length(Bits message) {
    return message.length();
  }

  @Override
  public Domain<Bits> ciphertextsFor(int length) {
    return Domain.bits(length + cipher.blockLength());
  }

  @Override
  public K keyGen() {
    return cipher.keyGen();
  }

  @Override
  public Bits encrypt(K key, Bits message) {
    int k = cipher.blockLength();
    if (message.length() % k != 0) {
      throw new IllegalArgumentException("a message must be whole blocks of " + k + " bits");
    }
    Bits earlier = Bits.zeros(0);
    Bits last = Sample.bits(k);
    for (int i = 0; i < message.length() / k; i++) {
      earlier = earlier.concat(last);
      last = cipher.eval(key, last.xor(block(message, i)));
    }
    return earlier.concat(last);
  }

  @Override
  public Optional<Bits> decrypt(K key, Bits ciphertext) {
    if (ciphertext.length() == 0 || !ciphertexts().contains(ciphertext)) {
      return Optional.empty();
    }
    Bits message = Bits.zeros(0);
    for (int i = 1; i < ciphertext.length() / cipher.blockLength(); i++) {
      message =
          message.concat(cipher.invert(key, block(ciphertext, i)).xor(block(ciphertext, i - 1)));
    }
    return Optional.of(message);
  }

  private Bits block(Bits string, int index) {
    return string.slice(index * cipher.blockLength(), (index + 1) * cipher.blockLength());
  }
}
