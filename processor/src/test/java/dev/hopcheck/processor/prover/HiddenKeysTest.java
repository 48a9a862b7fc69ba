package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Hops that rest on hidden keys, each beside false ones that it nearly is. */
final class HiddenKeysTest {
  private static final String BIRTHDAY = "Bound.birthday(q, B)";
  private static final String CLASH = "return flag(asked.add(new Pair<>(l, r)) && !seen.add(%s));";
  private static final String NOTHING = "return zero;";
  private static final String ISSUE = "seen.add(Sample.bits(k)); return zero;";
  private static final String PRESENT = "return flag(seen.contains(l));";

  /** The bodies of two methods in the left game and in the right, and the error that is claimed. */
  record Hop(String name, boolean holds, String bound, List<String> bodies) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static Hop holds(String name, String bound, String... bodies) {
    return new Hop(name, true, bound, List.of(bodies));
  }

  private static Hop fails(String name, String bound, String... bodies) {
    return new Hop(name, false, bound, List.of(bodies));
  }

  private static Hop clash(String name, boolean holds, String bound, String key) {
    return new Hop(name, holds, bound, List.of(CLASH.formatted(key), NOTHING, NOTHING, NOTHING));
  }

  private static final List<Hop> HOPS =
      List.of(
          holds("a guess at a set of draws", BIRTHDAY, ISSUE, PRESENT, NOTHING, NOTHING),
          fails(
              "two draws for the price of one",
              BIRTHDAY,
              "seen.add(Sample.bits(k));" + ISSUE,
              PRESENT,
              NOTHING,
              NOTHING),
          fails(
              "two guesses for the price of one",
              BIRTHDAY,
              ISSUE,
              "return flag(seen.contains(l) || seen.contains(r));",
              NOTHING,
              NOTHING),
          fails(
              "a guess in the very call",
              BIRTHDAY,
              "seen.add(Sample.bits(k));" + PRESENT,
              NOTHING,
              NOTHING,
              NOTHING),
          fails(
              "a draw that is shown at large sizes",
              BIRTHDAY,
              "Bits t = Sample.bits(k); seen.add(t); return k > 99 ? t : zero;",
              PRESENT,
              "return k > 99 ? Sample.bits(k) : zero;",
              NOTHING),
          fails(
              "a draw that is shown late",
              BIRTHDAY,
              "if (count < 99) count++; Bits old = kept; seen.add(kept = Sample.bits(k)); return count > 50 ? old : zero;",
              PRESENT,
              "if (count < 99) count++; Bits old = kept; kept = Sample.bits(k); return count > 50 ? old : zero;",
              NOTHING),
          fails(
              "a draw of which half is shown",
              BIRTHDAY,
              "Bits t = Sample.bits(k); seen.add(t); return t.slice(0, k / 2);",
              PRESENT,
              "return Sample.bits(k / 2);",
              NOTHING),
          fails(
              "a draw that is stored and asked for again",
              BIRTHDAY,
              "seen.add(kept = Sample.bits(k)); return zero;",
              "return flag(seen.contains(kept));",
              NOTHING,
              NOTHING),
          fails(
              "a set whose size is shown",
              BIRTHDAY,
              ISSUE,
              "return flag(!seen.isEmpty());",
              NOTHING,
              NOTHING),
          fails(
              "a set that is copied",
              BIRTHDAY,
              ISSUE,
              "return flag(!new HashSet<>(seen).isEmpty());",
              NOTHING,
              NOTHING),
          clash("masked arguments", true, BIRTHDAY, "l.xor(f.apply(r))"),
          clash("a bound that is too small", false, BIRTHDAY + ".over(2)", "l.xor(f.apply(r))"),
          clash("one mask for all", false, BIRTHDAY, "l.xor(r).xor(f.apply(zero))"),
          clash("masks that cancel", false, BIRTHDAY, "f.apply(l).xor(f.apply(r))"),
          clash(
              "a mask that ignores a part at large sizes",
              false,
              BIRTHDAY,
              "l.xor(f.apply(k > 99 ? zero : r))"),
          fails(
              "a repeated query",
              BIRTHDAY,
              "return flag(!seen.add(l.xor(f.apply(r))));",
              NOTHING,
              NOTHING,
              NOTHING),
          fails(
              "a function that is shown late",
              BIRTHDAY,
              CLASH.formatted("l.xor(f.apply(r))"),
              "if (count < 99) count++; return count > 50 ? f.apply(r) : zero;",
              NOTHING,
              "if (count < 99) count++; return count > 50 ? f.apply(r) : zero;"),
          holds(
              "a random function behind a masked input",
              BIRTHDAY,
              "return g.apply(l.xor(f.apply(r)));",
              NOTHING,
              "return wide.apply(new Pair<>(l, r));",
              NOTHING),
          holds(
              "a random oracle behind a key",
              BIRTHDAY,
              "return g.apply(l.xor(key));",
              "return g.apply(l);",
              "return f.apply(l);",
              "return g.apply(l);"),
          fails(
              "a key that is shown at large sizes",
              BIRTHDAY,
              "return g.apply(l.xor(key));",
              "return k > 99 && r.bit(0) ? key : g.apply(l);",
              "return f.apply(l);",
              "return k > 99 && r.bit(0) ? key : g.apply(l);"));

