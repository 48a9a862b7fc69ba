package dev.hopcheck.definitions.jdk;

import dev.hopcheck.definitions.Hash;
import dev.hopcheck.runtime.Bits;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The JDK's hashes. They throw on an input that is not whole bytes. */
public enum Sha implements Hash<Bits> {
  /** SHA-256. */
  SHA_256("SHA-256"),
  /** SHA3-256. */
  SHA3_256("SHA3-256");

  private final String algorithm;

  Sha(String algorithm) {
    this.algorithm = algorithm;
  }

  @Override
  public int length() {
    return 256;
  }

  @Override
  public Bits hash(Bits input) {
    try {
      return Bits.fromBytes(MessageDigest.getInstance(algorithm).digest(input.toBytes()));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this JDK has no " + algorithm, e);
    }
  }
}
