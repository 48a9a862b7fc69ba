package dev.hopcheck.processor.prover.value;

import dev.hopcheck.processor.prover.term.Sort;
import dev.hopcheck.processor.prover.term.Symbol;
import dev.hopcheck.processor.prover.term.Term;

/**
 * Names draws. There are three sorts: a bit string, a number below a bound, and a coin. A coin is a
 * uniform real number, of which any sampler's result is a function.
 */
public final class Draws {
  private Draws() {}

  public static Term bits(String name, Term length) {
    return Symbol.of(name + "[" + length + "]", Symbol.Role.DRAW, Sort.BITS).apply(length);
  }

  public static Term below(String name, Term bound) {
    return Symbol.below(name + "<" + bound, Symbol.Role.DRAW).apply(bound);
  }

  /** The kind says what the coin is for, which only helps to find its partner. */
  public static Term coin(String name, String kind) {
    return Symbol.of(name + "#" + kind, Symbol.Role.DRAW, Sort.ATOM).apply();
  }

  public static String kindOf(Term coin) {
    String name = coin.symbol().name();
    return name.substring(name.lastIndexOf('#') + 1);
  }

  /** Returns a draw like the given one, under another name. */
  public static Term like(Term draw, String name) {
    return switch (draw.sort()) {
      case BITS -> bits(name, draw.argument(0));
      case INT -> below(name, draw.argument(0));
      default -> coin(name, kindOf(draw));
    };
  }
}
