package dev.hopcheck.processor.prover.search.explain;

import dev.hopcheck.processor.prover.kernel.Invariant;
import dev.hopcheck.processor.prover.kernel.Location;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.search.AbstractionGuesses;
import dev.hopcheck.processor.prover.search.StopContext;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Says what became of the author's abstraction in an attempt that stopped. */
final class AbstractionRemarks {
  private AbstractionRemarks() {}

  /** Returns nothing if the author gave none. */
  static List<String> of(World world, StopContext context) {
    Optional<AbstractionGuesses> given = AbstractionGuesses.of(context.obligation());
    if (given.isEmpty()) {
      return List.of();
    }
    if (context.locations().isEmpty()) {
      return List.of("not used, for the prover stopped before the first query");
    }
    Set<String> remarks = new LinkedHashSet<>();
    for (Location location : context.locations()) {
      List<Value> patterns = location.first().patterns();
      StateNames names =
          new StateNames(world.classes(), context.obligation().goal().games(), patterns);
      try {
        given
            .get()
            .read(world, context.obligation(), patterns)
            .forEach(said -> loss(said, location, names).ifPresent(remarks::add));
      } catch (Stop stop) {
        remarks.add(
            "not read"
                + stop.site().map(site -> ", at " + PathLines.describe(site)).orElse("")
                + ": "
                + stop.reason());
      }
    }
    return remarks.isEmpty()
        ? List.of("all of it is in the invariant, and is not enough")
        : List.copyOf(remarks);
  }

  private static Optional<String> loss(
      AbstractionGuesses.Statement said, Location location, StateNames names) {
    String part =
        said.part().map(one -> names.wayTo(one).orElse("the state")).orElse("the valuation");
    if (said.formula().isEmpty()) {
      return Optional.of(
          "dropped for " + part + ", whose content the prover does not take from an abstraction");
    }
    Term formula = said.formula().get();
    if (formula.equals(Logic.TRUE)
        || location.invariants().contains(new Invariant.Holds(formula))) {
      return Optional.empty();
    }
    if (formula.mentions(Symbol.Role.DRAW)) {
      return Optional.of("dropped for " + part + ", since it depends on a draw");
    }
    Phrases phrases = new Phrases(names);
    return Optional.of(
        formula.equals(Logic.FALSE)
            ? "dropped for " + part + ", where it gives another value than the game may have"
            : "dropped, since it is not shown to hold after every call: "
                + phrases.briefly(() -> phrases.term(formula)));
  }
}
