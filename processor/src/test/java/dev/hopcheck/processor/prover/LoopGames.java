package dev.hopcheck.processor.prover;

import java.util.Random;
import java.util.SplittableRandom;

/**
 * Writes pairs of games that loop over a list of blocks. Both get the same random meaning and each
 * its own random style. In every other pair, one choice of meaning differs.
 */
final class LoopGames {
  static final String PRELUDE =
      """
      interface Spec { Object ask(List<Bits> m, Bits x); }
      abstract class Looping implements Spec {
        final int k;
        final RandomFunction<Integer, Bits> g;
        Looping(int n, int k) { this.k = k; g = Sample.function(Domain.range(0, n - 1), Domain.bits(k)); }
        static Bits plus(Bits a, Bits b) { return b.xor(a); }
        static Game<Spec, Object> game(Class<?> type, int n, int k) {
          return dev.hopcheck.internal.generated.Blueprint.of(type, Spec.class, Object.class, int.class, int.class).oracle(n, k);
        }
      }
      """;

  private final long salt;
  private final Random style;
  private final int twist;
  private int choices;

  private LoopGames(long seed, long styleSeed, int twist) {
    this.salt = seed;
    this.style = new Random(styleSeed);
    this.twist = twist;
  }

  /** Returns the source of two games, and of the theorem {@code F<seed>} that they behave alike. */
  static String pair(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    LoopGames left = new LoopGames(seed, random.nextLong(), -1);
    String first = left.game("L" + seed);
    LoopGames right =
        new LoopGames(seed, random.nextLong(), seed % 2 == 0 ? -1 : random.nextInt(left.choices));
    return first
        + right.game("R" + seed)
        + """
        @GameHop record F#(@Range(min = 1, max = 1000) int n, @Range(min = 1, max = 1000) int k) {
          Proof<?> proof() {
            return Proof.of(Claim.of(Looping.game(L#.class, n, k), Looping.game(R#.class, n, k))
                .query(Spec::ask, Domain.listsUpTo(n, Domain.bits(k)), Domain.bits(k)).upTo(2)).qed();
          }
        }
        """
            .replace("#", "" + seed);
  }

  private String game(String name) {
    String body =
        switch (new SplittableRandom(salt).nextInt(4)) {
          case 0 -> sum();
          case 1 -> flag();
          case 2 -> count();
          default -> list();
        };
    return """
    final class %1$s extends Looping {
      %1$s(int n, int k) { super(n, k); }
      public Object ask(List<Bits> m, Bits x) { %2$s }
    }
    """
        .formatted(name, body);
  }

  private String sum() {
    String next = either("s.xor(%s)", "plus(s, %s)").formatted(block("r"));
    return "Bits s = %s; %s return s;"
        .formatted(
            choose("first", 2) == 0 ? "x" : "Bits.zeros(k)",
            loop((choose("guard", 2) == 0 ? "" : "if (b.bit(0)) ") + "s = " + next + ";"));
  }

  private String flag() {
    boolean first = choose("first", 2) == 0;
    String turn =
        choose("operation", 2) == 0
            ? either("s ^= e;", "if (e) s = !s;", "s = e != s;")
            : either("s |= e;", "if (e) s = true;", "s = s || e;");
    return "boolean s = %s; %s return s;"
        .formatted(first, loop("boolean e = " + block("r") + ".bit(0); " + turn));
  }

  private String count() {
    String test = block("r") + ".bit(0)";
    return "int s = 0; %s return s <= m.size() - %s;"
        .formatted(
            loop(
                "assert 0 <= s && s <= i; "
                    + either("if (%s) s++;", "s += %s ? 1 : 0;").formatted(test)),
            choose("slack", 2));
  }

  private String list() {
    String block = xor(block("l"), block("r"));
    return either(
        "List<Bits> c = new ArrayList<>(); " + loop("c.add(" + block + ");") + " return c;",
        "Bits[] c = new Bits[m.size()]; " + loop("c[i] = " + block + ";") + " return List.of(c);",
        loop("m.set(i, " + block + ");") + " return m;");
  }

  /** The turn may use the block {@code b} and its index {@code i}. */
  private String loop(String turn) {
    return either(
            "for (int i = 0; i < m.size(); i++) { Bits b = m.get(i); %s }",
            "int i = 0; for (Bits b : m) { %s i++; }",
            "for (int left = m.size(); left > 0; left--) { int i = m.size() - left; Bits b = m.get(i); %s }")
        .formatted(turn);
  }

  private String xor(String a, String b) {
    return either("%s.xor(%s)", "plus(%s, %s)").formatted(a, b);
  }

  private String block(String at) {
    return switch (choose(at, 5)) {
      case 0 -> either("b", "plus(b, x).xor(x)");
      case 1 -> xor("b", "x");
      case 2 -> "Sample.bits(k)";
      case 3 -> "g.apply(i)";
      default -> "g.apply(0)";
    };
  }

  /** A choice depends on its place alone, so that a twist changes nothing else. */
  private int choose(String place, int count) {
    int choice = new SplittableRandom(salt * 1_000_003 + place.hashCode()).nextInt(count);
    return choices++ == twist ? (choice + 1 + style.nextInt(count - 1)) % count : choice;
  }

  private String either(String... spellings) {
    return spellings[style.nextInt(spellings.length)];
  }
}
