package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.bytecode.TestFilter;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicGame;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Identical until bad. Where a game tests for an unlikely event, it may run as if the event had not
 * happened. That is another game, which differs from the first only once such an event does happen,
 * so no adversary tells the two apart better than the sum of the events' probabilities in it.
 *
 * <p>A test that is taken out has no effect on that game, so a secret that is only ever guessed at
 * stays as good as undrawn.
 */
public final class BadEvents implements SymbolicGame.Filter {
  /**
   * The events that one path leaves out.
   *
   * @param guard the path's conditions that nothing random decides
   * @param keys where the events' sources, or draws that have waited, are put into a cache
   * @param accesses those to hidden tables, each with what was known of the query by then
   */
  public record Omitted(
      Term guard,
      Set<Hits.Hit> hits,
      List<List<Term>> keys,
      Map<HiddenKeys.Access, Term> accesses) {}

  private final Predicate<Object> chosen;
  private final HiddenKeys hidden;
  private final List<Omitted> omitted = new ArrayList<>();

  /** The predicate is asked about each place at which an event could be left out. */
  public BadEvents(Predicate<Object> chosen, HiddenKeys hidden) {
    this.chosen = chosen;
    this.hidden = hidden;
  }

  /** Returns the constructors' paths with the tables hidden whose collisions are left out. */
  List<GamePath> hide(List<GamePath> start) {
    return hidden.hide(start);
  }

  /** Returns what was left out of the paths that have ended since it was last asked. */
  public List<Omitted> take() {
    List<Omitted> taken = List.copyOf(omitted);
    omitted.clear();
    return taken;
  }

  @Override
  public SymbolicGame.Pass begin(SymbolicPath path, Value before) {
    return new Path(path, before);
  }

  private final class Path implements SymbolicGame.Pass {
    private final SymbolicPath path;
    private final Value before;
    private final List<Term> stored;
    private final Set<Hits.Hit> hits = new LinkedHashSet<>();
    private final Map<HiddenKeys.Access, Term> accesses = new LinkedHashMap<>();

    Path(SymbolicPath path, Value before) {
      this.path = path;
      this.before = before;
      this.stored = Term.draws(GamePath.termsOf(before));
    }

    @Override
    public Term apply(Term test, Object place) {
      return new Substitution(part -> Hits.isRandom(part) ? screened(part, place) : part)
          .apply(test);
    }

    @Override
    public FlatValue label(Object table, FlatValue key, boolean stores) {
      FlatValue label = hidden.labelOf(key, before);
      Term guard = Logic.and(path.known().stream().filter(HiddenKeys::isPublic).toList());
      accesses.merge(new HiddenKeys.Access(table, key, label, stores), guard, Logic::or);
      return label;
    }

    /** Returns what a formula is unless a hit happens, or null to look inside it. */
    private @Nullable Term screened(Term part, Object place) {
      if (part.is(Symbol.Role.DRAW) || part.is(Symbol.Role.RANDOM_FUNCTION)) {
        return part;
      }
      if (part.sort() != Sort.BOOL) {
        return null;
      }
      if (leavesOut(part, place)) {
        return Logic.FALSE;
      }
      return part.is(Term.Op.AT_MOST_ZERO) && leavesOut(Logic.not(part), place) ? Logic.TRUE : null;
    }

    private boolean leavesOut(Term formula, Object place) {
      Optional<Hits.Hit> hit =
          new Hits(
                  source -> source.is(Symbol.Role.DRAW) || ReadCells.isCell(source, before),
                  path::proves)
              .in(formula);
      if (hit.isEmpty() || !(place.equals(TestFilter.OUTSIDE) || chosen.test(place))) {
        return false;
      }
      for (Term source : hit.get().sources()) {
        if (source.is(Symbol.Role.RANDOM_FUNCTION)
            && path.decide(ReadCells.seen(source, (Obj) before))) {
          return false;
        }
      }
      hits.add(hit.get());
      return true;
    }

    @Override
    public void screen(Value state, Object place) {
      HiddenKeys.forgetDraws(path, state);
      // What is written to a table keeps its terms, for the rule of caches has looked at them.
      for (Obj object : GamePath.objects(state)) {
        for (int i = 0; i < object.parts().size(); i++) {
          if (object.is(Kind.INSTANCE) && object.parts().get(i) instanceof Leaf leaf) {
            object.fill(i, leaf.with(apply(leaf.term(), place)));
          }
        }
      }
    }

    @Override
    public GamePath end(GamePath move) {
      List<Term> sources = hits.stream().flatMap(hit -> hit.sources().stream()).toList();
      List<List<Term>> keys = new ArrayList<>();

      for (SymbolicPath.Fill fill : move.fills()) {
        List<Term> draws =
            fill.value() == null ? List.of() : Term.draws(FlatValue.ofData(fill.value()).terms());
        if (!Collections.disjoint(draws, sources) || !Collections.disjoint(draws, stored)) {
          keys.add(fill.key().terms());
        }
      }
      Term guard =
          Logic.and(move.conditions().stream().filter(one -> !Hits.isRandom(one)).toList());
      omitted.add(new Omitted(guard, hits, keys, accesses));
      return ReadCells.after(move);
    }
  }
}
