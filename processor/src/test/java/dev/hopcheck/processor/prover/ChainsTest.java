package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The prover alone on whole proofs: hybrids, assumptions and lemmas, for all parameters. */
final class ChainsTest {
  private static final String GAMES =
      """
      interface Source { int next(int x); }
      @Oracle record Coin(int size, boolean real) implements Source {
        public int next(int x) { return real ? 0 : Sample.below(size); }
        static Claim<Source> of(int size) {
          return Claim.of(CoinGames.coin(size, true), CoinGames.coin(size, false)).query(Source::next, Domain.range(0, size));
        }
      }
      interface Slots { int at(int i); }
      @Reduction record Place(int size, int index, int argument, Source inner) implements Slots {
        public int at(int i) { return i == index ? inner.next(argument) : i < index ? Sample.below(size) : 0; }
      }
      @Oracle record Row(int size, int random) implements Slots {
        public int at(int i) { return i < random ? Sample.below(size) : 0; }
        static Claim<Slots> of(int size, int from, int to) {
          return Claim.of(RowGames.row(size, from), RowGames.row(size, to)).query(Slots::at, Domain.range(0, 1 << 30));
        }
      }
      """;

  private static Findings prove(String chain) {
    return Unchecked.snippet(
            GAMES
                + """
                @GameHop record Step(int size, int i) {
                  Proof<Slots> proof() {
                    return Proof.of(Row.of(size, i, i + 1)).assuming(Coin.of(size))
                        .hop(PlaceGames.place(size, i, 0, CoinGames.coin(size, true)))
                        .hop(PlaceGames.place(size, i, 0, CoinGames.coin(size, false))).qed();
                  }
                }
                @GameHop record Goal(int size, @Range(min = 1, max = 30000) int n, @Range(min = 1, max = 30000) int m) {
                  Chain<Slots, ?> step(Chain<Slots, ?> c, int i, int argument) {
                    return c.hop(PlaceGames.place(size, i, argument, CoinGames.coin(size, true)))
                        .hop(PlaceGames.place(size, i, argument, CoinGames.coin(size, false)));
                  }
                  Proof<?> proof() { %s.qed(); }
                }
                """
                    .formatted(chain))
        .prove("demo.Goal");
  }

  private static Findings hybrid(String length, String step) {
    return prove(
        "return Proof.of(Row.of(size, 0, n)).assuming(Coin.of(size)).hybrid(%s, i -> RowGames.row(size, i), (i, c) -> %s)"
            .formatted(length, step));
  }

  private static List<String> uses(Findings findings) {
    assertThat(findings.stops()).isEmpty();
    return findings.bound().orElseThrow().stream()
        .map(term -> term.uses() + " " + term.assumption())
        .toList();
  }

  @Test
  void aStepIsProvedOnceForEveryIndex() {
    assertThat(uses(hybrid("n", "step(c, i, 0)"))).containsExactly("n Source(size)");
  }

  @Test
  void aStepThatIsWrongOnlyAtIndexSeven() {
    Findings findings = hybrid("n", "step(c, i == 7 ? 8 : i, 0)");
    assertThat(findings.stops().keySet()).containsExactly("2.1", "2.3");
    assertThat(findings.suspects().iterator().next()).contains("n = 8");
  }

  @Test
  void aHybridThatIsShortOnlyAtLargeSizes() {
    assertThat(hybrid("n > 500 ? n - 1 : n", "step(c, i, 0)").stops().keySet())
        .containsExactly("3");
  }

  @Test
  void aReductionThatLeavesTheDomainOnlyAtALargeIndex() {
    assertThat(hybrid("n", "step(c, i, i % 2)").stops()).isEmpty();
    assertThat(hybrid("n", "step(c, i, i / 500)").stops().keySet()).containsExactly("2.2");
  }

  @Test
  void anAssumptionThatIsForAnotherSizeOnlyWhenThatIsLarge() {
    Findings findings =
        prove(
            "return step(Proof.of(Row.of(size, 0, 1)).assuming(Coin.of(Math.min(size, 500))), 0, 0)");
    assertThat(findings.stops().keySet()).containsExactly("2");
  }

  @Test
  void nestedHybridsMultiplyTheirCounts() {
    Findings findings =
        prove(
            """
            return Proof.of(Row.of(size, 0, n * m)).assuming(Coin.of(size))
                .hybrid(n, i -> RowGames.row(size, i * m), (i, c) ->
                    c.hybrid(m, j -> RowGames.row(size, i * m + j), (j, d) -> step(d, i * m + j, 0)))
            """);
    assertThat(uses(findings)).containsExactly("m * n Source(size)");
  }

  @Test
  void aLemmaIsProvedAgainForItsArguments() {
    String chain =
        "return Proof.of(Row.of(size, 0, n)).hybrid(n, i -> RowGames.row(size, i), (i, c) -> c.using(new Step(size, %s)))";
    assertThat(uses(prove(chain.formatted("i")))).containsExactly("n Source(size)");
    assertThat(prove(chain.formatted("i % 500")).stops().keySet()).containsExactly("2.1");
  }

  @Test
  void aBoundedAssumptionMustCoverTheTheoremsBound() {
    String chain = "return Proof.of(Coin.of(size).upTo(n)).assuming(Coin.of(size).upTo(%s))";
    assertThat(prove(chain.formatted("n + 1")).stops()).isEmpty();
    assertThat(prove(chain.formatted("500")).stops().keySet()).containsExactly("1");
  }

  @Test
  void aStepThatReturnsAnotherChain() {
    Findings findings =
        hybrid("n", "Proof.of(Row.of(size, i + 1, i + 1)).hop(RowGames.row(size, i + 1))");
    assertThat(findings.isComplete()).isFalse();
  }

  @Test
  void hybridsThatDependOnHowOftenTheyAreMade() {
    Findings findings =
        prove(
            """
            int[] made = {0};
            return Proof.of(Row.of(size, 0, 0)).hybrid(n, i -> RowGames.row(size, made[0]++ / 500), (i, c) -> c)
            """);
    assertThat(findings.isComplete()).isFalse();
  }
}
