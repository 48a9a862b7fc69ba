package dev.hopcheck.processor.prover.logic;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

final class WorkBudgetTest {
  @Test
  void givesBackFourTimesTheLimitAndNoMore() {
    WorkBudget work = new WorkBudget(100);
    for (int goal = 0; goal < 5; goal++) {
      work.spend(100);
      work.giveBack(100);
    }
    assertThat(work.spent()).isEqualTo(100);
    assertThrows(Stop.class, () -> work.spend(1));
  }
}
