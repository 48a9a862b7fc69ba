package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.FunctionForm;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A lazily filled cache is a random function. When draws that nobody has looked at are stored under
 * a key that was absent, they may as well have been made for that key before the game began.
 *
 * <p>All paths of a query are rewritten together, so that they still divide the draws among them.
 *
 * @param families the random function of each map that is such a cache, by its place
 */
public record Caches(List<GamePath> moves, Map<Name, FunctionForm> families) {
  /** Returns the moves as they are, with no map taken for a cache. */
  public static Caches none(List<GamePath> moves) {
    return new Caches(moves, Map.of());
  }

  /** Rewrites the moves from a state, whose caches must stay caches. */
  public static Caches of(Value before, List<GamePath> moves) {
    Map<Name, FunctionForm> old = new HashMap<>();
    for (Obj object : GamePath.objects(before)) {
      if (object.is(Kind.TABLE) && object.data() instanceof Table table && table.base() != null) {
        table.base().family().ifPresent(family -> old.put(table.place().orElseThrow(), family));
      }
    }
    Map<Name, FunctionForm> families = new HashMap<>(old);
    Set<Name> spoilt = new HashSet<>();
    for (GamePath move : moves) {
      List<Term> used = new ArrayList<>();
      for (SymbolicPath.Fill fill : move.fills()) {
        used.addAll(fill.key().terms());
        Optional<FunctionForm> family =
            familyOf(fill, move.conditions().subList(0, fill.conditions()), used);
        if (family.isEmpty()
            || !families
                .computeIfAbsent(fill.place(), place -> family.get())
                .equals(family.get())) {
          spoilt.add(fill.place());
        }
        used.addAll(termsOf(fill));
      }
    }
    if (spoilt.stream().anyMatch(old::containsKey)) {
      throw new Stop("a map of random values is written in more than one way, or twice at one key");
    }
    families.keySet().removeAll(spoilt);
    return new Caches(moves.stream().map(move -> rewrite(move, families)).toList(), families);
  }

  private static List<Term> termsOf(SymbolicPath.Fill fill) {
    return fill.value() == null ? List.of() : FlatValue.ofData(fill.value()).terms();
  }

  private static Optional<FunctionForm> familyOf(
      SymbolicPath.Fill fill, List<Term> conditions, List<Term> used) {
    List<Term> draws = Term.draws(termsOf(fill));
    if (fill.value() == null
        || !fill.fresh()
        || draws.isEmpty()
        || !Collections.disjoint(draws, Term.draws(conditions))
        || !Collections.disjoint(draws, Term.draws(used))) {
      return Optional.empty();
    }
    return FunctionForm.from(fill.place(), fill.value())
        .map(family -> family.forKeys(fill.key().shape()));
  }

  private static GamePath rewrite(GamePath move, Map<Name, FunctionForm> families) {
    GamePath result = move;
    for (int i = 0; i < move.fills().size(); i++) {
      // A key may hold the draws of an earlier fill, so each is read after those are replaced.
      SymbolicPath.Fill fill = result.fills().get(i);
      FunctionForm family = families.get(fill.place());
      if (family != null) {
        result =
            result.map(
                Substitution.of(
                    Term.draws(termsOf(move.fills().get(i))), family.cells(fill.key().terms())));
      }
    }
    return result;
  }
}
