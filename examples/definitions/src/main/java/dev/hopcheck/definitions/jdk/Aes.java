package dev.hopcheck.definitions.jdk;

import dev.hopcheck.definitions.BlockCipher;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Sample;
import java.security.GeneralSecurityException;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;

/**
 * The JDK's AES, on one block at a time.
 *
 * @param keyLength the bits of a key: 128, 192 or 256
 */
public record Aes(int keyLength) implements BlockCipher<Bits> {
  private static final int BLOCK_LENGTH = 128;

  /** Looking one up costs many times as much as a block. */
  private static final ThreadLocal<Cipher> CIPHER = ThreadLocal.withInitial(Aes::lookUp);

  /** Rejects a length that AES does not have. */
  public Aes {
    if (keyLength != 128 && keyLength != 192 && keyLength != 256) {
      throw new IllegalArgumentException("an AES key has 128, 192 or 256 bits, not " + keyLength);
    }
  }

  @Override
  public int blockLength() {
    return BLOCK_LENGTH;
  }

  @Override
  public Bits keyGen() {
    return Sample.bits(keyLength);
  }

  @Override
  public Bits eval(Bits key, Bits block) {
    return run(Cipher.ENCRYPT_MODE, key, block);
  }

  @Override
  public Bits invert(Bits key, Bits block) {
    return run(Cipher.DECRYPT_MODE, key, block);
  }

  private Bits run(int direction, Bits key, Bits block) {
    if (key.length() != keyLength) {
      throw new IllegalArgumentException("the key has " + key.length() + " bits, not " + keyLength);
    }
    if (block.length() != BLOCK_LENGTH) {
      throw new IllegalArgumentException("a block of AES has 128 bits, not " + block.length());
    }
    try {
      Cipher cipher = CIPHER.get();
      cipher.init(direction, new SecretKeySpec(key.toBytes(), "AES"));
      return Bits.fromBytes(cipher.doFinal(block.toBytes()));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this JDK refuses AES-" + keyLength, e);
    }
  }

  @SuppressWarnings(
      "InsecureCryptoUsage") // ECB on one block is the JDK's name for the bare cipher.
  private static Cipher lookUp() {
    try {
      return Cipher.getInstance("AES/ECB/NoPadding");
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this JDK has no AES", e);
    }
  }
}
