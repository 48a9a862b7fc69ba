package dev.hopcheck.definitions.jdk;

import dev.hopcheck.definitions.BitPrf;
import dev.hopcheck.definitions.Mac;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Sample;
import java.security.GeneralSecurityException;
import javax.crypto.spec.SecretKeySpec;

/**
 * The JDK's HMAC with SHA-256, as a PRF and as a MAC. Its own keys have 256 bits. It throws on a
 * key or an input that is not whole bytes.
 *
 * @param inputs the strings that it is meant for, such as the ciphertexts of an encryption scheme
 */
public record HmacSha256(Domain<Bits> inputs) implements BitPrf<Bits, Bits>, Mac<Bits, Bits, Bits> {
  private static final String ALGORITHM = "HmacSHA256";
  private static final int LENGTH = 256;

  @Override
  public int outputLength() {
    return LENGTH;
  }

  @Override
  public Domain<Bits> messages() {
    return inputs;
  }

  @Override
  public Domain<Bits> tags() {
    return outputs();
  }

  @Override
  public Bits keyGen() {
    return Sample.bits(LENGTH);
  }

  @Override
  public Bits eval(Bits key, Bits input) {
    try {
      var hmac = javax.crypto.Mac.getInstance(ALGORITHM);
      hmac.init(new SecretKeySpec(key.toBytes(), ALGORITHM));
      return Bits.fromBytes(hmac.doFinal(input.toBytes()));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this JDK refuses " + ALGORITHM, e);
    }
  }

  @Override
  public Bits tag(Bits key, Bits message) {
    return eval(key, message);
  }
}
