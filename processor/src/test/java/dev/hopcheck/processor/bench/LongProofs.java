package dev.hopcheck.processor.bench;

import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;

/** Theorems with a parameter, which the prover must prove, in any length and width. */
final class LongProofs {
  private static final String THEOREM =
      """
      import dev.hopcheck.annotations.*;
      import dev.hopcheck.proof.*;
      import dev.hopcheck.runtime.*;

      @GameHop
      record Pads(int kappa) {
        interface Channel {
      %s
        }
      %s
        Proof<Channel> proof() {
          Claim<Channel> claim = Claim.of(PadsGames.game0(kappa), PadsGames.game%d(kappa))%s;
          return Proof.of(claim)%s.qed();
        }
      }
      """;

  private LongProofs() {}

  /**
   * Games that take turns: one pads its message, and the next sends noise and negates its state.
   */
  static String of(int hops, int methods) {
    return THEOREM.formatted(
        each(0, methods, "Bits send#(Bits message);"),
        IntStream.rangeClosed(0, hops).mapToObj(i -> game(i, methods)).collect(joining()),
        hops,
        each(0, methods, ".query(Channel::send#, Domain.bits(kappa))"),
        each(1, hops, ".hop(PadsGames.game#(kappa))"));
  }

  private static String game(int number, int methods) {
    boolean even = number % 2 == 0;
    String answer =
        even
            ? "silent ? message : message.xor(Sample.bits(kappa))"
            : "silent ? Sample.bits(kappa) : message";
    return """
    @Oracle
    static final class Game%1$d implements Channel {
      private final int kappa;
      private boolean silent = %2$b;
      Game%1$d(int kappa) { this.kappa = kappa; }
    %3$s
    }
    """
        .formatted(
            number,
            even,
            each(
                0,
                methods,
                "public Bits send#(Bits message) { silent = !silent; return " + answer + "; }"));
  }

  private static String each(int from, int to, String line) {
    return IntStream.range(from, to)
        .mapToObj(i -> line.replace("#", Integer.toString(i)))
        .collect(joining("\n"));
  }
}
