package dev.hopcheck.processor.prover;

import java.util.Random;
import java.util.SplittableRandom;

/**
 * Writes pairs of games over a group of prime order, with a one-to-one encoding. Both get the same
 * random meaning and each its own random style. In every other pair, one choice of meaning differs.
 */
final class FieldGames {
  static final String PRELUDE =
      """
      interface Codec {
        @OneToOne @In("strings") Bits encode(Group.Element e);
        default Domain<Bits> strings() { return Domain.bits(3); }
      }
      interface Spec { Object ask(Residue x, Residue y); }
      abstract class Field implements Spec {
        final Codec f; final Group g;
        Field(Codec f, Group g) { this.f = f; this.g = g; }
        Residue any() { return g.exponents().sample(); }
        Residue unit() { return g.nonzeroExponents().sample(); }
        boolean isZero(Residue r) { return r.equals(r.minus(r)); }
        Residue over(Residue r, Residue s) { return isZero(s) ? r : r.times(s.inverse()); }
        Residue restored(Residue r, Residue s) { return isZero(s) ? r : r.times(s).times(s.inverse()); }
        boolean scaledAlike(Residue r, Residue s, Residue u) { return r.times(u).equals(s.times(u)); }
        Bits encode(Residue r) { return f.encode(g.generator().pow(r)); }
        static Game<Spec, Object> game(Class<?> type, Codec f, Group g) {
          return dev.hopcheck.internal.generated.Blueprint.of(type, Spec.class, Object.class, Codec.class, Group.class).oracle(f, g);
        }
      }
      """;

  private final long salt;
  private final Random style;
  private final int twist;
  private int choices;

  private FieldGames(long seed, long styleSeed, int twist) {
    this.salt = seed;
    this.style = new Random(styleSeed);
    this.twist = twist;
  }

  /** Returns the source of two games, and of the theorem {@code F<seed>} that they behave alike. */
  static String pair(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    FieldGames left = new FieldGames(seed, random.nextLong(), -1);
    String first = left.game("L" + seed);
    FieldGames right =
        new FieldGames(seed, random.nextLong(), seed % 2 == 0 ? -1 : random.nextInt(left.choices));
    return first
        + right.game("R" + seed)
        + """
        @GameHop record F#(Codec f, @Prime Group g) {
          Proof<?> proof() {
            return Proof.of(Claim.of(Field.game(L#.class, f, g), Field.game(R#.class, f, g))
                .query(Spec::ask, g.exponents(), g.exponents()).upTo(2)).qed();
          }
        }
        """
            .replace("#", "" + seed);
  }

  private String game(String name) {
    String answer =
        switch (new SplittableRandom(salt).nextInt(3)) {
          case 0 -> residue("r", 1);
          case 1 -> "encode(" + residue("r", 1) + ")";
          default -> equal(residue("l", 1), residue("r", 0));
        };
    return """
        final class %1$s extends Field {
          final Residue key;
          %1$s(Codec f, Group g) { super(f, g); key = %2$s; }
          public Object ask(Residue x, Residue y) { return %3$s; }
        }
        """
        .formatted(name, choose("key", 2) == 0 ? "any()" : "unit()", answer);
  }

  private String equal(String a, String b) {
    return either(
            "%s.equals(%s)",
            "encode(%s).equals(encode(%s))", "isZero(%s.minus(%s))", "scaledAlike(%s, %s, unit())")
        .formatted(a, b);
  }

  private String residue(String at, int depth) {
    if (depth == 0) {
      return switch (choose(at, 5)) {
        case 0 -> either("x", "x", "restored(x, y)");
        case 1 -> "y";
        case 2 -> "key";
        case 3 -> either("any()", "any().plus(x)", "any().times(unit())");
        default -> either("unit()", "unit().inverse()", "unit().negate()");
      };
    }
    String operation =
        switch (choose(at, 3)) {
          case 0 -> either("%1$s.plus(%2$s)", "%2$s.minus(%1$s.negate())");
          case 1 -> either("%1$s.times(%2$s)", "%2$s.times(%1$s)");
          default -> "over(%1$s, %2$s)";
        };
    return operation.formatted(residue(at + "l", depth - 1), residue(at + "r", depth - 1));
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
