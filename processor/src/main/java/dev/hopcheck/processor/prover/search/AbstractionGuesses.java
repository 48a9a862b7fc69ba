package dev.hopcheck.processor.prover.search;

import dev.hopcheck.internal.generated.FromField;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.Classes;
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
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.objectweb.asm.Type;

/** A user's abstraction. What it says of two states joins the guesses, and is checked like them. */
record AbstractionGuesses(Script.Advice.Mapped abstraction) {
  /**
   * Returns formulas about the variables of the two patterns.
   *
   * @param remaining how many queries may still come, in a bounded claim
   */
  List<Term> formulas(
      World world,
      List<Term> hypotheses,
      List<GameForm> games,
      List<Value> patterns,
      Optional<Term> remaining) {
    int source = abstraction.backward() ? 1 : 0;
    Optional<Obj> valuation = abstraction.valuation();
    List<Term> formulas = new ArrayList<>();
    try {
      for (SymbolicPath.Ended<List<Term>> path :
          SymbolicPath.explore(
              world,
              SymbolicPath.Mode.QUERY,
              Name.root("hint"),
              hypotheses,
              path -> {
                Vm vm = new Vm(path);
                Obj from =
                    view(
                        vm,
                        games.get(source),
                        (Obj) Values.map(patterns.get(source), path, term -> term),
                        0);
                List<Term> said = new ArrayList<>();
                if (valuation.isPresent() && remaining.isPresent()) {
                  said.add(
                      Ints.atMost(
                          remaining.get(),
                          ((Leaf) vm.apply(valuation.get(), "applyAsInt", Type.INT_TYPE, from))
                              .term()));
                }
                compare(
                    vm.apply(abstraction.map(), "apply", from),
                    view(vm, games.get(1 - source), (Obj) patterns.get(1 - source), 0),
                    said,
                    0);
                return said;
              })) {
        path.result()
            .forEach(
                said -> formulas.add(Logic.implies(Logic.and(path.path().conditions()), said)));
      }
    } catch (Stop unreadable) {
      // The hop is then tried with the prover's own guesses alone.
    }
    return formulas;
  }

  private static Obj view(Vm vm, GameForm game, Obj state, int depth) {
    GameForm.Layer layer = game.layers().get(depth);
    Class<?> record = vm.classes().load(layer.state());
    if (!record.isRecord()) {
      return state.object(depth);
    }
    List<Value> parts = new ArrayList<>();
    List<Classes.Member> fields = vm.classes().fields(layer.type());
    for (RecordComponent component : record.getRecordComponents()) {
      FromField source = component.getAnnotation(FromField.class);
      if (source == null) {
        parts.add(view(vm, game, state, depth + 1));
      } else {
        int[] named =
            IntStream.range(0, fields.size())
                .filter(i -> fields.get(i).name().equals(source.value()))
                .toArray();
        parts.add(state.object(depth).parts().get(named[named.length - 1 - source.hiddenBy()]));
      }
    }
    return new Obj(Kind.RECORD, layer.state(), "", parts, null);
  }

  private static void compare(Value mapped, Value actual, List<Term> said, int depth) {
    if (mapped instanceof Leaf a
        && actual instanceof Leaf b
        && a.term().sort() == b.term().sort()) {
      said.add(Logic.equal(a.term(), b.term()));
    } else if (mapped instanceof Obj a && actual instanceof Obj b && depth < 10) {
      if (a.kind() != b.kind() || a.parts().size() != b.parts().size()) {
        said.add(Logic.FALSE);
        return;
      }
      for (int i = 0; i < a.parts().size(); i++) {
        compare(a.parts().get(i), b.parts().get(i), said, depth + 1);
      }
    }
  }
}
