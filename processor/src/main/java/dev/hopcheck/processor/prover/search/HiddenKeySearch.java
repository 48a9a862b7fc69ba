package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.BadEvents;
import dev.hopcheck.processor.prover.kernel.Evidence;
import dev.hopcheck.processor.prover.kernel.FunctionCoupling;
import dev.hopcheck.processor.prover.kernel.HiddenKeys;
import dev.hopcheck.processor.prover.kernel.Hits;
import dev.hopcheck.processor.prover.kernel.Hoist;
import dev.hopcheck.processor.prover.kernel.ProofObligation;
import dev.hopcheck.processor.prover.kernel.Rewrites;
import dev.hopcheck.processor.prover.kernel.Rewrites.Tables;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.game.Queries;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicGame;
import dev.hopcheck.processor.prover.symbolic.value.FunctionForm;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for tables and random functions whose keys are secrets, which no answer depends on. */
final class HiddenKeySearch {
  private static final int MOST_TABLES = 4;

  private final World world;
  private final ProofObligation obligation;

  /** The keys that early queries use, by what stands for their table or their random function. */
  private final Map<Object, Set<Term>> keys = new LinkedHashMap<>();

  private boolean constructorsDraw;
  private @Nullable Stop excess;

  HiddenKeySearch(World world, ProofObligation obligation) {
    this.world = world;
    this.obligation = obligation;
  }

  /** Returns the stop of an attempt that has proved a bound, but too large a one. */
  Optional<Stop> excess() {
    return Optional.ofNullable(excess);
  }

