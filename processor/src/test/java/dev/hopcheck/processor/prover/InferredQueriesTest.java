package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.testing.compile.JavaFileObjects;
import dev.hopcheck.processor.Build;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code Proof.innerQueries()} is proposed by the costs, and checked like a written number. */
final class InferredQueriesTest {
  private static final String LEMMA = "cases.InferredQueries$Lemma";

  @Test
  void givesTheBoundThatAWrittenCountWould() {
    Build build =
        Build.ofCase("InferredQueries")
            .failsWith("query-bound", "innerQueries() is not inferred", "the queries to rings");
    assertThat(build.verdict("Lemma")).isEqualTo("proved");
    assertThat(build.report("Lemma").get("errorTerm").getAsString()).isEqualTo("2 * q / n");
    assertThat(build.verdict("Nested")).isEqualTo("proved");
    assertThat(build.report("Nested").get("errorTerm").getAsString()).isEqualTo("4 * q / n");
    assertThat(build.bound("Assumed")).containsExactly("1 Alarm(3) up to 4 queries to rings");
  }

  @Test
  void aProposalDecidesNoClaimAndIsOneForBothEngines() {
    Build build =
        Build.ofCase("InferredMisused").failsWith("query-bound", "innerQueries() is not inferred");
    assertThat(build.report("ChoosesClaim").toString()).contains("own claim depends on it");
    assertThat(build.report("ChangesParameter").toString()).contains("changes its parameter q");
    assertThat(build.verdict("ChoosesHops")).isEqualTo("proved");
  }

  @Test
  void aWrongProposalProvesNothing() {
    Unchecked classes =
        Unchecked.files(List.of(JavaFileObjects.forResource("cases/InferredQueries.java")));
    // It is enough for every q up to 500.
    Unchecked.Searched tooLow =
        classes.search(
            LEMMA,
            Ints.of(1000),
            stops -> assertThat(stops.toString()).contains("too many queries"));
    assertThat(tooLow.check(tooLow.certificate()).isTheorem()).isFalse();

    Term variable = Symbol.within(Name.root("x"), Symbol.Role.VARIABLE, Interval.of(1, 9)).apply();
    assertThat(
            assertThrows(Stop.class, () -> classes.search(LEMMA, variable, stops -> {})).reason())
        .contains("more than the parameters");
    assertThat(
            assertThrows(Stop.class, () -> classes.search(LEMMA, Ints.of(1L << 31), stops -> {}))
                .reason())
        .contains("may overflow");
  }
}
