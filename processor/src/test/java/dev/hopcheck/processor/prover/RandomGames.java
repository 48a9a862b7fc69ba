package dev.hopcheck.processor.prover;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Writes families of games. All members get the same random meaning and each its own random style,
 * which must not matter. In the last few, one choice of meaning then differs.
 */
final class RandomGames {
  static final int MEMBERS = 6;
  private static final int FAITHFUL = 4;

  static final String PRELUDE =
      """
      interface Scheme {
        @Deterministic @In("like") Bits fixed(Bits x);
        @In("like") Bits noisy(Bits x);
        default Domain<Bits> like(Bits x) { return Domain.bits(x.length()); }
      }
      interface Spec { Object ask(Bits x, Residue a); Object tell(boolean b, @Range(min = 0, max = 2) int n); }
      abstract class Theorem {
        final Scheme f; final int kappa; final int q;
        Theorem(Scheme f, int kappa, int q) { this.f = f; this.kappa = kappa; this.q = q; }
        Game<Spec, Object> game(Class<?> type) {
          return dev.hopcheck.internal.generated.Blueprint.of(type, Spec.class, Object.class, Scheme.class, int.class).oracle(f, kappa);
        }
        Proof<?> between(Class<?> left, Class<?> right, int bounds) {
          Claim<Spec> claim = Claim.of(game(left), game(right)).query(Spec::ask, Domain.bits(kappa), Domain.residues(kappa + 2));
          return Proof.of(bounds == 0 ? claim.upTo(q) : bounds == 4 ? claim.upTo("ask", 1).upTo("tell", q) : claim).qed();
        }
      }
      """;

  private final long salt;
  private final Random style;
  private final int twist;
  private final Set<String> members = new LinkedHashSet<>();
  private final Set<String> initialisers = new LinkedHashSet<>();
  private final boolean lazy;
  private final int patch;
  private final int map;
  private final int theme;
  private final boolean large;
  private final boolean hashing;
  private int choices;
  private boolean asking;

  private RandomGames(long seed, long styleSeed, int twist) {
    this.salt = seed;
    this.style = new Random(styleSeed);
    this.twist = twist;
    this.lazy = style.nextBoolean();
    this.patch = Math.max(0, style.nextInt(6) - 3);
    this.map = Math.floorMod(styleSeed, 4);
    this.theme = new SplittableRandom(seed).nextInt(6);
    this.large = seed % 16 == 0;
    this.hashing = seed % 10 == 7;
  }

  /** Returns the source of one family, in classes {@code G<seed>_<member>}. */
  static List<String> family(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    List<String> games = new ArrayList<>();
    int choices = 0;
    for (int member = 0; member < MEMBERS; member++) {
      String name = "G" + seed + "_" + member;
      if (seed % 30 == 3) {
        games.add(ProgrammedGames.game(name, member % 2 == 0, member < FAITHFUL, random));
        continue;
      }
      RandomGames writer =
          new RandomGames(
              seed, random.nextLong(), member < FAITHFUL ? -1 : random.nextInt(choices));
      games.add(writer.game(name));
      choices = member == 0 ? writer.choices : choices;
    }
    return games;
  }

  /** Returns the source of the theorem that two members of a family behave alike. */
  static String theorem(String name, long seed, int left, int right) {
    return """
        @GameHop final class %1$s extends Theorem {
          %1$s(Scheme f, int kappa, int q) { super(f, kappa, q); }
          Proof<?> proof() { return between(G%2$d_%3$d.class, G%2$d_%4$d.class, %5$d); }
        }
        """
        .formatted(name, seed, left, right, (seed + left) % 8);
  }

  /** A choice depends on its place alone, so that a twist changes nothing else. */
  private int choose(String place, int count) {
    int choice = new SplittableRandom(salt * 1_000_003 + place.hashCode()).nextInt(count);
    return choices++ == twist ? (choice + 1 + style.nextInt(count - 1)) % count : choice;
  }

  private String either(String... spellings) {
    return spellings[style.nextInt(spellings.length)];
  }