  Optional<Evidence> find() {
    try {
      observe(1);
      if (keys.keySet().stream().noneMatch(this::hasSecretKeys)) {
        observe(2);
      }
    } catch (Stop unreadable) {
      return Optional.empty();
    }
    List<RuleChoice> plain = choices();
    for (RuleChoice choice :
        Stream.concat(plain.stream(), plain.stream().map(RuleChoice::withFurtherGuesses))
            .toList()) {
      Optional<Evidence> found = attempt(choice);
      if (found.isPresent() || world.solver().isSpent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<Evidence> attempt(RuleChoice choice) {
    try {
      return Optional.of(
          new InvariantSearch(world, obligation, choice, new BadEventSearch.Places(Set.of()))
              .run());
    } catch (Stop stop) {
      if (excess == null && ChargeSearch.isExcess(stop)) {
        excess = stop;
      }
      return Optional.empty();
    }
  }

  private List<RuleChoice> choices() {
    List<Object> candidates =
        keys.keySet().stream().filter(this::hasSecretKeys).limit(MOST_TABLES).toList();
    List<RuleChoice> choices = new ArrayList<>();
    IntStream.range(1, 1 << candidates.size())
        .boxed()
        .sorted(Comparator.comparing(Integer::bitCount))
        .forEach(
            mask ->
                choices.addAll(
                    choices(
                        IntStream.range(0, candidates.size())
                            .filter(i -> (mask >> i & 1) == 1)
                            .mapToObj(candidates::get)
                            .toList())));
    return choices;
  }

  /** The games share no function, so those that are no secret are filled lazily and coupled. */
  private List<RuleChoice> choices(List<Object> tables) {
    Set<Term> parts =
        Term.subterms(tables.stream().flatMap(table -> keysOf(table).stream()).toList());
    List<FunctionForm> functions =
        keys.keySet().stream()
            .filter(FunctionForm.class::isInstance)
            .map(FunctionForm.class::cast)
            .toList();
    List<FunctionForm> plain =
        functions.stream().filter(one -> parts.stream().noneMatch(one::owns)).toList();
    Set<Object> more = new HashSet<>(tables);
    plain.stream().filter(one -> !hasSecretKeys(one)).forEach(more::add);
    Set<RuleChoice> choices = new LinkedHashSet<>();
    if (!functions.isEmpty() && plain.equals(functions)) {
      choices.add(choice(Tables.FUNCTIONS_AS_CACHES, Set.copyOf(tables)));
    } else {
      choices.add(choice(Tables.AS_WRITTEN, Set.copyOf(tables)));
      choices.add(choice(Tables.AS_WRITTEN, more));
    }
    return List.copyOf(choices);
  }

  private RuleChoice choice(Tables tables, Set<Object> hidden) {
    boolean hoists =
        constructorsDraw
            && Term.subterms(hidden.stream().flatMap(one -> keysOf(one).stream()).toList()).stream()
                .anyMatch(part -> part.is(Symbol.Role.RANDOM_FUNCTION));
    return new RuleChoice(
        new Rewrites(tables, false, hoists, List.of(), hidden),
        FunctionCoupling.INDEPENDENT,
        0,
        false);
  }

  private Set<Term> keysOf(Object table) {
    return keys.getOrDefault(table, Set.of());
  }

  private boolean hasSecretKeys(Object table) {
    return keysOf(table).stream().anyMatch(Hits::isRandom);
  }

  /** Puts each query to each game as it starts, and in the states that those lead to. */
  private void observe(int depth) {
    List<Queries.Case> queries =
        new Queries(world, obligation.goal().context(), obligation.hypotheses()).cases();
    for (int i = 0; i < 2; i++) {
      Name side = i == 0 ? SymbolicGame.LEFT : SymbolicGame.RIGHT;
      SymbolicGame game =
          new SymbolicGame(world, side, obligation.goal().games().get(i), Optional.empty())
              .through(new BadEvents(place -> false, new HiddenKeys(side, Set.of())));
      List<GamePath> start = game.start(obligation.hypotheses());
      constructorsDraw |= !Hoist.cells(start).isEmpty();
      for (GamePath path : start) {
        GamePath first = path.map(Hoist.of(start));
        observe(game, first, first.state(), queries, depth);
      }
    }
  }

  /** All queries in a row have the same arguments and draws, which is enough for a guess. */
  private void observe(
      SymbolicGame game, GamePath first, Value state, List<Queries.Case> queries, int depth) {
    for (Queries.Case query : queries) {
      List<Term> known =
          Stream.of(obligation.hypotheses(), first.conditions(), first.facts(), query.conditions())
              .flatMap(List::stream)
              .toList();
      for (SymbolicPath.Ended<GamePath> path : game.trace(state, query, known)) {
        noteKeys(game.side(), first.state(), path.result());
        if (depth > 1) {
          observe(game, first, path.result().state(), queries, depth - 1);
        }
      }
    }
  }

  private void noteKeys(Name side, Value start, GamePath path) {
    List<Obj> before = List.copyOf(GamePath.objects(start));
    Set<Term> terms = Term.subterms(path.terms());
    Map<Obj, Obj> after = new HashMap<>();
    pair(start, path.state(), after);
    for (int i = 0; i < before.size(); i++) {
      Obj object = before.get(i);
      if (object.data() instanceof FunctionForm function) {
        terms.stream().filter(function::owns).forEach(cell -> note(function, cell.arguments()));
      } else if (HiddenKeys.isBlank(object)
          && after.getOrDefault(object, object).data() instanceof Table table) {
        for (Table.Write write : table.writes()) {
          note(HiddenKeys.idOf(side, i), write.key());
        }
      }
    }
  }

  private void note(Object table, List<Term> key) {
    keys.computeIfAbsent(table, unused -> new LinkedHashSet<>()).addAll(key);
  }

  /** Finds the object that has taken the place of each one of a state. */
  private static void pair(Value old, Value now, Map<Obj, Obj> after) {
    if (old instanceof Obj a && now instanceof Obj b && after.putIfAbsent(a, b) == null) {
      for (int i = 0; i < Math.min(a.parts().size(), b.parts().size()); i++) {
        pair(a.parts().get(i), b.parts().get(i), after);
      }
    }
  }
}
