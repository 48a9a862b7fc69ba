package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a stop says. The claims are false, so no better prover will get past them. */
class StopTextTest {
  private static final String GAMES =
      """
      final class Demo { enum Mode { FAST, SAFE } record Reply(Bits tag, boolean ok) {}
      interface Spec { %1$s ask(Bits x); } interface Mac { Bits tag(Bits m); @Deterministic Bits both(Bits a, Bits b); }
      @Oracle static final class Left implements Spec { final Mac mac; final RandomFunction<Bits, Bits> f;
        final Map<Bits, Pair<Bits, Bits>> seen = new HashMap<>(); Bits last;
        Left(int k, Mac mac) { this.mac = mac; last = Bits.zeros(k); f = Sample.function(Domain.bits(k), Domain.bits(k)); }
        public %1$s ask(Bits x) {
          %2$s } }
      @Oracle static final class Right implements Spec { Bits kept; Right(int k) { kept = Bits.zeros(k); }
        public %1$s ask(Bits x) {
          %3$s } } }
      @GameHop record Goal(int k, Demo.Mac mac) { Proof<Demo.Spec> proof() {
        return Proof.of(Claim.of(DemoGames.left(k, mac), DemoGames.right(k)).query(Demo.Spec::ask, Domain.bits(k)))
          %4$s.qed(); } }
      """;

  private static String stop(String type, String left, String right, String hops) {
    String message =
        Unchecked.snippet(GAMES.formatted(type, left, right, hops))
            .prove("demo.Goal")
            .reasonFor("1")
            .message();
    return message.replaceAll(" +", " ").replace("arg1", "x");
  }

  @Test
  void itNamesTheQueryThePathsTheValuesAndTheInvariant() {
    assertThat(
            stop(
                "Bits",
                "Bits old = last; last = x; if (old.equals(x)) {\nreturn x; }\nreturn old;",
                "kept = x;\nreturn x;",
                ""))
        .isEqualTo(
            """
            the prover stopped: it cannot show that ask answers alike in the two games
             query: ask(x)
             left path: Left, lines 7, 9
             if: line 7: zeros(k) != x
             right path: Right, lines 12-13
             left value: zeros(k)
             right value: x
             invariant: left.seen is empty
             left.last = zeros(k)
             right.kept = zeros(k)
            If the hop is true, give it a Hint.invariant or a Hint.coupling, or add a game between the two.""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Mode # Mode.FAST # Mode.SAFE # left value: FAST~ right value: SAFE
          String # ("yes") # ("no") # left value: "yes"~ right value: "no"
          boolean # true # false # left value: true~ right value: false
          Optional<Bits> # Optional.of(x) # Optional.empty() # left value: Optional.of(x)~ right value: Optional.empty()
          Reply # new Reply(x, true) # new Reply(x, false) # comparing: answer.ok()~ left value: true~ right value: false
          Bits # f.apply(x) # x # left value: left.f(x)~ right value: x
          Bits # mac.tag(x) # x # left value: mac.tag(x, r1)
          Bits # x # Sample.bits(x.length()) # where: r1 is drawn at Right, line 10
          """)
  void valuesAreWrittenAsTheGamesHaveThem(String type, String left, String right, String expected) {
    assertThat(stop(type, "return " + left + ";", "return " + right + ";", ""))
        .contains(expected.replace('~', '\n'));
  }

  @Test
  void aMapIsAskedAsInJava() {
    assertThat(
            stop(
                "Bits",
                "if (seen.containsKey(x)) { return seen.get(x).second(); } seen.put(x, new Pair<>(x, last)); last = x; return x;",
                "return x;",
                ""))
        .containsMatch(
            "(?s)line 7: left.seen.containsKey\\(x\\).*value: left.seen.get\\(x\\).second\n");
  }

  @Test
  void whatAnAbstractionSaysOfATableIsNotDroppedInSilence() {
    String hop =
        ".from(DemoGames.left(k, mac)).hop(DemoGames.right(k), Abstraction.backward(s -> new DemoGames.LeftState(null, new HashMap<>(), s.kept())))";
    assertThat(stop("boolean", "return true;", "return false;", hop))
        .contains("dropped for left.seen, whose content");
  }

  @Test
  void aHugeValueIsCutShort() {
    String message =
        stop(
            "Bits",
            "for (int i = 0; i < 7; i++) { x = mac.both(x, x); } return x;",
            "return x;",
            "");
    assertThat(message).contains("...");
    assertThat(message.length()).isLessThan(1500);
  }

  @Test
  void aLineThatItCannotReadComesWithItsQuery() {
    assertThat(stop("Bits", "throw new IllegalStateException();", "return x;", ""))
        .contains("line 7: it may throw IllegalStateException\n query: ask(x)\n invariant:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          forward(s -> new DemoGames.RightState(s.last())) # all of it is in the invariant, and is not enough
          forward(s -> new DemoGames.RightState(mac.both(s.last(), s.last()))) # dropped, since it is not shown to hold after every call:
          forward(s -> { throw new IllegalStateException(); }) # not read, at Goal, line 13: it may throw IllegalStateException
          forward(s -> new DemoGames.RightState(null)) # dropped for right.kept, where it gives another value
          forwardRandomized(s -> new DemoGames.RightState(Sample.bits(k))) # dropped for right.kept, since it depends on a draw
          """)
  void itSaysWhatBecameOfAnAbstraction(String abstraction, String expected) {
    String hop =
        ".from(DemoGames.left(k, mac)).hop(DemoGames.right(k), Abstraction." + abstraction + ")";
    assertThat(stop("boolean", "last = x; return true;", "kept = x; return false;", hop))
        .contains("abstraction: " + expected);
  }
}
