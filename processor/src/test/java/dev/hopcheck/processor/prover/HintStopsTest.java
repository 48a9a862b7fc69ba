package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the prover makes of hints by itself, with no exhaustive checker to catch a false one. */
class HintStopsTest {
  private static final String GAMES =
      """
      final class Demo { enum Mode { A, B } record Key(Mode mode, Bits x) {}
      interface Spec { int ask(Mode mode, Bits x); }
      @Oracle static final class Left implements Spec { final Set<Key> seen = new HashSet<>(); final Bits pad;
        Left(int k) { pad = Sample.bits(k); }
        public int ask(Mode mode, Bits x) { return seen.add(new Key(mode, x)) ? Sample.below(4) : -1; } }
      @Oracle static final class Right implements Spec { final Map<Key, Bits> seen = new HashMap<>(); final Bits pad; final int k; final boolean cheats;
        Right(int k, boolean cheats) { this.k = k; this.cheats = cheats; pad = Sample.bits(k); }
        public int ask(Mode mode, Bits x) { int y = Sample.below(4);
          return seen.put(new Key(mode, x), x) == null || (cheats && k > 40) ? y : -1; } } }
      """;

  private static final String THEOREM =
      """
      @GameHop record Goal%d(int k) { Proof<Demo.Spec> proof() { var right = DemoGames.right(k, %s);
        return Proof.of(Claim.of(DemoGames.left(k), right).query(Demo.Spec::ask, Domain.of(List.of(Demo.Mode.A, Demo.Mode.B)), Domain.bits(k))).from(DemoGames.left(k)).hop(right, Hint.%s).qed(); } }
      """;

  /**
   * A hint, whether the right game cheats at large sizes, and a part of the stop if there is one.
   */
  private record Case(String hint, boolean cheats, String stop) {}

  private static Case invariant(String predicate, String stop) {
    return new Case("invariant((l, r) -> " + predicate + ")", false, stop);
  }

  private static Case coupling(String equations, String stop) {
    return new Case("coupling(\"ask\", (l, r, d) -> " + equations + ")", false, stop);
  }

  private static final List<Case> CASES =
      List.of(
          invariant(
              "Hint.forAll(r.seen(), (key, x) -> key.x().equals(x) && l.seen().contains(key))", ""),
          invariant("l.pad().equals(r.pad())", ""),
          coupling("d.left(0).equals(d.right(0))", ""),
          invariant("k < 40", "holds at the start\n not shown: k <= 39"),
          invariant("l.seen().size() < 40", "holds after ask"),
          invariant("Hint.forAll(l.seen(), key -> key.mode() == Demo.Mode.A)", "holds after ask"),
          invariant("Hint.forAll(l.seen(), key -> key.x().length() < 40)", "not shown: for all"),
          invariant(
              "Hint.forAll(Domain.bits(k), x -> !x.equals(l.pad()))",
              "cannot show that the invariant"),
          invariant("!Hint.forAll(Domain.range(0, 1), x -> x == 0)", "a forAll stands under a !"),
          invariant("l.seen().toString() != null", "it cannot read the invariant of line"),
          invariant(
              "l.seen().add(new Demo.Key(Demo.Mode.A, l.pad()))", "it cannot read the invariant"),
          coupling("d.<Integer>left(0) == d.<Integer>right(0) / 2", "no one-to-one match"),
          coupling("d.<Integer>left(0) == 3 - d.<Integer>right(0)", "answers alike"),
          coupling("d.left(1).equals(d.right(0))", "a draw or an argument that ask does not have"),
          new Case("invariant((l, r) -> true)", true, "answers alike"),
          new Case("invariant((l, r) -> l.seen().isEmpty())", true, "holds after ask"),
          new Case("coupling(\"ask\", (l, r, d) -> k <= 40)", true, "no one-to-one match"));

  @Test
  void aHopIsProvedOnlyWithItsHints() {
    StringBuilder source = new StringBuilder(GAMES);
    IntStream.range(0, CASES.size())
        .forEach(
            i -> source.append(THEOREM.formatted(i, CASES.get(i).cheats(), CASES.get(i).hint())));
    Unchecked classes = Unchecked.snippet(source.toString());
    for (int i = 0; i < CASES.size(); i++) {
      Case one = CASES.get(i);
      Findings found = classes.prove("demo.Goal" + i);
      String stop = found.isComplete() ? "" : found.reasonFor("1").message().replaceAll(" +", " ");
      if (one.stop().isEmpty()) {
        assertWithMessage(one.hint()).that(stop).isEmpty();
      } else {
        assertWithMessage(one.hint()).that(stop).contains(one.stop());
        assertThat(stop).doesNotContain("could not be worked out");
      }
    }
  }
}
