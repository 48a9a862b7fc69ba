package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.Hoist;
import dev.hopcheck.processor.prover.kernel.Lazy;
import dev.hopcheck.processor.prover.kernel.Step;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What one attempt has seen of one game, which suggests what to try next. */
final class SideObservations {
  private final Name side;
  private final Map<Symbol, Term> functions = new LinkedHashMap<>();
  private final Points points = new Points();
  private List<Term> cells = List.of();
  private boolean sampled;
  private boolean delayed;
  private boolean filled;

  SideObservations(Name side) {
    this.side = side;
  }

  /** Sees the paths of a call as the game's own code takes them. */
  void seeWritten(List<GamePath> paths) {
    filled |= paths.stream().anyMatch(path -> !path.fills().isEmpty());
  }

  /** Sees them once their tables have been rewritten. */
  void seeRewritten(List<GamePath> paths, boolean constructor) {
    if (constructor) {
      sampled = paths.stream().anyMatch(Lazy::appliesTo);
      cells = Hoist.cells(paths);
      Substitution hoist = Hoist.of(paths);
      paths.forEach(path -> points.stored(path.map(hoist)));
    } else {
      paths.forEach(points::tested);
    }
    for (GamePath path : paths) {
      for (Term term : Term.subterms(path.terms())) {
        // An invariant may have put the other game's cells into this one's state.
        if (term.is(Symbol.Role.RANDOM_FUNCTION)
            && term.symbol().name().isWithin(side)
            && !cells.contains(term)) {
          functions.putIfAbsent(term.symbol(), term);
        }
      }
    }
  }

  /** Sees them with all rules applied. */
  void seeSteps(List<Step> steps) {
    delayed |=
        steps.stream()
            .anyMatch(step -> !Term.draws(GamePath.termsOf(step.next().pattern())).isEmpty());
  }

  /** Returns one application of each random function that has been met. */
  List<Term> functions() {
    return List.copyOf(functions.values());
  }

  /** Returns those and the constructor's draws, with the points that have been met. */
  FunctionSearch.Offer offer() {
    return new FunctionSearch.Offer(
        Stream.concat(functions.values().stream(), cells.stream()).toList(), points.all());
  }

  boolean hasSampledFunctions() {
    return sampled;
  }

  boolean hasDelayed() {
    return delayed;
  }

  boolean hasFilledMaps() {
    return filled;
  }
}
