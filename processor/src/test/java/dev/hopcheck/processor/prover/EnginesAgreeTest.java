package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hopcheck.check.Verdict;
import dev.hopcheck.internal.check.Checker;
import dev.hopcheck.internal.check.Plan;
import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.processor.prover.replay.ReplayReport.Feature;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The prover never accepts a pair of random games that the exhaustive checker tells apart. */
final class EnginesAgreeTest {
  private static final int PAIRS = Integer.getInteger("hopcheck.pairs", 405);
  private static final long FIRST_SEED = Long.getLong("hopcheck.firstSeed", 0);
  private static final int PAIRS_OF_A_FAMILY = RandomGames.MEMBERS * (RandomGames.MEMBERS - 1) / 2;
  private static final int FAMILIES_AT_ONCE = 50;

  /** Giving up sooner only loses proofs, and keeps the hard pairs from taking all the time. */
  private static final int QUESTIONS = 80;

  private static final Limits SMALL = Limits.STANDARD.with(Limit.WORK, 40_000);

  private final Map<String, Integer> tally = new TreeMap<>();

  @Test
  void theProverSaysYesOnlyWhereTheExhaustiveCheckerDoes() throws ClassNotFoundException {
    long end = FIRST_SEED + (PAIRS + PAIRS_OF_A_FAMILY - 1) / PAIRS_OF_A_FAMILY;
    for (long seed = FIRST_SEED; seed < end; seed += FAMILIES_AT_ONCE) {
      compare(seed, Math.min(end, seed + FAMILIES_AT_ONCE));
      System.out.println("pairs by the prover's verdict and the exhaustive checker's: " + tally);
    }
    int confirmed = tally.getOrDefault("proved, checked", 0);
    assertThat(confirmed).isAtLeast(PAIRS / 3);
    assertThat(confirmed).isAtLeast(4 * tally.getOrDefault("not proved, checked", 0));
    assertThat(tally.getOrDefault("not proved, failed", 0)).isAtLeast(PAIRS / 6);
  }

  @Test
  void soItDoesAtPrimeOrdersAndWithAOneToOneMethod() throws ClassNotFoundException {
    int pairs = PAIRS / 10;
    List<String> sources =
        LongStream.range(FIRST_SEED, FIRST_SEED + pairs).mapToObj(FieldGames::pair).toList();
    Unchecked batch = Unchecked.plain(FieldGames.PRELUDE + String.join("", sources));
    for (int i = 0; i < pairs; i++) {
      Plan plan = batch.planWithoutHarness("demo.F" + (FIRST_SEED + i), "f", "g");
      boolean proved = batch.prove(plan, QUESTIONS).isComplete();
      Plan small = new Plan(plan.theorem(), plan.parameters(), List.of("g = 2..5"), 1, SMALL);
      Verdict verdict = Checker.check(small, hop -> false).verdict();
      if (proved) {
        assertWithMessage("%s", sources.get(i)).that(verdict).isNotEqualTo(Verdict.FAILED);
      }
      tally.merge((proved ? "proved, " : "not proved, ") + verdict, 1, Integer::sum);
    }
    batch.close();
    System.out.println("pairs at prime orders: " + tally);
    assertThat(tally.getOrDefault("proved, checked", 0)).isAtLeast(pairs / 5);
    assertThat(tally.getOrDefault("not proved, failed", 0)).isAtLeast(pairs / 6);
  }

  @Test
  void soItDoesOnLoopsOverLists() throws ClassNotFoundException {
    int pairs = PAIRS / 25;
    List<String> sources =
        LongStream.range(FIRST_SEED, FIRST_SEED + pairs).mapToObj(LoopGames::pair).toList();
    Unchecked batch = Unchecked.plain(LoopGames.PRELUDE + String.join("", sources));
    for (int i = 0; i < pairs; i++) {
      Plan plan = batch.planWithoutHarness("demo.F" + (FIRST_SEED + i), "n", "k");
      Findings findings = batch.prove(plan, 10 * QUESTIONS);
      boolean proved = findings.isComplete();
      Plan small = new Plan(plan.theorem(), plan.parameters(), List.of("n = 2, k = 1"), 1, SMALL);
      Verdict verdict = Checker.check(small, hop -> false).verdict();
      if (proved) {
        assertWithMessage("%s", sources.get(i)).that(verdict).isNotEqualTo(Verdict.FAILED);
        assertWithMessage("%s", sources.get(i)).that(findings.replay().mismatches()).isEmpty();
        assertThat(findings.replay().checked()).containsKey(Feature.COUNTED_LOOP);
      }
      tally.merge((proved ? "proved, " : "not proved, ") + verdict, 1, Integer::sum);
    }
    batch.close();
    System.out.println("pairs of loops: " + tally);
    assertThat(tally.getOrDefault("proved, checked", 0)).isAtLeast(pairs / 4);
    assertThat(tally.getOrDefault("not proved, failed", 0)).isAtLeast(pairs / 6);
  }

  private void compare(long firstSeed, long endSeed) throws ClassNotFoundException {
    StringBuilder source = new StringBuilder(RandomGames.PRELUDE);
    Map<String, String> theorems = new LinkedHashMap<>();
    for (long seed = firstSeed; seed < endSeed; seed++) {
      List<String> games = RandomGames.family(seed);
      games.forEach(source::append);
      for (int left = 0; left < games.size(); left++) {
        for (int right = 0; right < games.size(); right++) {
          if (left != right && (left < right) == ((left + right) % 2 == 0)) {
            String name = "T" + seed + "_" + left + right;
            source.append(RandomGames.theorem(name, seed, left, right));
            theorems.put(name, name + "\n" + games.get(left) + "\n" + games.get(right));
          }
        }
      }
    }
    Unchecked batch = Unchecked.plain(source.toString());
    for (Map.Entry<String, String> theorem : theorems.entrySet()) {
      Plan plan = batch.planWithoutHarness("demo." + theorem.getKey(), "f", "kappa", "q");
      boolean proved = batch.prove(plan, QUESTIONS).isComplete();
      Verdict verdict = run(plan, proved && theorem.getKey().endsWith("5"));
      if (proved) {
        assertWithMessage("%s", theorem.getValue()).that(verdict).isNotEqualTo(Verdict.FAILED);
      }
      tally.merge((proved ? "proved, " : "not proved, ") + verdict, 1, Integer::sum);
    }
    batch.close();
  }

  /** Some proved pairs with a twist are run at a second size too, as far as the budget goes. */
  private static Verdict run(Plan plan, boolean larger) {
    Plan small = new Plan(plan.theorem(), plan.parameters(), List.of("kappa = 1, q = 3"), 2, SMALL);
    Verdict verdict = Checker.check(small, hop -> false).verdict();
    boolean failsLater =
        larger
            && verdict.passes()
            && Checker.check(small.at(List.of("kappa = 2, q = 2")), hop -> false).verdict()
                == Verdict.FAILED;
    return failsLater ? Verdict.FAILED : verdict;
  }
}
