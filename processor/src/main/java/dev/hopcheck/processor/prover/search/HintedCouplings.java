package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.GameProduct;
import dev.hopcheck.processor.prover.kernel.ProofObligation;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.Call;
import dev.hopcheck.processor.prover.symbolic.bytecode.PathEvent;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.bytecode.Vm;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.game.Queries;
import dev.hopcheck.processor.prover.symbolic.proof.Script;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import dev.hopcheck.proof.Hint;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/** The author's couplings in one attempt, as formulas in the draws of a call. */
final class HintedCouplings {
  private static final String DRAWS = Type.getInternalName(Hint.Draws.class);

  /** A hint has asked for a draw that a path does not make, and so says nothing of that path. */
  private static final class NoSuchDraw extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoSuchDraw() {
      super(null, null, false, false);
    }
  }

  private final World world;
  private final ProofObligation obligation;
  private final Substitution cells;
  private final List<Script.HintForm> hints;
  private final Set<Script.HintForm> used = new HashSet<>();

  /** Runs each call once more, to see its draws. It leaves the search's own games as they are. */
  private final Supplier<GameProduct> tracer;

  HintedCouplings(
      World world, ProofObligation obligation, Substitution cells, Supplier<GameProduct> tracer) {
    this.world = world;
    this.obligation = obligation;
    this.cells = cells;
    this.tracer = tracer;
    this.hints =
        obligation.advice().hints().stream()
            .filter(hint -> hint.query().isPresent() && obligation.goal().games().size() == 2)
            .toList();
  }

  /** Returns those that have applied to no two paths. */
  Stream<Script.HintForm> unused() {
    return hints.stream().filter(hint -> !used.contains(hint));
  }

  /** Returns what they say of each two paths of a call, under the conditions of those paths. */
  List<CouplingWishes.Wish> read(GameProduct.Turn turn, Queries.Case query) {
    List<CouplingWishes.Wish> wishes = new ArrayList<>();
    for (Script.HintForm hint : hints) {
      if (hint.query().equals(Optional.of(query.method().getName()))) {
        List<SymbolicPath> rights = paths(turn, query, 1);
        for (SymbolicPath left : paths(turn, query, 0)) {
          rights.forEach(right -> wishes.addAll(read(hint, turn, query, List.of(left, right))));
        }
      }
    }
    return wishes;
  }

  private List<SymbolicPath> paths(GameProduct.Turn turn, Queries.Case query, int side) {
    return tracer
        .get()
        .games()
        .get(side)
        .trace(turn.before().get(side), query, turn.hypotheses())
        .stream()
        .map(SymbolicPath.Ended::path)
        .toList();
  }

  private List<CouplingWishes.Wish> read(
      Script.HintForm hint, GameProduct.Turn turn, Queries.Case query, List<SymbolicPath> paths) {
    Term taken = Logic.and(paths.stream().flatMap(path -> path.conditions().stream()).toList());
    if (taken.equals(Logic.FALSE)) {
      return List.of();
    }
    List<GameForm> games = obligation.goal().games();
    Value[] arguments = {
      StateRecords.of(world.classes(), games.get(0), turn.before().get(0)),
      StateRecords.of(world.classes(), games.get(1), turn.before().get(1)),
      Obj.value(Obj.Kind.PROOF_PART, DRAWS, "")
    };
    Vm.Host draws =
        (vm, call) ->
            pick(
                call,
                switch (call.shape()) {
                  case "left/1" -> drawn(paths.get(0));
                  case "right/1" -> drawn(paths.get(1));
                  case "argument/1" -> query.arguments();
                  default -> throw call.unknown();
                });
    String descriptor =
        Type.getMethodDescriptor(
            Type.BOOLEAN_TYPE,
            Type.getType(Object.class),
            Type.getType(Object.class),
            Type.getObjectType(DRAWS));
    Function<Vm, Value> predicate =
        vm -> {
          try {
            Value holds = vm.ask(hint.predicate(), "holds", descriptor, List.of(arguments));
            used.add(hint);
            return holds;
          } catch (NoSuchDraw none) {
            return Leaf.of(Logic.TRUE);
          }
        };
    return PredicateReader.read(world, turn.hypotheses(), draws, predicate).stream()
        .map(
            said ->
                new CouplingWishes.Wish(
                    new HintConjunct(hint, cells.apply(said.formula()), List.of(), said.unread()),
                    cells.apply(taken)))
        .toList();
  }

  private static Value pick(Call call, List<Value> values) {
    if (!Ints.isConstant(call.term(1))) {
      throw new Stop("the position of a draw or an argument is no constant");
    }
    int index = Ints.constant(call.term(1)).intValue();
    if (index < 0 || index >= values.size()) {
      throw new NoSuchDraw();
    }
    if (!(values.get(index) instanceof Leaf leaf)) {
      return values.get(index);
    }
    return Values.box(
        switch (leaf.width()) {
          case BOOLEAN -> Values.BOOLEAN;
          case LONG -> Type.getInternalName(Long.class);
          default -> Values.INTEGER;
        },
        leaf);
  }

  /**
   * Returns the results of the samplers that a path calls. To read a random function is no draw.
   */
  private static List<Value> drawn(SymbolicPath path) {
    List<Value> drawn = new ArrayList<>();
    for (PathEvent event : path.events()) {
      if (event instanceof PathEvent.Sampled sampled
          && !(sampled.input() instanceof Obj key && !key.is(Obj.Kind.DOMAIN))) {
        drawn.add(sampled.result());
      } else if (event instanceof PathEvent.SchemeCall call && !call.deterministic()) {
        drawn.add(call.result());
      }
    }
    return drawn;
  }
}
