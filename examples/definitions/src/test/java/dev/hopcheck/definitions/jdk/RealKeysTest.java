package dev.hopcheck.definitions.jdk;

import static com.google.common.truth.Truth.assertThat;
import static dev.hopcheck.definitions.jdk.PrimitivesTest.hex;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hopcheck.definitions.CbcMode;
import dev.hopcheck.definitions.CounterCipher;
import dev.hopcheck.definitions.CounterLayout;
import dev.hopcheck.definitions.CounterMode;
import dev.hopcheck.definitions.EncryptThenMac;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import dev.hopcheck.runtime.Sample;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The very constructions that the theorems are about, over the JDK's primitives. */
@Timeout(60)
final class RealKeysTest {
  private static final Aes AES = new Aes(128);
  private static final CounterMode<Bits, Bits> CTR =
      new CounterMode<>(new CounterCipher<>(AES, new NonceThenCounter(1 << 15)));
  private static final CbcMode<Bits> CBC = new CbcMode<>(AES, 1 << 17);

  /** The key and the message of NIST SP 800-38A, appendix F. */
  private static final Bits NIST_KEY = hex("2b7e151628aed2a6abf7158809cf4f3c");

  private static final Bits NIST_MESSAGE =
      hex(
          "6bc1bee22e409f96e93d7e117393172aae2d8a571e03ac9c9eb76fac45af8e51"
              + "30c81c46a35ce411e5fbc1191a0a52eff69f2445df4f9b17ad2b417be66c3710");

  /** That appendix does not count from 0. */
  private record CountingFrom(int first, int counters) implements CounterLayout<Bits> {
    @Override
    public Domain<Bits> nonces() {
      return Domain.bits(96);
    }

    @Override
    public int blockLength() {
      return 128;
    }

    @Override
    public Bits pack(Pair<Bits, Integer> pair) {
      byte[] counter = ByteBuffer.allocate(4).putInt(first + pair.second()).array();
      return pair.first().concat(Bits.fromBytes(counter));
    }
  }

  private static byte[] jdk(String mode, Bits key, Bits iv, Bits message)
      throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/" + mode + "/NoPadding");
    cipher.init(
        Cipher.ENCRYPT_MODE,
        new SecretKeySpec(key.toBytes(), "AES"),
        new IvParameterSpec(iv.toBytes()));
    return cipher.doFinal(message.toBytes());
  }

  /** Does not print megabytes if they differ. */
  private static void assertSame(Bits actual, byte[] expected) {
    assertThat(Arrays.mismatch(actual.toBytes(), expected)).isEqualTo(-1);
  }

  private static Bits flip(Bits bits, int index) {
    return bits.xor(
        Bits.zeros(index).concat(Bits.of(true)).concat(Bits.zeros(bits.length() - index - 1)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 15, 16, 17, 4099, 512 << 10})
  void counterModeGivesTheBytesOfTheJdk(int bytes) throws GeneralSecurityException {
    Bits key = CTR.keyGen();
    Bits nonce = CTR.nonces().sample();
    Bits message = Sample.bits(8 * bytes);
    Bits ciphertext = CTR.encrypt(key, nonce, message);
    assertSame(ciphertext, jdk("CTR", key, nonce.concat(Bits.zeros(32)), message));
    assertSame(CTR.decrypt(key, nonce, ciphertext).orElseThrow(), message.toBytes());
  }

  @Test
  void counterModeRefusesAMessageThatOutrunsItsCounter() {
    var mode = new CounterMode<>(new CounterCipher<>(AES, new NonceThenCounter(2)));
    Bits nonce = mode.nonces().sample();
    assertThrows(
        IllegalArgumentException.class, () -> mode.encrypt(NIST_KEY, nonce, Bits.zeros(257)));
    assertThat(mode.decrypt(NIST_KEY, nonce, Bits.zeros(257))).isEmpty();
  }

  @Test
  void counterModeGivesTheNistVector() {
    var mode = new CounterMode<>(new CounterCipher<>(AES, new CountingFrom(0xfcfdfeff, 4)));
    assertThat(mode.encrypt(NIST_KEY, hex("f0f1f2f3f4f5f6f7f8f9fafb"), NIST_MESSAGE))
        .isEqualTo(
            hex(
                "874d6191b620e3261bef6864990db6ce9806f66b7970fdff8617187bb9fffdff"
                    + "5ae4df3edbd5d35e5b4f09020db03eab1e031dda2fbe03d1792170a0f3009cee"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 16, 48, 2 << 20})
  void cbcGivesTheBytesOfTheJdk(int bytes) throws GeneralSecurityException {
    Bits key = CBC.keyGen();
    Bits message = Sample.bits(8 * bytes);
    Bits ciphertext = CBC.encrypt(key, message);
    assertSame(
        ciphertext.slice(128, ciphertext.length()),
        jdk("CBC", key, ciphertext.slice(0, 128), message));
    assertSame(CBC.decrypt(key, ciphertext).orElseThrow(), message.toBytes());
  }

  /** Encryption draws its own IV, so only decryption can be given the vector's. */
  @Test
  void cbcDecryptsTheNistVector() {
    Bits ciphertext =
        hex(
            "000102030405060708090a0b0c0d0e0f"
                + "7649abac8119b246cee98e9b12e9197d5086cb9b507219ee95db113a917678b2"
                + "73bed6b8e3c1743b7116e69e222295163ff1caa1681fac09120eca307586e1a7");
    assertThat(CBC.decrypt(NIST_KEY, ciphertext)).hasValue(NIST_MESSAGE);
  }

  @Test
  void cbcDrawsANewIvEachTime() {
    assertThat(CBC.encrypt(NIST_KEY, NIST_MESSAGE))
        .isNotEqualTo(CBC.encrypt(NIST_KEY, NIST_MESSAGE));
  }

  @Test
  void encryptThenMacDecryptsAndRejectsEachChangedBit() {
    var scheme = new EncryptThenMac<>(CBC, new HmacSha256(CBC.ciphertexts()));
    Pair<Bits, Bits> key = scheme.keyGen();
    Pair<Bits, Bits> sent = scheme.encrypt(key, NIST_MESSAGE);
    assertThat(scheme.decrypt(key, sent)).hasValue(NIST_MESSAGE);
    for (int i = 0; i < sent.first().length(); i++) {
      assertThat(scheme.decrypt(key, new Pair<>(flip(sent.first(), i), sent.second()))).isEmpty();
    }
    for (int i = 0; i < sent.second().length(); i++) {
      assertThat(scheme.decrypt(key, new Pair<>(sent.first(), flip(sent.second(), i)))).isEmpty();
    }
    assertThat(scheme.decrypt(scheme.keyGen(), sent)).isEmpty();
  }
}
