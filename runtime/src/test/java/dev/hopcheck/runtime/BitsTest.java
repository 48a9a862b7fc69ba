package dev.hopcheck.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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

  @Test
  void refusesWhatDoesNotFit() {
    assertThrows(IllegalArgumentException.class, () -> Bits.of("012"));
    assertThrows(IllegalArgumentException.class, () -> Bits.zeros(-1));
    assertThrows(IllegalArgumentException.class, () -> Bits.zeros(1).xor(Bits.zeros(2)));
    assertThrows(IndexOutOfBoundsException.class, () -> Bits.zeros(1).bit(1));
    assertThrows(IndexOutOfBoundsException.class, () -> Bits.zeros(1).slice(0, 2));
  }
}
