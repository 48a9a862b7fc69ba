package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.Arrival;
import dev.hopcheck.processor.prover.kernel.Invariant;
import dev.hopcheck.processor.prover.kernel.Location;
import dev.hopcheck.processor.prover.kernel.StatePattern;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Guesses that what held of all keys of a table still holds where a query leads to new patterns.
 * The other guesses come from that query's writes, so they say nothing of a table that it leaves
 * alone.
 */
final class InheritedGuesses {
  private InheritedGuesses() {}

  static List<Invariant> from(Location source, Arrival first) {
    // Tables are numbered in order, so one that is filled for the first time moves the later ones.
    Map<Symbol, Term> moved = new HashMap<>();
    List<StatePattern.Slot> kept =
        first.tables().stream().filter(slot -> slot.content().base() != null).toList();
    List<StatePattern.Slot> before = source.first().tables();
    if (kept.size() != before.size()) {
      return List.of();
    }
    for (int i = 0; i < kept.size(); i++) {
      Table.Base old = before.get(i).base();
      moved.put(old.members().symbol(), kept.get(i).base().members());
      moved.put(old.values().symbol(), kept.get(i).base().values());
    }
    Substitution renaming = Substitution.of(moved);
    return source.invariants().stream()
        .filter(Invariant.ForAllKeys.class::isInstance)
        .map(Invariant.ForAllKeys.class::cast)
        .<Invariant>map(
            all ->
                new Invariant.ForAllKeys(
                    renaming.apply(all.table()), renaming.apply(all.formula())))
        .toList();
  }
}
