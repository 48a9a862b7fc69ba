package dev.hopcheck.processor.prover.hop;

import dev.hopcheck.processor.prover.game.Move;
import dev.hopcheck.processor.prover.game.Player;
import dev.hopcheck.processor.prover.game.Queries;
import dev.hopcheck.processor.prover.rule.Caches;
import dev.hopcheck.processor.prover.rule.Cuts;
import dev.hopcheck.processor.prover.rule.Delay;
import dev.hopcheck.processor.prover.rule.Snapshot;
import dev.hopcheck.processor.prover.smt.Solver;
import dev.hopcheck.processor.prover.term.Symbol;
import dev.hopcheck.processor.prover.term.Term;
import dev.hopcheck.processor.prover.value.Obj;
import dev.hopcheck.processor.prover.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * One game, with the rules applied that concern it alone: cuts, caches and delays, in that order.
 */
final class Side {
  private final Player player;
  private final Solver solver;
  private final Strategy strategy;
  private final Map<Symbol, Term> functions = new LinkedHashMap<>();
  private boolean delayed;
  private boolean cached;

  Side(Player player, Solver solver, Strategy strategy) {
    this.player = player;
    this.solver = solver;
    this.strategy = strategy;
  }

  List<Step> start(List<Term> hypotheses) {
    return steps(Obj.NULL, player.start(hypotheses), hypotheses);
  }

  List<Step> ask(Value state, Queries.Case query, List<Term> hypotheses) {
    return steps(state, player.ask(state, query, hypotheses), hypotheses);
  }

  private List<Step> steps(Value before, List<Move> raw, List<Term> hypotheses) {
    UnaryOperator<Term> cuts =
        Cuts.along(
            raw.stream().flatMap(move -> move.terms().stream()).toList(), hypotheses, solver);
    List<Move> cut = raw.stream().map(move -> move.map(cuts)).toList();
    cached |= strategy.caches() && cut.stream().anyMatch(move -> !move.fills().isEmpty());
    Caches caches = strategy.caches() ? Caches.of(before, cut) : Caches.none(cut);
    List<Step> steps = new ArrayList<>();
    for (Move move : caches.moves()) {
      for (Term term : Term.subterms(move.terms())) {
        if (term.is(Symbol.Role.RANDOM_FUNCTION)) {
          functions.putIfAbsent(term.symbol(), term);
        }
      }
      Set<Term> waiting = strategy.delays() ? Delay.of(move) : Set.of();
      delayed |= !waiting.isEmpty();
      Snapshot next = Snapshot.of(player.side(), move.state(), waiting, caches.families());
      steps.add(new Step(move, next).map(strategy.functions().substitution()));
    }
    return steps;
  }

  /** Returns one application of each random function that has been met. */
  List<Term> functions() {
    return List.copyOf(functions.values());
  }

  boolean hasDelayed() {
    return delayed;
  }

  boolean hasCached() {
    return cached;
  }
}
