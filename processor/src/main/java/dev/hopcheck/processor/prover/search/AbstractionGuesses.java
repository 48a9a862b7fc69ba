package dev.hopcheck.processor.prover.search;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.processor.prover.kernel.ProofObligation;
import dev.hopcheck.processor.prover.kernel.QueryCounters;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.bytecode.Vm;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.proof.Script;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Type;

/** A user's abstraction. What it says of two states joins the guesses, and is checked like them. */
public record AbstractionGuesses(Script.Advice.Mapped abstraction) {
  private static final int DEEPEST = 10;

  /**
   * What it says of one part of the state that it maps to.
   *
   * @param part empty for the valuation
   * @param formula empty if the prover has no formula for it, as for a table's content
   */
  public record Statement(Optional<Value> part, Optional<Term> formula) {}

  /**
   * Returns formulas about the variables of the two patterns, or none if it cannot be read. The hop
   * is then tried with the prover's own guesses, and a stop says what {@link #read} says.
   */
  List<Term> formulas(World world, ProofObligation obligation, List<Value> patterns) {
    try {
      return read(world, obligation, patterns).stream()
          .flatMap(one -> one.formula().stream())
          .toList();
    } catch (Stop unreadable) {
      return List.of();
    }
  }

  /** Returns the abstraction that the author has given for an obligation. */
  public static Optional<AbstractionGuesses> of(ProofObligation obligation) {
    return obligation.advice() instanceof Script.Advice.Mapped map
        ? Optional.of(new AbstractionGuesses(map))
        : Optional.empty();
  }

  /** Returns all that it says of two patterns. Throws a {@link Stop} if it cannot be read. */
  public List<Statement> read(World world, ProofObligation obligation, List<Value> patterns) {
    List<GameForm> games = obligation.goal().games();
    Optional<Term> remaining =
        obligation
            .goal()
            .context()
            .bounds()
            .of(QueryBounds.ALL)
            .map(most -> Ints.minus(most, QueryCounters.variable(QueryBounds.ALL)));
    int source = abstraction.backward() ? 1 : 0;
    Optional<Obj> valuation = abstraction.valuation();
    List<Statement> statements = new ArrayList<>();
    for (SymbolicPath.Ended<List<Statement>> path :
        SymbolicPath.explore(
            world,
            SymbolicPath.Mode.QUERY,
            Name.root("hint"),
            obligation.hypotheses(),
            path -> {
              Vm vm = new Vm(path);
              Obj from =
                  StateRecords.of(
                      vm.classes(),
                      games.get(source),
                      Values.map(patterns.get(source), path, term -> term));
              List<Statement> said = new ArrayList<>();
              if (valuation.isPresent() && remaining.isPresent()) {
                Leaf value = (Leaf) vm.apply(valuation.get(), "applyAsInt", Type.INT_TYPE, from);
                said.add(
                    new Statement(
                        Optional.empty(), Optional.of(Ints.atMost(remaining.get(), value.term()))));
              }
              compare(
                  vm.apply(abstraction.map(), "apply", from),
                  StateRecords.of(vm.classes(), games.get(1 - source), patterns.get(1 - source)),
                  said,
                  0);
              return said;
            })) {
      Term taken = Logic.and(path.path().conditions());
      for (Statement said : path.result()) {
        statements.add(
            new Statement(
                said.part(), said.formula().map(formula -> Logic.implies(taken, formula))));
      }
    }
    return statements;
  }

  private static void compare(Value mapped, Value actual, List<Statement> said, int depth) {
    Optional<Value> part = Optional.of(actual);
    if (mapped instanceof Leaf a
        && actual instanceof Leaf b
        && a.term().sort() == b.term().sort()) {
      said.add(new Statement(part, Optional.of(Logic.equal(a.term(), b.term()))));
    } else if (mapped instanceof Obj a && actual instanceof Obj b && depth < DEEPEST) {
      if (a.kind() != b.kind() || a.parts().size() != b.parts().size()) {
        said.add(new Statement(part, Optional.of(Logic.FALSE)));
        return;
      }
      if (b.is(Kind.TABLE) || b.is(Kind.FUNCTION)) {
        said.add(new Statement(part, Optional.empty()));
      }
      for (int i = 0; i < a.parts().size(); i++) {
        compare(a.parts().get(i), b.parts().get(i), said, depth + 1);
      }
    } else {
      said.add(new Statement(part, Optional.empty()));
    }
  }
}