  private String game(String name) {
    asking = true;
    String ask = body("a");
    asking = false;
    String tell = body("t");
    return """
          final class %1$s implements Spec {
            final Scheme f; final int kappa;
            %2$s
            %1$s(Scheme f, int kappa) { this.f = f; this.kappa = kappa; %3$s }
            public Object ask(Bits x, Residue a) { %4$s }
            public Object tell(boolean b, int n) { %5$s }
          }"""
        .formatted(
            name,
            String.join("\n    ", shuffled(members)),
            String.join(" ", shuffled(initialisers)),
            ask,
            tell);
  }

  private List<String> shuffled(Set<String> lines) {
    List<String> list = new ArrayList<>(lines);
    Collections.shuffle(list, style);
    return list;
  }

  private String body(String at) {
    StringBuilder code = new StringBuilder();
    if (choose(at + "?", 3) == 0) {
      code.append(statement(at + "s"));
    }
    if (hashing && asking) {
      return code + "return " + function() + "(" + bits(at + "h", 0) + ".xor(x));";
    }
    if (!asking && (theme % 2 == 0 || !large)) {
      return code
          + "return "
          + (theme % 2 == 0 ? "0" : theme == 3 ? number(at + "z", 0) : bits(at + "z", 0))
          + ";";
    }
    int depth = large ? 2 : 1;
    String result =
        switch (theme < 3 ? choose(at + "r", 4) : theme + 1) {
          case 0 -> "new Pair<>(" + bits(at + "p", depth - 1) + ", " + bits(at + "q", 1) + ")";
          case 1 -> bool(at + "b", depth);
          case 4 -> "new Pair<>(" + number(at + "n", depth) + ", " + bool(at + "m", 0) + ")";
          case 5 -> "new Pair<>(" + residue(at + "e", depth) + ", " + residue(at + "f", 0) + ")";
          case 6 -> echo(at);
          default -> bits(at + "x", depth);
        };
    return code + "return " + result + ";";
  }

  /** Uses one value twice, and perhaps stores it. */
  private String echo(String at) {
    members.add(
        "Object "
            + at
            + "(Bits t, Bits u, boolean c) { "
            + (choose(at + "e", 2) == 0 ? last() + " = t; " : "")
            + List.of(
                    "return new Pair<>(t.xor(u), c);",
                    "return c ? t : u;",
                    "return new Pair<>(t.xor(u), t);",
                    "return t.xor(f.fixed(t));")
                .get(choose(at + "E", 4))
            + " }");
    return at
        + "("
        + bits(at + "0", 0)
        + ", "
        + bits(at + "1", large ? 1 : 0)
        + ", "
        + bool(at + "2", large ? 1 : 0)
        + ")";
  }

  private String statement(String at) {
    return switch (choose(at, 7)) {
      case 0 -> last() + " = " + bits(at + "0", 1) + "; ";
      case 1 -> flag() + " = " + bool(at + "1", 1) + "; ";
      case 2 -> seen() + ".add(" + bits(at + "2", 0) + "); ";
      case 3 -> count() + " = Math.min(count + 1, 2); ";
      case 4 -> "if (" + flag() + ") return 0; flag = true; ";
      case 5 -> seen() + ".remove(" + bits(at + "5", 0) + "); ";
      default ->
          "if ("
              + bool(at + "6", 1)
              + ") { "
              + (at.length() < 3 ? statement(at + "7") : "return 1; ")
              + "} ";
    };
  }

  private String bits(String at, int depth) {
    return switch (choose(at, depth == 0 ? 6 : 15)) {
      case 0 -> asking ? "x" : "Bits.zeros(kappa)";
      case 1, 2 -> fresh();
      case 3 -> secret("Bits", "key", "Sample.bits(kappa)");
      case 4 -> secret("Bits", "pad", "Sample.bits(kappa)");
      case 5 -> last();
      case 6, 7, 8 ->
          either("%1$s.xor(%2$s)", "%2$s.xor(%1$s)")
              .formatted(bits(at + "l", depth - 1), bits(at + "r", depth - 1));
      case 9 -> "f.fixed(" + bits(at + "l", depth - 1) + ")";
      case 10 -> "f.noisy(" + bits(at + "l", depth - 1) + ")";
      case 11 -> function() + "(" + bits(at + "l", depth - 1) + ")";
      case 12 -> stale() + "(" + bits(at + "l", depth - 1) + ")";
      case 13 -> {
        int from = choose(at + "o", 2);
        members.add(
            "Bits turn(Bits t, int i) { return t.slice(1, kappa).concat(t.slice(i * (kappa - 1), i * (kappa - 1) + 1)); }");
        yield "turn(" + bits(at + "l", depth - 1) + ", " + from + ")";
      }
      default ->
          branch(bool(at + "c", depth - 1), bits(at + "l", depth - 1), bits(at + "r", depth - 1));
    };
  }

