package dev.hopcheck.processor.checking;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.processor.Build;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the exhaustive checker makes of hints. The theorems have no parameters. */
class HintsTest {
  /** For true invariants that the prover cannot show, and would report. */
  private static final String CHECKER_ALONE = "-Ahopcheck.prover=false";

  private static final String GAMES =
      """
      interface Cell { int get(int x); }
      @Oracle static final class Plain implements Cell {
        final RandomFunction<Integer, Integer> f = Sample.function(Domain.range(0, 1), Domain.range(0, 1));
        final Set<Integer> asked = new HashSet<>();
        public int get(int x) { asked.add(x); return f.apply(x); }
      }
      @Oracle static final class Flipped implements Cell {
        final RandomFunction<Integer, Integer> f = Sample.function(Domain.range(0, 1), Domain.range(0, 1));
        final Map<Integer, Integer> told = new HashMap<>();
        public int get(int x) { told.put(x, 1 - f.apply(x)); return told.get(x); }
      }
      @Oracle record Fresh() implements Cell { public int get(int x) { return Sample.below(2); } }
      @Oracle static final class Fair implements Cell {
        final int coin = Sample.below(2);
        public int get(int x) { return 0; }
      }
      @Oracle static final class Skewed implements Cell {
        final int coin = Sample.below(8) == 0 ? 1 : 0;
        public int get(int x) { return 0; }
      }
      @Oracle static final class Unlucky implements Cell {
        boolean bad;
        public int get(int x) { bad |= Sample.below(8) == 0; return Sample.below(2); }
      }
      """;

  private static Build hop(String from, String to, String bound, String hop, String... options) {
    return Build.demo(
        GAMES
            + """
            @GameHop record Goal() { Proof<Cell> proof() {
              return Proof.of(Claim.of(%1$s(), %2$s()).query(Cell::get, Domain.range(0, 1))%3$s)
                  .from(%1$s())
                  .%4$s // error
                  .qed(); } }
            """
                .formatted(from, to, bound, hop),
        options);
  }

  private static Build invariant(String predicate, String... options) {
    return hop(
        "plain",
        "flipped",
        "",
        "hop(flipped(), Hint.invariant((l, r) -> " + predicate + "))",
        options);
  }

  @Test
  void aTrueInvariantMayReadFunctionsAndThrowOnStatesThatDoNotBelongTogether() {
    invariant(
            "Hint.forAll(Domain.range(0, 1), x -> l.f().apply(x) + r.f().apply(x) == 1)"
                + " && Hint.forAll(l.asked(), x -> r.told().get(x).equals(l.f().apply(x)))",
            CHECKER_ALONE)
        .passes();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          l.asked().size() < 2 # wrong-hint # after get(0) = 0, get(1) = 0: the invariant of line
          Hint.forAll(r.told(), (x, y) -> y.equals(r.f().apply(x))) # wrong-hint # after get(0) = 0:
          r.told().get(0) < 2 # wrong-hint # NullPointerException
          l.asked().add(5) # wrong-hint # changes a state
          Sample.bit() # shared-state # an invariant must not sample
          """)
  void aWrongInvariantIsAnError(String predicate, String tag, String phrase) {
    invariant(predicate).failsWith(tag, phrase);
  }

  @Test
  void anInvariantMayFailAsOftenAsTheErrorTermAllows() {
    String hop = "hopWithin(unlucky(), Bound.of(%d).over(64), Hint.invariant((l, r) -> !r.bad()))";
    hop("fresh", "unlucky", ".upTo(3)", hop.formatted(15), CHECKER_ALONE).passes();
    hop("fresh", "unlucky", ".upTo(3)", hop.formatted(14)).failsWith("wrong-hint", "15/64");
  }

  @Test
  void anInvariantIsFalseIfItsStatesAreNotAsLikelyAsTheirPartners() {
    hop("fair", "skewed", "", "hop(skewed(), Hint.invariant((l, r) -> l.coin() == r.coin()))")
        .failsWith("wrong-hint", "is not shown by its hints");
  }

  @Test
  void aHintHidesNoAttack() {
    hop("plain", "fresh", "", "hop(fresh(), Hint.invariant((l, r) -> l.asked().isEmpty()))")
        .failsWith("distinguishable");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Hint.coupling("got", (l, r, d) -> true) # Cell has no such query
          Hint.coupling("get", (l, r, d) -> d.left(0).equals(d.right(0))) # no one-to-one match
          """)
  void aWrongCouplingIsAnError(String hint, String phrase) {
    hop("fresh", "unlucky", "", "hop(unlucky(), " + hint + ")").failsWith("wrong-hint", phrase);
  }

  @Test
  void aGameCannotWalkAHashTableWithForAll() {
    Build build =
        Build.demo(
            """
            interface Cell { boolean get(); }
            @Oracle record Walk() implements Cell { public boolean get() { return Hint.forAll(Set.of(1), x -> true); } }
            @Oracle record Yes() implements Cell { public boolean get() { return true; } }
            @GameHop(from = Walk.class, to = Yes.class) record Goal() {}
            """);
    assertThat(build.compiled().messages()).contains("only inside an invariant");
    assertThat(build.verdict("Goal")).isEqualTo("failed");
  }
}
