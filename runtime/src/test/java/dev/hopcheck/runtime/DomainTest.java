package dev.hopcheck.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class DomainTest {
  record Cell(int row, Bits bits) {
    Cell {
      row = Math.abs(row);
    }

    @Override
    public String toString() {
      return row + ":" + bits;
    }
  }

  private static <T> void check(Domain<T> domain, String elements, T outsider) {
    List<T> all = domain.elements();
    assertThat(all.toString()).isEqualTo(elements);
    assertThat(domain.size()).isEqualTo(BigInteger.valueOf(all.size()));
    for (int i = 0; i < all.size(); i++) {
      assertThat(domain.indexOf(all.get(i))).hasValue(BigInteger.valueOf(i));
    }
    assertThat(domain.contains(outsider)).isFalse();
  }

  @Test
  void eachKindListsAndFindsItsElements() {
    check(Domain.range(-1, 1), "[-1, 0, 1]", 2);
    check(Domain.bits(2), "[00, 01, 10, 11]", Bits.of("0"));
    check(Domain.bitsUpTo(1), "[\"\", 0, 1]", Bits.of("00"));
    check(Domain.blocksUpTo(1, 2), "[\"\", 00, 01, 10, 11]", Bits.of("0"));
    check(Domain.blocksUpTo(2, 1), "[\"\", 0, 1, 00, 01, 10, 11]", Bits.of("000"));
    check(
        Domain.listsUpTo(2, Domain.range(1, 2)),
        "[[], [1], [2], [1, 1], [1, 2], [2, 1], [2, 2]]",
        List.of(3));
    check(Domain.listsUpTo(2, Domain.range(7, 7)), "[[], [7], [7, 7]]", List.of(7, 7, 7));
    check(Domain.residues(3), "[0, 1, 2]", Residue.of(0, 4));
    check(new Group(2).elements(), "[g^0, g^1]", new Group(3).identity());
    check(new Group(3).nonzeroExponents(), "[1, 2]", Residue.of(0, 3));
    check(
        Domain.records(Cell.class, Domain.range(0, 1), Domain.bits(1)),
        "[0:0, 0:1, 1:0, 1:1]",
        new Cell(2, Bits.of("0")));
    check(Domain.of(List.of("b", "a")), "[b, a]", "c");
    check(
        Domain.pairs(Domain.range(0, 1), Domain.range(5, 7)),
        "[(0, 5), (0, 6), (0, 7), (1, 5), (1, 6), (1, 7)]",
        new Pair<>(5, 0));
  }

  @Test
  void hugeOnesCanBeSampled() {
    assertThat(Domain.bits(256).size()).isEqualTo(BigInteger.TWO.pow(256));
    assertThat(Domain.bits(256).sample().length()).isEqualTo(256);
    Domain<Integer> ints = Domain.range(Integer.MIN_VALUE, Integer.MAX_VALUE);
    assertThat(ints.get(ints.size().subtract(BigInteger.ONE))).isEqualTo(Integer.MAX_VALUE);
  }

  @Test
  void noneIsEmptyOrListsAValueTwice() {
    assertThrows(IllegalArgumentException.class, () -> Domain.range(1, 0));
    assertThrows(IllegalArgumentException.class, () -> Domain.bits(-1));
    assertThrows(IllegalArgumentException.class, () -> Domain.residues(0));
    assertThrows(IllegalArgumentException.class, () -> Domain.of(List.of()));
    assertThrows(IllegalArgumentException.class, () -> Domain.of(List.of(1, 1)));
  }

  @Test
  void oneOfRecordsIsTheWholeProductOrNothing() {
    Domain<Cell> merged = Domain.records(Cell.class, Domain.range(-1, 1), Domain.bits(0));
    assertThrows(IllegalArgumentException.class, merged::elements);
    assertThrows(IllegalArgumentException.class, () -> Domain.records(Cell.class, Domain.bits(1)));
  }

  @Test
  void thoseMadeAlikeAreEqual() {
    assertThat(new HashSet<>(List.of(Domain.bits(2), Domain.bits(2), Domain.bitsUpTo(2))))
        .hasSize(2);
    assertThat(new HashSet<>(List.of(new Group(3).elements(), Domain.residues(3)))).hasSize(2);
  }
}
