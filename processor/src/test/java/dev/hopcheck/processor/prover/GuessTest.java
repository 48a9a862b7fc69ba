package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.search.Guess;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A guess must mean the same before a query and after it. */
final class GuessTest {
  private static final Name ROOT = Name.root("");
  private static final Term COUNT =
      Symbol.of(ROOT.child("count"), Symbol.Role.VARIABLE, Sort.INT).apply();
  private static final Guess.Arrival ARRIVAL =
      new Guess.Arrival(List.of(COUNT), List.of(Ints.ONE), List.of());

  private static Term goalOfCountEquals(Symbol.Role role) {
    return Guess.of(Logic.equal(COUNT, Symbol.of(ROOT.child("other"), role, Sort.INT).apply()))
        .goal()
        .apply(ARRIVAL);
  }

  @Test
  void itMayMentionParameters() {
    Term other = Symbol.of(ROOT.child("other"), Symbol.Role.PARAMETER, Sort.INT).apply();
    assertThat(goalOfCountEquals(Symbol.Role.PARAMETER)).isEqualTo(Logic.equal(Ints.ONE, other));
  }

  @Test
  void itIsNeverShownIfItMentionsWhatTheArrivalDoesNotUpdate() {
    assertThat(goalOfCountEquals(Symbol.Role.VARIABLE)).isEqualTo(Logic.FALSE);
    assertThat(goalOfCountEquals(Symbol.Role.DRAW)).isEqualTo(Logic.FALSE);
  }
}