  private String fresh() {
    return either(
        "Sample.bits(kappa)",
        "Sample.bits(kappa)",
        asking ? "Sample.bits(kappa).xor(x)" : "Sample.bits(kappa)",
        "Sample.bits(kappa + 1).slice(1, kappa + 1)",
        oneByOne(),
        "Sample.bits(kappa - 1).concat(Sample.bits(1))");
  }

  private String oneByOne() {
    members.add(
        "Bits oneByOne() { Bits t = Bits.zeros(0); for (int i = 0; i < kappa; i++) t = t.concat(Sample.bits(1)); return t; }");
    return "oneByOne()";
  }

  private String branch(String condition, String yes, String no) {
    return either("(%1$s ? %2$s : %3$s)", "(!%1$s ? %3$s : %2$s)").formatted(condition, yes, no);
  }

  private String bool(String at, int depth) {
    return switch (choose(at, depth == 0 ? 4 : 9)) {
      case 0 -> asking ? "x.bit(0)" : "b";
      case 1 -> either("Sample.bit()", "(!Sample.bit())", "(Sample.below(2) == 0)");
      case 2 -> flag();
      case 3 -> secret("Boolean", "coin", "Sample.bit()");
      case 4 -> bits(at + "l", depth - 1) + ".equals(" + bits(at + "r", depth - 1) + ")";
      case 5 -> member() + "(" + bits(at + "l", depth - 1) + ")";
      case 6 -> "(" + number(at + "l", 0) + " < " + number(at + "r", 0) + ")";
      case 7 -> "(" + bool(at + "l", depth - 1) + " ^ " + bool(at + "r", depth - 1) + ")";
      default -> "(" + bool(at + "l", depth - 1) + " && " + bool(at + "r", depth - 1) + ")";
    };
  }

  private String number(String at, int depth) {
    return switch (choose(at, depth == 0 ? 5 : 9)) {
      case 0 -> asking ? "1" : "n";
      case 1 -> either("Sample.below(3)", "((Sample.below(3) + 1) % 3)", "(2 - Sample.below(3))");
      case 2 -> secret("Integer", "die", "Sample.below(3)");
      case 3 -> count();
      case 4 -> "Sample.below(2)";
      case 5, 6 ->
          "((" + number(at + "l", depth - 1) + " + " + number(at + "r", depth - 1) + ") % 3)";
      case 7 -> "(" + number(at + "l", depth - 1) + " * 2 % " + (3 + choose(at + "m", 2)) + ")";
      default -> "Sample.below(1 + " + number(at + "l", 0) + ")";
    };
  }

  private String residue(String at, int depth) {
    String sample = "Domain.residues(kappa + 2).sample()";
    return switch (choose(at, depth == 0 ? 4 : 8)) {
      case 0 -> asking ? "a" : "Residue.of(n, kappa + 2)";
      case 1 -> either(sample, sample + ".negate()", sample + ".plus(Residue.of(1, kappa + 2))");
      case 2 -> secret("Residue", "log", sample);
      case 3 -> "Residue.of(2, kappa + 2)";
      case 4, 5 ->
          either("%1$s.plus(%2$s)", "%2$s.plus(%1$s)", "%1$s.minus(%2$s.negate())")
              .formatted(residue(at + "l", depth - 1), residue(at + "r", depth - 1));
      default ->
          either("%1$s.times(%2$s)", "%2$s.times(%1$s)")
              .formatted(residue(at + "l", depth - 1), residue(at + "r", depth - 1));
    };
  }

  /** A value that is drawn once: in the constructor, or when it is first needed. */
  private String secret(String type, String name, String sample) {
    if (lazy) {
      members.add(
          "%1$s %2$s; %1$s %2$s() { if (%2$s == null) %2$s = %3$s; return %2$s; }"
              .formatted(type, name, sample));
      return name + "()";
    }
    return field(type, name, sample);
  }

