package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Term;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What shows one obligation. */
public sealed interface Evidence {
  /**
   * An induction on the queries, over one game or two.
   *
   * @param loops those that are read by their summaries
   * @param spared the places at which a test that could be left out as a bad event is kept
   * @param opening how the constructors go
   * @param locations for each key of state patterns that the games can reach, what holds there
   * @param charges what the bad events cost
   * @param mostTurns how many turns a query has at most, where loops pause
   */
  record Simulation(
      Set<Object> loops,
      Rewrites rewrites,
      List<FunctionDefinition> functions,
      Set<Object> spared,
      Round opening,
      Map<List<Object>, AtLocation> locations,
      List<BadEventBudget.Charge> charges,
      Term mostTurns)
      implements Evidence {
    public Simulation {
      loops = Set.copyOf(loops);
      functions = List.copyOf(functions);
      spared = Set.copyOf(spared);
      locations = Collections.unmodifiableMap(new LinkedHashMap<>(locations));
      charges = List.copyOf(charges);
    }
  }

  /** The games are identical until bad, and the one on this side rarely gets there. */
  record ByFlags(Simulation alike, int side, Simulation rarely) implements Evidence {}

  /** The invariant of one location, and how each case of a query goes from there. */
  record AtLocation(List<Invariant> invariants, List<Round> rounds) {
    public AtLocation {
      invariants = List.copyOf(invariants);
      rounds = List.copyOf(rounds);
    }
  }

  /** How one call goes: the cuts in each game's own draws, and then the cases. */
  record Round(List<List<Cut>> cuts, CaseTree cases) {
    public Round {
      cuts = cuts.stream().map(List::copyOf).toList();
    }
  }

  /** A split into cases, with a coupling of the draws in each. */
  sealed interface CaseTree {}

  /** Two cases, by a condition that no draw decides. */
  record Split(Term condition, CaseTree yes, CaseTree no) implements CaseTree {}

  /** A case that cannot arise. */
  record Impossible() implements CaseTree {}

  /** A case in which the draws are cut, and then linked. */
  record Coupled(List<Cut> cuts, List<Coupling.Link> links) implements CaseTree {
    /** What a goal about one game has. */
    public static final Coupled ALONE = new Coupled(List.of(), List.of());

    public Coupled {
      cuts = List.copyOf(cuts);
      links = List.copyOf(links);
    }
  }
}
