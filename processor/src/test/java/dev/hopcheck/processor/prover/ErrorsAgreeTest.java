package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hopcheck.internal.check.Checker;
import dev.hopcheck.internal.check.Plan;
import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.runtime.Fraction;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Whatever bound the prover finds for a random pair of games, the best adversary stays within it.
 * {@code -Dhopcheck.pairs} sets how many are tried.
 */
final class ErrorsAgreeTest {
  private static final int PAIRS = Integer.getInteger("hopcheck.pairs", 20);
  private static final int BATCH = 20;
  private static final int QUESTIONS = 250;
  private static final Pattern FOUND = Pattern.compile("bounds the bad events by (.*), and cannot");

  private static final List<String> BOUNDS =
      List.of(
          ".upTo(q)",
          ".upTo(\"one\", p).upTo(\"two\", q)",
          ".upTo(q).upTo(\"two\", p)",
          ".upTo(\"one\", q).upTo(\"two\", p)");

  private final Map<String, Integer> counts = new TreeMap<>();

  @Test
  void noAdversaryBeatsAProvedBound() {
    Random random = new Random(Long.getLong("hopcheck.seed", 6));
    Random secrets = new Random(Long.getLong("hopcheck.seed", 41));
    for (int done = 0; done < PAIRS; done += BATCH) {
      List<String> sources = new ArrayList<>();
      for (int i = 0; i < BATCH; i++) {
        String bounds = BOUNDS.get(i % BOUNDS.size());
        String plain = UnluckyGames.theorem("Pair" + i, random, bounds, false);
        // Its own generator keeps the other pairs as they are, whichever ones hide keys.
        sources.add(hides(i) ? UnluckyGames.theorem("Pair" + i, secrets, bounds, true) : plain);
      }
      Unchecked classes = Unchecked.snippet(String.join("\n", sources));
      for (int i = 0; i < BATCH; i++) {
        Plan plan = classes.plan("demo.Pair" + i);
        String result = compare(classes.prove(plan, QUESTIONS), plan, sources.get(i));
        counts.merge((hides(i) ? "hidden, " : "") + result, 1, Integer::sum);
      }
      classes.close();
    }
    System.out.println(counts);
    assertThat(counts.keySet()).containsAtLeast("bounded", "not bounded", "hidden, bounded");
  }

  private static boolean hides(int pair) {
    return pair % 5 == 0;
  }

  private static String compare(Findings findings, Plan plan, String source) {
    Optional<String> formula =
        findings.isComplete()
            ? Optional.of("0")
            : FOUND
                .matcher(findings.reasonFor("1").message())
                .results()
                .map(match -> match.group(1))
                .findFirst();
    if (formula.isEmpty()) {
      return "not bounded";
    }
    String result = "bounded, and not compared";
    // With no bound on all, the adversary asks p queries more.
    int fewer = source.contains(".upTo(q)") ? 0 : 1;
    for (int[] size : new int[][] {{1, 1}, {1, 2}, {2, 1}, {2, 2}, {2, 3}, {3, 2}, {3, 3}}) {
      int q = size[1] - fewer;
      if (q == 0) {
        continue;
      }
      Fraction bound = new Formula(formula.get(), size[0], q).sum();
      if (bound.compareTo(Fraction.ONE) >= 0) {
        continue;
      }
      Plan small =
          plan.at(List.of("kappa = " + size[0] + ", p = 1, q = " + q))
              .within(Limits.STANDARD.with(Limit.WORK, 1_000_000));
      Optional<Failure> failure = Checker.check(small, hop -> false).hops().get(0).failure();
      if (failure.isPresent() && failure.get().tag() == Tag.LIMIT) {
        break;
      }
      Fraction best =
          failure
              .map(
                  one ->
                      one.adversary()
                          .orElseThrow(() -> new AssertionError(one + source))
                          .advantage())
              .orElse(Fraction.ZERO);
      assertWithMessage("%s at %s for\n%s", formula.get(), Arrays.toString(size), source)
          .that(best)
          .isAtMost(bound);
      if (!result.endsWith("reached")) {
        result = best.signum() > 0 && best.equals(bound) ? "bounded, and reached" : "bounded";
      }
    }
    return result;
  }

  /** Evaluates a bound as the prover prints it. */
  private static final class Formula {
    private final Deque<String> tokens = new ArrayDeque<>();

    Formula(String text, int kappa, int q) {
      Pattern.compile("\\d+|\\S")
          .matcher(text.replace("kappa", "" + kappa).replace("p", "1").replace("q", "" + q))
          .results()
          .forEach(token -> tokens.add(token.group()));
    }

    Fraction sum() {
      Fraction sum = product();
      while (isNext("+", "-")) {
        sum = tokens.remove().equals("+") ? sum.plus(product()) : sum.minus(product());
      }
      return sum;
    }

    private Fraction product() {
      Fraction product = factor();
      while (isNext("*", "/")) {
        product = tokens.remove().equals("*") ? product.times(factor()) : product.over(factor());
      }
      return product;
    }

    private Fraction factor() {
      String token = tokens.remove();
      if (token.equals("(")) {
        Fraction inside = sum();
        tokens.remove();
        return inside;
      }
      if (isNext("^")) {
        tokens.remove();
        return Fraction.of(
            new BigInteger(token).pow(factor().numerator().intValueExact()), BigInteger.ONE);
      }
      return Fraction.of(Long.parseLong(token), 1);
    }

    private boolean isNext(String... signs) {
      return !tokens.isEmpty() && List.of(signs).contains(tokens.element());
    }
  }
}
