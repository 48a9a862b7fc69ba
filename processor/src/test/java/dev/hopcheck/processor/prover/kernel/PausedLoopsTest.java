package dev.hopcheck.processor.prover.kernel;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.processor.prover.Unchecked;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Term;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Evidence for a loop that pauses, with one part forged. */
final class PausedLoopsTest {
  private static Unchecked.Searched cbc() throws IOException {
    String source = Files.readString(Path.of("src/test/resources/still-proved/TurnsOfCbc.java"));
    return Unchecked.snippet(source.substring(source.indexOf("@GameHop")))
        .search("demo.TurnsOfCbc");
  }

  private static String gaps(
      Unchecked.Searched theorem, UnaryOperator<Term> turns, UnaryOperator<Rewrites> rewrites) {
    Map<ProofObligation, Evidence> forged = new LinkedHashMap<>(theorem.certificate().evidence());
    forged.replaceAll(
        (obligation, evidence) ->
            evidence instanceof Evidence.Simulation s && obligation.goal() instanceof Goal.Near
                ? new Evidence.Simulation(
                    s.loops(),
                    rewrites.apply(s.rewrites()),
                    s.functions(),
                    s.spared(),
                    s.opening(),
                    s.locations(),
                    s.charges(),
                    turns.apply(s.mostTurns()))
                : evidence);
    return theorem
        .check(new Certificate(theorem.certificate().derivations(), forged))
        .gaps()
        .toString();
  }

  @Test
  void eachSideConditionRefusesByItself() throws IOException {
    Unchecked.Searched cbc = cbc();
    assertThat(gaps(cbc, n -> n, same -> same)).isEqualTo("{}");
    assertThat(gaps(cbc, n -> Ints.minus(n, Ints.ONE), same -> same)).contains("more turns");
    Term moving = Ints.plus(QueryCounters.variable(TurnCounters.TURNS), Ints.ONE);
    assertThat(gaps(cbc, n -> Ints.plus(n, moving), same -> same)).contains("more turns");
    assertThat(gaps(cbc, n -> Ints.plus(n, Ints.ONE), same -> same))
        .contains("more than the error term");
    assertThat(
            gaps(
                cbc,
                n -> n,
                own -> new Rewrites(own.tables(), false, false, List.of(), Set.of("any table"))))
        .contains("where loops pause");
  }
}
