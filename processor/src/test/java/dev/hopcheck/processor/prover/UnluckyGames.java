package dev.hopcheck.processor.prover;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes random pairs of games that part ways on tests of random values. Whether a test is unlikely
 * depends on what the other statements have stored, shown and branched on.
 */
final class UnluckyGames {
  private static final List<String> VALUES =
      List.of(
          "x",
          "x",
          "r",
          "r",
          "r",
          "t",
          "secret",
          "secret",
          "kept",
          "h.apply(b)",
          "h.apply(b)",
          "h.apply(!b)",
          "h.apply(r.bit(0))",
          "zero");
  private static final List<String> SECRETS =
      List.of("r", "t", "x.xor(r)", "x.xor(secret)", "h.apply(b)", "x.xor(h.apply(b))");
  private static final Pattern CHOICE = Pattern.compile("<<(.*?)\\|\\|\\|(.*?)>>");

  private final Random random;
  private final boolean flags;

  private UnluckyGames(Random random, boolean hides) {
    this.random = random;
    this.flags = !hides && random.nextInt(4) == 0;
  }

  /**
   * Returns a theorem of this name, which claims an error of 0. Its query bounds are in p and q.
   *
   * @param hides whether one method stores secrets in a set, and the other guesses at them
   */
  static String theorem(String name, Random random, String bounds, boolean hides) {
    UnluckyGames games = new UnluckyGames(random, hides);
    String methods =
        Stream.of("one", "two")
            .map(
                method ->
                    "public Bits %s(boolean b, Bits x) { Bits r = Sample.bits(kappa); %s }"
                        .formatted(method, hides ? games.hiding(method) : games.body()))
            .collect(joining("\n"));
    String game =
        """
        @Oracle static final class %1$s implements Spec {
          final int kappa; final Bits zero, secret; Bits kept; boolean done; %3$s boolean bad;
          final Set<Bits> set = new HashSet<>(); final Map<Bits, Bits> map = new HashMap<>(); final RandomFunction<Boolean, Bits> h;
          %1$s(int kappa) {
            this.kappa = kappa; kept = zero = Bits.zeros(kappa); secret = %4$s;
            h = %5$s;
          }
          %2$s
        }
        """;
    Function<String, String> side =
        which ->
            game.formatted(
                which,
                CHOICE
                    .matcher(methods)
                    .replaceAll(which.equals("Left") ? "$1" : "$2")
                    .replaceAll("\\bt\\b", "Sample.bits(kappa)"),
                games.flags ? "@Bad" : "",
                methods.contains("secret") ? "Sample.bits(kappa)" : "zero",
                methods.contains("h.apply")
                    ? "Sample.function(Domain.of(List.of(false, true)), Domain.bits(kappa))"
                    : "null");
    return """
        @GameHop record %1$s(int kappa, int p, int q) {
          interface Spec { Bits one(boolean b, Bits x); Bits two(boolean b, Bits x); }
          %2$s%3$s
          Proof<Spec> proof() {
            Domain<Boolean> bit = Domain.of(List.of(false, true));
            return Proof.of(Claim.of(%1$sGames.left(kappa), %1$sGames.right(kappa))
                    .query(Spec::one, bit, Domain.bits(kappa)).query(Spec::two, bit, Domain.bits(kappa))%4$s)
                .hopWithin(%1$sGames.right(kappa), Bound.of(0)).qed();
          }
        }
        """
        .formatted(name, side.apply("Left"), side.apply("Right"), bounds);
  }

  private String body() {
    StringBuilder body = new StringBuilder();
    for (int i = random.nextInt(2) + random.nextInt(4) / 3; i >= 0; i--) {
      body.append(statement()).append(' ');
    }
    return body + "return " + (random.nextInt(4) > 0 ? "zero" : value()) + ";";
  }

  private String hiding(String method) {
    String secret = SECRETS.get(random.nextInt(SECRETS.size()));
    return (method.equals("one")
            ? "set.add(" + secret + "); "
            : "if (set.contains(" + pick("x", "x", "x", secret) + ")) { <<return null;|||>> } ")
        + (random.nextInt(3) == 0 ? body() : "return zero;");
  }

  private String statement() {
    return switch (random.nextInt(11)) {
      case 0, 1 -> "set.add(" + value() + ");";
      case 2 -> "kept = " + value() + ";";
      case 3 -> "if (" + pick("b", "!done", value() + ".bit(0)") + ") { " + statement() + " }";
      case 4 -> "if (done) return zero; done = true;";
      case 5 ->
          "r = <<map.computeIfAbsent("
              + value()
              + ", unused -> Sample.bits(kappa))|||Sample.bits(kappa)>>;";
      default ->
          "if ("
              + test()
              + ") { bad = true; "
              + pick(
                  "<<return null;|||>>", "<<|||return null;>>", "return <<null|||Bits.of(\"\")>>;")
              + " }";
    };
  }

  private String test() {
    return random.nextInt(3) == 0
        ? "set.contains(" + value() + ")"
        : value() + ".equals(" + value() + ")";
  }

  private String value() {
    String value = VALUES.get(random.nextInt(VALUES.size()));
    return random.nextInt(5) == 0 ? value + ".xor(" + value() + ")" : value;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
