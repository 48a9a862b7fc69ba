package dev.hopcheck.internal.engine;

import dev.hopcheck.internal.proof.StatedInvariant;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.value.Content;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Evaluates an author's invariants on pairs of states. */
final class StatePairs {
  private static final int COST_OF_A_PAIR = 20;

  /** The first invariant that a pair breaks, and what it threw if it did. */
  private record Breach(int invariant, Optional<Refusal> thrown) {}

  private final Run run;
  private final ProductAutomaton product;
  private final List<StatedInvariant> invariants;
  private final Map<List<Integer>, Optional<Breach>> breaches = new HashMap<>();

  StatePairs(Run run, ProductAutomaton product, List<StatedInvariant> invariants) {
    this.run = run;
    this.product = product;
    this.invariants = invariants;
  }

  /** Returns whether all invariants hold of a state and one of the other game's. */
  boolean hasPartner(int side, int state, Set<Integer> others) {
    return others.stream().anyMatch(other -> breach(pair(side, state, other)).isEmpty());
  }

  /** Says why a state has no partner, by the one that meets the most invariants with it. */
  Refusal objection(int side, int state, Set<Integer> others) {
    Optional<List<Integer>> nearest =
        others.stream()
            .map(other -> pair(side, state, other))
            .max(Comparator.comparing(pair -> breach(pair).orElseThrow().invariant()));
    if (nearest.isEmpty()) {
      return new Refusal(
          Tag.WRONG_HINT,
          ("the invariants hold of no run in which " + product.side(side))
              + (" gets to " + show(side, state)),
          invariants.get(0).site());
    }
    Breach breach = breach(nearest.get()).orElseThrow();
    StatedInvariant invariant = invariants.get(breach.invariant());
    return new Refusal(
        Tag.WRONG_HINT,
        (invariant + " is false of")
            + ("\n    left:  " + show(0, nearest.get().get(0)))
            + ("\n    right: " + show(1, nearest.get().get(1)))
            + breach.thrown().map(thrown -> "\nThere " + thrown.text()).orElse("")
            + (others.size() == 1
                ? ""
                : ("\nNo other state that the " + (side == 0 ? "right" : "left"))
                    + " game may be in by then meets the invariants either."),
        invariant.site());
  }

  private static List<Integer> pair(int side, int state, int other) {
    return side == 0 ? List.of(state, other) : List.of(other, state);
  }

  private Optional<Breach> breach(List<Integer> pair) {
    run.spend(1);
    return breaches.computeIfAbsent(
        pair,
        unused ->
            product
                .side(0)
                .inspect(
                    pair.get(0),
                    left -> product.side(1).inspect(pair.get(1), right -> breach(left, right))));
  }

  private Optional<Breach> breach(Object left, Object right) {
    run.spend(COST_OF_A_PAIR);
    List<Object> both = List.of(left, right);
    Content before = contentOf(both);
    for (int i = 0; i < invariants.size(); i++) {
      StatedInvariant invariant = invariants.get(i);
      boolean holds;
      try {
        holds = run.callWithoutCoins("an invariant", () -> invariant.holds(left, right));
      } catch (Refusal refusal) {
        if (refusal.tag() != Tag.EXCEPTION) {
          throw refusal;
        }
        // It is tried on states that do not belong together, too, and need make no sense of those.
        return Optional.of(new Breach(i, Optional.of(refusal)));
      }
      if (!contentOf(both).equals(before)) {
        throw new Refusal(
            Tag.WRONG_HINT, invariant + " changes a state; it may only read", invariant.site());
      }
      if (!holds) {
        return Optional.of(new Breach(i, Optional.empty()));
      }
    }
    return Optional.empty();
  }

  private String show(int side, int state) {
    return product.side(side).inspect(state, this::contentOf).toString();
  }

  private Content contentOf(Object view) {
    return run.callWithoutCoins("a state record", () -> Content.ofAnything(view));
  }
}
