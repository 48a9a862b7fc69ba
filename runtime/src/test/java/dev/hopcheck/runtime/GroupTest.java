package dev.hopcheck.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 4, 5})
  void powersOfTheGeneratorObeyTheLawsOfExponents(int order) {
    Group group = new Group(order);
    Group.Element g = group.generator();
    List<Residue> exponents = group.exponents().elements();
    assertThat(exponents.stream().map(g::pow).toList())
        .containsExactlyElementsIn(group.elements().elements());
    for (Residue a : exponents) {
      assertThat(g.pow(a).times(g.pow(a).inverse())).isEqualTo(group.identity());
      for (Residue b : exponents) {
        assertThat(g.pow(a).times(g.pow(b))).isEqualTo(g.pow(a.plus(b)));
        assertThat(g.pow(a).pow(b)).isEqualTo(g.pow(a.times(b)));
      }
    }
  }

  @Test
  void residuesDoNotOverflow() {
    Residue minusOne = Residue.of(-1, Integer.MAX_VALUE);
    assertThat(minusOne.times(minusOne).value()).isEqualTo(1);
    assertThat(minusOne.plus(minusOne).negate().value()).isEqualTo(2);
    assertThat(minusOne.negate().minus(minusOne).value()).isEqualTo(2);
  }

  @Test
  void ordersDoNotMix() {
    assertThrows(IllegalArgumentException.class, () -> Residue.of(1, 2).plus(Residue.of(1, 3)));
    assertThrows(
        IllegalArgumentException.class,
        () -> new Group(2).generator().times(new Group(3).generator()));
    assertThrows(IllegalArgumentException.class, () -> new Group(0));
  }
}
