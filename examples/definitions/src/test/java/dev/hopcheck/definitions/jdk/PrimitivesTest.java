package dev.hopcheck.definitions.jdk;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The adapters give the standards' known answers, and keep the promises that theorems rely on. */
final class PrimitivesTest {
  static Bits hex(String digits) {
    return Bits.fromBytes(HexFormat.of().parseHex(digits));
  }

  private static Bits text(String ascii) {
    return Bits.fromBytes(ascii.getBytes(US_ASCII));
  }

  /** FIPS 197, appendix C. */
  @ParameterizedTest
  @CsvSource({
    "128, 69c4e0d86a7b0430d8cdb78070b4c55a",
    "192, dda97ca4864cdfe06eaf70a0ec0d7191",
    "256, 8ea2b7ca516745bfeafc49904b496089"
  })
  void aes(int keyLength, String enciphered) {
    Aes aes = new Aes(keyLength);
    Bits key =
        hex("000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f").slice(0, keyLength);
    Bits block = hex("00112233445566778899aabbccddeeff");
    assertThat(aes.eval(key, block)).isEqualTo(hex(enciphered));
    assertThat(aes.invert(key, hex(enciphered))).isEqualTo(block);
  }

  /** RFC 4231, test case 2. */
  @Test
  void hmac() {
    HmacSha256 hmac = new HmacSha256(Domain.blocksUpTo(100, 8));
    Bits message = text("what do ya want for nothing?");
    Bits tag = hex("5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843");
    assertThat(hmac.eval(text("Jefe"), message)).isEqualTo(tag);
    assertThat(hmac.tag(text("Jefe"), message)).isEqualTo(tag);
    assertThat(hmac.tags().contains(tag)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "SHA_256, ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
    "SHA3_256, 3a985da74fe225b2045c172d6bd390bd855f086e3e9d525b46bfe24511431532"
  })
  void hashes(Sha sha, String digest) {
    assertThat(sha.hash(text("abc"))).isEqualTo(hex(digest));
    assertThat(sha.digests().contains(hex(digest))).isTrue();
  }

  /** The nonce stands in the block as it is, so only two counters could share one. */
  @Test
  void theLayoutIsOneToOne() {
    NonceThenCounter layout = new NonceThenCounter(1 << 15);
    Bits nonce = layout.nonces().sample();
    List<Bits> blocks =
        IntStream.range(0, 1 << 15).mapToObj(i -> layout.pack(new Pair<>(nonce, i))).toList();
    assertThat(blocks.stream().allMatch(layout.blocks()::contains)).isTrue();
    assertThat(blocks.stream().map(block -> block.slice(0, 96)).distinct().toList())
        .containsExactly(nonce);
    assertThat(blocks.stream().distinct().count()).isEqualTo(1 << 15);
  }

  /** Uniform keys fail this with a probability below 2^-100. */
  @Test
  void everyBitOfAKeyVaries() {
    Aes aes = new Aes(256);
    HmacSha256 hmac = new HmacSha256(aes.inputs());
    assertThat(aes.inputs().size()).isEqualTo(BigInteger.TWO.pow(128));
    for (Stream<Bits> drawn :
        List.of(Stream.generate(aes::keyGen), Stream.generate(hmac::keyGen))) {
      List<Bits> keys = drawn.limit(128).toList();
      assertThat(keys).containsNoDuplicates();
      for (int i = 0; i < 256; i++) {
        int index = i;
        assertThat(keys.stream().map(key -> key.bit(index)).distinct().count()).isEqualTo(2);
      }
    }
  }

  @Test
  void refuseWhatIsOutsideTheirDomains() {
    Aes aes = new Aes(256);
    Bits block = Bits.zeros(128);
    assertThrows(IllegalArgumentException.class, () -> new Aes(64));
    assertThrows(IllegalArgumentException.class, () -> aes.eval(Bits.zeros(128), block));
    assertThrows(IllegalArgumentException.class, () -> aes.eval(aes.keyGen(), Bits.zeros(256)));
    assertThrows(IllegalArgumentException.class, () -> new NonceThenCounter((1 << 15) + 1));
    assertThrows(
        IllegalArgumentException.class, () -> new NonceThenCounter(1).pack(new Pair<>(block, 0)));
    assertThrows(IllegalStateException.class, () -> Sha.SHA_256.hash(Bits.of(true)));
  }
}