  private String function() {
    if (hashing && map != 0) {
      return mapped();
    }
    if (patch != 0) {
      // A member with a twist may also patch the function in a way that shows.
      int kind = twist < 0 ? 0 : twist % 4;
      String point = kind == 1 ? "value" : patch == 1 ? "Bits.zeros(kappa)" : "point";
      members.add(
          "Bits value, point; RandomFunction<Bits, Bits> rest; Bits hash(Bits t) { return t.equals(%s) ? %s : rest.apply(t); }"
              .formatted(
                  point,
                  kind == 2
                      ? "point"
                      : kind == 3 ? secret("Bits", "key", "Sample.bits(kappa)") : "value"));
      initialisers.add(
          "value = Sample.bits(kappa); point = Sample.bits(kappa); rest = Sample.function(Domain.bits(kappa), Domain.bits(kappa));");
      return "hash";
    }
    if (lazy) {
      members.add(
          "Map<Bits, Bits> cache = new HashMap<>(); Bits hash(Bits t) { return cache.computeIfAbsent(t, u -> Sample.bits(kappa)); }");
      return "hash";
    }

    return field(
            "RandomFunction<Bits, Bits>",
            "hash",
            "Sample.function(Domain.bits(kappa), Domain.bits(kappa))")
        + ".apply";
  }

  /** One function, read off others by a map of cells. With a twist, two cells may coincide. */
  private String mapped() {
    boolean collides = twist >= 0 && twist % 2 == 0;
    String cell =
        switch (map) {
          case 1 -> collides ? "one.apply(t.bit(0) ? t.xor(flip) : t)" : "one.apply(t.xor(flip))";
          case 2 ->
              "t.bit(0) ? " + (collides ? "one" : "two") + ".apply(t.xor(flip)) : one.apply(t)";
          default ->
              collides
                  ? "wide.apply(Bits.zeros(2).concat(t.slice(1, kappa)))"
                  : "wide.apply(Bits.zeros(1).concat(t))";
        };
    members.add("Bits hash(Bits t) { return " + cell + "; }");
    field("Bits", "flip", "Bits.of(\"1\").concat(Bits.zeros(kappa - 1))");
    for (String name : List.of("one", "two", "wide")) {
      if (cell.contains(name + ".apply")) {
        field(
            "RandomFunction<Bits, Bits>",
            name,
            "Sample.function(Domain.bits(%s), Domain.bits(kappa))"
                .formatted(name.equals("wide") ? "kappa + 1" : "kappa"));
      }
    }
    return "hash";
  }

  /** Caches that are no random function: they forget, overwrite, or look before they store. */
  private String stale() {
    String code =
        List.of(
                "Bits v = memo.remove(t); if (v == null) memo.put(t, v = Sample.bits(kappa)); return v;",
                "Bits v = memo.put(t, Sample.bits(kappa)); return v == null ? memo.get(t) : v;",
                "Bits v = memo.get(t); if (v == null && (v = Sample.bits(kappa)).bit(0)) memo.put(t, v); return v;",
                "return memo.computeIfAbsent(t.slice(1, kappa), u -> Sample.bits(kappa));")
            .get(new SplittableRandom(salt).nextInt(4));
    members.add("Map<Bits, Bits> memo = new HashMap<>(); Bits memo(Bits t) { " + code + " }");
    return "memo";
  }

  /** A look-up, or a scan. With a twist, a scan may give up after the first element. */
  private String member() {
    if (map < 2) {
      return seen() + ".contains";
    }
    members.add(
        "boolean has(Bits t) { for (Bits u : %s) { if (u.equals(t)) return true; %s } return false; }"
            .formatted(seen(), twist >= 0 && twist % 2 == 1 ? "break;" : ""));
    return "has";
  }

  private String last() {
    return field("Bits", "last", "Bits.zeros(kappa)");
  }

  private String flag() {
    return field("boolean", "flag", "false");
  }

  private String count() {
    return field("int", "count", "0");
  }

  private String seen() {
    return field("Set<Bits>", "seen", "new HashSet<>()");
  }

  private String field(String type, String name, String first) {
    members.add(type + " " + name + ";");
    initialisers.add(name + " = " + first + ";");
    return name;
  }
}
