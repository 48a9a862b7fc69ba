package dev.hopcheck.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hopcheck.internal.run.CoinTape;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.internal.run.Run;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class SampleTest {
  private static final Domain<Integer> THREE = Domain.range(0, 2);

  private static String distribution(Supplier<?> draw) {
    Map<String, Fraction> weights = new TreeMap<>();
    return Run.with(
        Limits.STANDARD,
        run -> {
          CoinTape.forEachOutcome(
              tape ->
                  weights.merge(
                      run.call(tape, draw).toString(), tape.probability(), Fraction::plus));
          return weights.toString();
        });
  }

  @Test
  void drawsAreUniform() {
    assertThat(distribution(Sample::bit)).isEqualTo("{false=1/2, true=1/2}");
    assertThat(distribution(() -> Sample.bits(2))).isEqualTo("{00=1/4, 01=1/4, 10=1/4, 11=1/4}");
  }

  @Test
  void aDrawMayDependOnAnEarlierOne() {
    assertThat(distribution(() -> Sample.below(1 + Sample.below(3))))
        .isEqualTo("{0=11/18, 1=5/18, 2=1/9}");
  }

  @Test
  void outsideIgnoresRepeatsAndStrangers() {
    assertThat(distribution(() -> Sample.outside(Domain.range(0, 4), List.of(3, 0, 3, 9))))
        .isEqualTo("{1=1/3, 2=1/3, 4=1/3}");
    assertThrows(IllegalArgumentException.class, () -> Sample.outside(THREE, List.of(0, 1, 2)));
  }

  @Test
  void aCompletedFunctionKeepsItsCacheAndIsUniformElsewhere() {
    assertThat(
            distribution(
                () -> {
                  var f = Sample.completing(Map.of(1, 0), THREE, Domain.range(0, 1));
                  return "" + f.apply(0) + f.apply(1) + f.apply(2) + f.apply(0);
                }))
        .isEqualTo("{0000=1/4, 0010=1/4, 1001=1/4, 1011=1/4}");
  }

  @Test
  void outsideACheckARandomFunctionMayBeHuge() {
    RandomFunction<Bits, Bits> f = Sample.function(Domain.bits(128), Domain.bits(128));
    Bits first = f.apply(Bits.zeros(128));
    assertThat(f.apply(Bits.zeros(127).concat(Bits.of(true)))).isNotEqualTo(first);
    assertThat(f.apply(Bits.zeros(128))).isEqualTo(first);
    assertThrows(IllegalArgumentException.class, () -> f.apply(Bits.zeros(1)));
  }
}
