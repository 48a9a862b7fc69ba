package dev.hopcheck.processor.prover.symbolic.value;

import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;

/**
 * Names draws. There are three sorts: a bit string, a number below a bound, and a coin. A coin is a
 * uniform real number, of which any sampler's result is a function.
 */
public final class Draws {
  private Draws() {}

  /** A draw is replaced by its symbol alone, so draws of two sizes must not share one. */
  public static Term bits(Name name, Term length) {
    return Symbol.of(name.child("[" + length + "]", length), Symbol.Role.DRAW, Sort.BITS)
        .apply(length);
  }

  public static Term below(Name name, Term bound) {
    return Symbol.below(name.child("<" + bound, bound), Symbol.Role.DRAW).apply(bound);
  }

  /** The kind says what the coin is for, which only helps to find its partner. */
  public static Term coin(Name name, String kind) {
    return Symbol.of(withKind(name, kind), Symbol.Role.DRAW, Sort.ATOM).apply();
  }

  static Name withKind(Name name, String kind) {
    return name.child("#" + kind, kind);
  }

  public static String kindOf(Term coin) {
    return (String) coin.symbol().name().part(0);
  }

  /** Returns a draw like the given one, under another name. */
  public static Term like(Term draw, Name name) {
    return switch (draw.sort()) {
      case BITS -> bits(name, draw.argument(0));
      case INT -> below(name, draw.argument(0));
      default -> coin(name, kindOf(draw));
    };
  }
}
