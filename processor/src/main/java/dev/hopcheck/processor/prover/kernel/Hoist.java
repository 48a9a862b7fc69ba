package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import java.util.List;

/**
 * A draw that a constructor makes is a random function of no arguments: it too is made once, before
 * the first query. As one, it can be matched with a cell of the other game's function.
 */
public final class Hoist {
  private Hoist() {}

  /** Returns the substitution that turns the draws of a constructor's paths into such cells. */
  public static Substitution of(List<GamePath> start) {
    List<Term> draws = draws(start);
    return Substitution.of(draws, draws.stream().map(Hoist::cell).toList());
  }

  /** Returns the cells that they become. */
  public static List<Term> cells(List<GamePath> start) {
    return draws(start).stream().map(Hoist::cell).toList();
  }

  /** All cells of a function have one size, which the parameters fix. */
  private static List<Term> draws(List<GamePath> start) {
    return Term.draws(start.stream().flatMap(move -> move.terms().stream()).toList()).stream()
        .filter(draw -> draw.arguments().stream().allMatch(Term::isFixed))
        .toList();
  }

  private static Term cell(Term draw) {
    Symbol symbol = draw.symbol();
    return symbol.renamed(symbol.name(), Symbol.Role.RANDOM_FUNCTION).apply(draw.arguments());
  }
}
