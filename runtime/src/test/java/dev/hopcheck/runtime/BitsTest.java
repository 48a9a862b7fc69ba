package dev.hopcheck.runtime;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BitsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "1",
        "0010",
        "1000000000000000000000000000000000000000000000000000000000000000001"
      })
  void printsAsItIsSpelled(String digits) {
    assertThat(Bits.of(digits).toString()).isEqualTo(digits);
    assertThat(Bits.of(digits).length()).isEqualTo(digits.length());
  }

  @Test
  void knowsItsLength() {
    assertThat(Bits.of("00")).isEqualTo(Bits.zeros(2));
    assertThat(Bits.of("00")).isNotEqualTo(Bits.of(false));
    assertThat(Bits.of("")).isEqualTo(Bits.zeros(0));
  }

  @Test
  void operationsAgreeWithThoseOnText() {
    Bits bits = Bits.of("01101");
    assertThat(bits.xor(Bits.of("11000"))).isEqualTo(Bits.of("10101"));
    for (int cut = 0; cut <= 5; cut++) {
      assertThat(bits.slice(0, cut)).isEqualTo(Bits.of("01101".substring(0, cut)));
      assertThat(bits.slice(0, cut).concat(bits.slice(cut, 5))).isEqualTo(bits);
    }
    assertThat(IntStream.range(0, 5).filter(bits::bit).boxed().toList()).containsExactly(1, 2, 4);
  }

  /** Strings of thousands of bits are kept in pieces, which no operation may show. */
  @Test
  void soDoTheyOnLongStrings() {
    Random random = new Random(1);
    for (int longestPart : new int[] {40, 300, 3000}) {
      Bits bits = Bits.zeros(0);
      StringBuilder text = new StringBuilder();
      while (text.length() < 12_000) {
        String part =
            random
                .ints(random.nextInt(longestPart), 0, 2)
                .mapToObj(String::valueOf)
                .collect(joining());
        bits = bits.concat(Bits.of(part));
        text.append(part);
        int from = random.nextInt(text.length() + 1);
        for (int count : new int[] {0, 1, random.nextInt(130), random.nextInt(5000)}) {
          int to = Math.min(text.length(), from + count);
          assertThat(bits.slice(from, to)).isEqualTo(Bits.of(text.substring(from, to)));
        }
      }
      Bits whole = Bits.of(text.toString());
      assertThat(bits).isEqualTo(whole);
      assertThat(bits.hashCode()).isEqualTo(whole.hashCode());
      assertThat(bits.xor(whole)).isEqualTo(Bits.zeros(text.length()));
      assertThat(bits.concat(bits).toString()).isEqualTo(text.toString().repeat(2));
      for (int i = 0; i < text.length(); i++) {
        assertThat(bits.bit(i)).isEqualTo(text.charAt(i) == '1');
      }
    }
  }

  /** If each turn copied the string, this would take minutes. */
  @Test
  @Timeout(30)
  void takesMegabytesApartAndJoinsThemBlockByBlock() {
    byte[] bytes = new byte[4 << 20];
    new Random(2).nextBytes(bytes);
    Bits whole = Bits.fromBytes(bytes);
    Bits joined = Bits.zeros(0);
    for (int at = 0; at < whole.length(); at += 128) {
      joined = joined.concat(whole.slice(at, at + 128));
    }
    assertThat(Arrays.mismatch(joined.toBytes(), bytes)).isEqualTo(-1);
  }

  @ParameterizedTest
  @CsvSource({
    "'', ''",
    "00, 00000000",
    "80, 10000000",
    "ff01, 1111111100000001",
    "000080, 000000000000000010000000"
  })
  void bytesHaveTheirHighestBitFirst(String hex, String digits) {
    byte[] bytes = HexFormat.of().parseHex(hex);
    assertThat(Bits.fromBytes(bytes)).isEqualTo(Bits.of(digits));
    assertThat(Bits.of(digits).toBytes()).isEqualTo(bytes);
  }

  @Test
  void sharesNoArray() {
    byte[] bytes = {1};
    Bits bits = Bits.fromBytes(bytes);
    bytes[0] = 2;
    bits.toBytes()[0] = 3;
    assertThat(bits).isEqualTo(Bits.of("00000001"));
  }

  @Test
  void givesOnlyWholeBytes() {
    assertThat(assertThrows(IllegalStateException.class, () -> Bits.zeros(12).toBytes()))
        .hasMessageThat()
        .contains("length 12 is not whole bytes");
  }

  @Test
  void refusesWhatDoesNotFit() {
    assertThrows(IllegalArgumentException.class, () -> Bits.of("012"));
    assertThrows(IllegalArgumentException.class, () -> Bits.zeros(-1));
    assertThrows(
        IllegalArgumentException.class, () -> Bits.zeros(1 << 30).concat(Bits.zeros(1 << 30)));
    assertThrows(IllegalArgumentException.class, () -> Bits.zeros(1).xor(Bits.zeros(2)));
    assertThrows(IndexOutOfBoundsException.class, () -> Bits.zeros(1).bit(1));
    assertThrows(IndexOutOfBoundsException.class, () -> Bits.zeros(1).slice(0, 2));
  }
}
