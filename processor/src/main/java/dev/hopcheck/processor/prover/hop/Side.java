package dev.hopcheck.processor.prover.hop;

import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.rule.Caches;
import dev.hopcheck.processor.prover.rule.Cuts;
import dev.hopcheck.processor.prover.rule.Delay;
import dev.hopcheck.processor.prover.rule.Functions;
import dev.hopcheck.processor.prover.rule.Hoist;
import dev.hopcheck.processor.prover.rule.Lazy;
import dev.hopcheck.processor.prover.rule.StatePattern;
import dev.hopcheck.processor.prover.search.Points;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.game.Queries;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicGame;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One game, with the rules applied that concern it alone: cuts, caches and delays, in that order.
 * In a constructor, lazy functions and hoisted draws come before the delays.
 */
final class Side {
  private final SymbolicGame player;
  private final Solver solver;
  private final Strategy strategy;
  private final Map<Symbol, Term> functions = new LinkedHashMap<>();
  private final Points points = new Points();
  private List<Term> cells = List.of();
  private boolean sampled;
  private boolean delayed;
  private boolean cached;

  Side(SymbolicGame player, Solver solver, Strategy strategy) {
    this.player = player;
    this.solver = solver;
    this.strategy = strategy;
  }

  List<Step> start(List<Term> hypotheses) {
    Caches caches = cache(Obj.NULL, player.start(hypotheses), hypotheses);
    List<GamePath> moves = caches.moves();
    sampled = moves.stream().anyMatch(Lazy::appliesTo);
    if (strategy.lazy()) {
      moves = moves.stream().map(Lazy::of).toList();
    }
    cells = Hoist.cells(moves);
    Substitution hoist = Hoist.of(moves);
    List<GamePath> hoisted = moves.stream().map(move -> move.map(hoist)).toList();
    hoisted.forEach(points::stored);
    return steps(new Caches(strategy.functions().isPatched() ? hoisted : moves, caches.families()));
  }

  List<Step> ask(Value state, Queries.Case query, List<Term> hypotheses) {
    Caches caches = cache(state, player.ask(state, query, hypotheses), hypotheses);
    caches.moves().forEach(points::tested);
    return steps(caches);
  }

  private Caches cache(Value before, List<GamePath> raw, List<Term> hypotheses) {
    UnaryOperator<Term> cuts =
        Cuts.along(
            raw.stream().flatMap(move -> move.terms().stream()).toList(), hypotheses, solver);
    List<GamePath> cut = raw.stream().map(move -> move.map(cuts)).toList();
    cached |= strategy.caches() && cut.stream().anyMatch(move -> !move.fills().isEmpty());
    return strategy.caches() ? Caches.of(before, cut) : Caches.none(cut);
  }

  private List<Step> steps(Caches caches) {
    List<Step> steps = new ArrayList<>();
    for (GamePath move : caches.moves()) {
      for (Term term : Term.subterms(move.terms())) {
        // An invariant may have put the other game's cells into this one's state.
        if (term.is(Symbol.Role.RANDOM_FUNCTION)
            && term.symbol().name().isWithin(player.side())
            && !cells.contains(term)) {
          functions.putIfAbsent(term.symbol(), term);
        }
      }
      Set<Term> waiting = strategy.delays() ? Delay.of(move) : Set.of();
      delayed |= !waiting.isEmpty();
      StatePattern next = StatePattern.of(player.side(), move.state(), waiting, caches.families());
      steps.add(new Step(move, next).map(strategy.functions().substitution()));
    }
    return steps;
  }

  /** Returns one application of each random function that has been met. */
  List<Term> functions() {
    return List.copyOf(functions.values());
  }

  /** Returns those and the constructor's draws, with the points that have been met. */
  Functions.Offer offer() {
    return new Functions.Offer(
        Stream.concat(functions.values().stream(), cells.stream()).toList(), points.all());
  }

  boolean hasSampledFunctions() {
    return sampled;
  }

  boolean hasDelayed() {
    return delayed;
  }

  boolean hasCached() {
    return cached;
  }
}