  private static final Unchecked CLASSES =
      Unchecked.snippet(
          IntStream.range(0, HOPS.size())
              .mapToObj(i -> theorem("Hop" + i, HOPS.get(i)))
              .collect(joining("\n")));

  static List<Hop> hops() {
    return HOPS;
  }

  private static String theorem(String name, Hop hop) {
    return """
        @GameHop record %1$s(int k, int q) {
          interface Spec { Bits one(Bits l, Bits r); Bits two(Bits l, Bits r); }
          %2$s%3$s
          Proof<Spec> proof() {
            var B = Domain.bits(k);
            return Proof.of(Claim.of(%1$sGames.left(k), %1$sGames.right(k))
                    .query(Spec::one, B, B).query(Spec::two, B, B).upTo(q))
                .hopWithin(%1$sGames.right(k), %4$s).qed();
          }
        }
        """
        .formatted(
            name,
            game("Left", hop.bodies().get(0), hop.bodies().get(1)),
            game("Right", hop.bodies().get(2), hop.bodies().get(3)),
            hop.bound());
  }

  private static String game(String name, String one, String two) {
    String code = one + two;
    return """
        @Oracle static final class %1$s implements Spec {
          final int k; final Bits zero, key; Bits kept; int count;
          final Set<Bits> seen = new HashSet<>(); final Set<Pair<Bits, Bits>> asked = new HashSet<>();
          final RandomFunction<Bits, Bits> f, g; final RandomFunction<Pair<Bits, Bits>, Bits> wide;
          %1$s(int k) {
            this.k = k; kept = zero = Bits.zeros(k); var B = Domain.bits(k);
            key = %4$s; f = %5$s; g = %6$s; wide = %7$s;
          }
          private Bits flag(boolean set) { return set ? null : zero; }
          public Bits one(Bits l, Bits r) { %2$s }
          public Bits two(Bits l, Bits r) { %3$s }
        }
        """
        .formatted(
            name,
            one,
            two,
            code.contains("key") ? "B.sample()" : "zero",
            code.contains("f.apply") ? "Sample.function(B, B)" : "null",
            code.contains("g.apply") ? "Sample.function(B, B)" : "null",
            code.contains("wide") ? "Sample.function(Domain.pairs(B, B), B)" : "null");
  }

  @ParameterizedTest
  @MethodSource("hops")
  void isProvedJustIfItHolds(Hop hop) {
    Findings findings = CLASSES.prove("demo.Hop" + HOPS.indexOf(hop));
    assertWithMessage("%s", findings.stops()).that(findings.isComplete()).isEqualTo(hop.holds());
  }
}
