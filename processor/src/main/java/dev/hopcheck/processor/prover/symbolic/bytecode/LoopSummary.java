package dev.hopcheck.processor.prover.symbolic.bytecode;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Equations;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.UnknownValues;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.ValueShape;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Loops and recursions of symbolic length. The rest of a method, from a loop's head or from its
 * start, is a function of the live variables, provided that it changes nothing, samples nothing and
 * ends. The prover names that function, and knows it by one unfolding at each place where it is
 * used.
 */
final class LoopSummary {
  /** A summary whose body is being run, and what to do when that body comes back to its point. */
  record Open(
      MethodCode.Point point,
      BiFunction<SymbolicPath, List<Value>, Value> again,
      @Nullable Open outer) {}

  /** The body came back before the shape of its result was known. */
  private static final class Unfinished extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unfinished() {
      super(null, null, false, false);
    }
  }

  private record Return(List<Term> known, List<Term> terms) {}

  private static final Name LIVE = Name.root("");
  private static final Name RESULT = Name.root("");
  private static final int MOST_SHAPES = 6;

  private final Vm vm;
  private final MethodCode.Point point;
  private final List<Integer> slots;
  private final List<Value> entry;
  private final FlatValue flat;
  private final Set<Term> generalised = new HashSet<>();

  /** A result of each shape that the loop can have. */
  private final Map<ValueShape, Value> patterns = new LinkedHashMap<>();

  private boolean fixedLengths = true;
  private Optional<PathEvent.LoopBody> established = Optional.empty();

  private LoopSummary(Vm vm, MethodCode.Point point, List<Integer> slots, List<Value> entry) {
    this.vm = vm;
    this.point = point;
    this.slots = slots;
    this.entry = entry;
    this.flat = FlatValue.ofAnything(entry);
  }

  /** Returns the method's result, given its variables at a summarised point. */
  static Value arrive(Vm vm, MethodCode.Point point, Map<Integer, Value> locals) {
    List<Integer> slots = point.liveLocals();
    List<Value> values = slots.stream().map(slot -> requireNonNull(locals.get(slot))).toList();
    Open open = vm.open();
    if (open != null && open.point().equals(point)) {
      return open.again().apply(vm.path(), values);
    }
    for (Open outer = open; outer != null; outer = outer.outer()) {
      if (outer.point().equals(point)) {
        throw new Stop("loops of symbolic length are nested; move the inner one into a helper");
      }
    }
    return new LoopSummary(vm, point, slots, values).summarise();
  }

  private Value summarise() {
    List<List<Value>> seconds = new ArrayList<>();
    List<SymbolicPath.Ended<Optional<Value>>> direct =
        body(
            entry,
            List.of(),
            (path, values) -> {
              seconds.add(values);
              return unfinished();
            });
    if (direct.size() == 1
        && direct.get(0).result().isPresent()
        && direct.get(0).path().facts().isEmpty()) {
      direct.get(0).path().events().forEach(vm.path()::note);
      return plain(direct.get(0).result().get());
    }
    establish(seconds);
    Map<ValueShape, Term> shapes = shapesAt(entry);
    for (SymbolicPath.Ended<Optional<Value>> path :
        body(entry, List.of(), (path, values) -> resultAt(path, values, Optional.empty()))) {
      FlatValue unfolded = FlatValue.ofData(path.result().orElseThrow());
      List<Term> holds = new ArrayList<>(path.path().facts());
      holds.add(FlatValue.ofData(resultOf(unfolded.shape(), entry)).sameAs(unfolded));
      shapes.forEach(
          (shape, has) ->
              holds.add(Logic.equal(has, Ints.of(Logic.of(shape.equals(unfolded.shape()))))));
      vm.path().assume(Logic.implies(Logic.and(path.path().conditions()), Logic.and(holds)));
    }
    return resultAt(vm.path(), entry, established);
  }

  /**
   * Shows by induction that from the entry on the body never throws, ends, and has results of a few
   * shapes. The invariant is what is left of some guesses once none can be refuted.
   *
   * @param seconds the variables at the start of the second round, on each path that has one
   */
  private void establish(List<List<Value>> seconds) {
    List<Value> general = IntStream.range(0, entry.size()).mapToObj(this::generalise).toList();
    List<Term> variables = FlatValue.ofAnything(general).terms();
    List<Term> unknowns =
        variables.stream().filter(term -> generalised.contains(term)).distinct().toList();
    Set<Term> invariant = new LinkedHashSet<>();
    List<Term> guesses =
        LoopGuesses.of(
            variables, flat.terms(), seconds.stream().map(this::termsOf).toList(), generalised);
    Substitution atEntry = replacing(variables, flat.terms());
    Set<Term> atFirst = vm.path().world().solver().implied(vm.path().known(), atEntry.all(guesses));
    guesses.stream()
        .filter(guess -> atFirst.contains(atEntry.apply(guess)))
        .forEach(invariant::add);
    while (!round(general, variables, unknowns, invariant)) {
      // Each round that fails has dropped a guess, or has learnt something about the result.
    }
  }

  private boolean round(
      List<Value> general, List<Term> variables, List<Term> unknowns, Set<Term> invariant) {
    Solver solver = vm.path().world().solver();
    Equations equations = Equations.solve(List.copyOf(invariant), unknowns);
    List<Value> start = Values.mapTogether(general, equations.solution());
    List<Return> returns = new ArrayList<>();
    List<SymbolicPath.Ended<Optional<Value>>> paths =
        body(
            start,
            equations.rest(),
            (path, values) -> {
              returns.add(new Return(path.known(), termsOf(values)));
              return patterns.isEmpty() ? unfinished() : resultAt(path, values, Optional.empty());
            });
    int before = invariant.size();
    for (Return again : returns) {
      for (int i = 0; i < variables.size(); i++) {
        if (!generalised.contains(variables.get(i))
            && !variables.get(i).equals(again.terms().get(i))) {
          throw new Stop("a loop of symbolic length moves on to another object, or modulus");
        }
      }
      Substitution next = replacing(variables, again.terms());
      Set<Term> kept = solver.implied(again.known(), next.all(invariant));
      invariant.removeIf(guess -> !kept.contains(next.apply(guess)));
    }
    if (invariant.size() < before) {
      return false;
    }
    if (learnShapes(paths, start, variables, unknowns)) {
      return false;
    }
    for (SymbolicPath.Ended<Optional<Value>> path : paths) {
      Value result = plain(path.result().orElseThrow());
      Value pattern = patternOf(FlatValue.ofData(result).shape());
      if (!UnknownValues.signature(result).equals(UnknownValues.signature(pattern))) {
        throw differentShapes();
      }
      if (!path.path()
          .proves(
              Logic.equal(
                  UnknownValues.sizes(result, fixedLengths),
                  UnknownValues.sizes(pattern, fixedLengths)))) {
        if (!fixedLengths) {
          throw new Stop("a loop of symbolic length has results of different moduli");
        }
        fixedLengths = false;
        return false;
      }
    }
    requireProgress(solver, FlatValue.ofAnything(start).terms(), returns);
    Map<Integer, Term> varying = new HashMap<>();
    IntStream.range(0, variables.size()).forEach(i -> varying.put(i, variables.get(i)));
    varying.values().retainAll(generalised);
    established = Optional.of(new PathEvent.LoopBody(varying, List.copyOf(invariant), paths));
    return true;
  }

  /** Returns whether some path has a result of a new shape. */
  private boolean learnShapes(
      List<SymbolicPath.Ended<Optional<Value>>> paths,
      List<Value> start,
      List<Term> variables,
      List<Term> unknowns) {
    int before = patterns.size();
    Substitution atEntry = replacing(variables, flat.terms());
    // Only the sizes of a pattern matter, and the next round checks them.
    UnaryOperator<Term> blank =
        term -> term.sort() == Sort.BITS ? BitStrings.zeros(BitStrings.length(term)) : term;
    for (SymbolicPath.Ended<Optional<Value>> last : paths) {
      if (last.result().isPresent()) {
        Value result = plain(last.result().get());
        patterns.computeIfAbsent(
            FlatValue.ofData(result).shape(),
            shape -> {
              Substitution exit =
                  LoopGuesses.atExit(FlatValue.ofAnything(start).terms(), unknowns, last.path());
              return Values.map(result, null, term -> atEntry.apply(exit.apply(blank.apply(term))));
            });
      }
    }
    if (patterns.isEmpty()) {
      throw new Stop("a loop may never end");
    }
    if (patterns.size() > MOST_SHAPES) {
      throw differentShapes();
    }
    return patterns.size() > before;
  }

  private static Stop differentShapes() {
    return new Stop("a loop of symbolic length has results of too many shapes");
  }

  /** Every number here is an int, a long or a length, so one that moves one way cannot for ever. */
  private static void requireProgress(Solver solver, List<Term> before, List<Return> returns) {
    for (int i = 0; i < before.size(); i++) {
      int at = i;
      Term old = before.get(i);
      if (old.sort() == Sort.INT
          && (returns.stream()
                  .allMatch(
                      next -> solver.proves(next.known(), Ints.less(old, next.terms().get(at))))
              || returns.stream()
                  .allMatch(
                      next -> solver.proves(next.known(), Ints.less(next.terms().get(at), old))))) {
        return;
      }
    }
    throw new Stop("a loop may never end: no counter or length moves the same way in every round");
  }

  /** Only plain values can differ from round to round, for the body changes no object. */
  private Value generalise(int index) {
    Value value = entry.get(index);
    if (!canVary(value)) {
      return value;
    }
    // The variables of a loop that is open around this one have a lesser depth.
    Name name = LIVE.child(point + "#" + index, point, vm.path().depth());
    Value general = UnknownValues.like(value, name, Symbol.Role.VARIABLE, List.of(), false);
    List<Term> kept = UnknownValues.sizes(value, false);
    FlatValue.ofAnything(List.of(general)).terms().stream()
        .filter(term -> !kept.contains(term))
        .forEach(generalised::add);
    return general;
  }

  static boolean canVary(Value value) {
    return !(value instanceof Obj object)
        ? !value.isCount()
        : (!object.isPermanent()
            && !object.type().equals(Values.GROUP)
            && EnumSet.of(
                    Kind.BOX,
                    Kind.BITS,
                    Kind.RESIDUE,
                    Kind.ELEMENT,
                    Kind.ATOM,
                    Kind.OPTIONAL,
                    Kind.RECORD)
                .contains(object.kind())
            && object.parts().stream().allMatch(LoopSummary::canVary));
  }

  private Substitution replacing(List<Term> variables, List<Term> values) {
    Map<Symbol, Term> map = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      if (generalised.contains(variables.get(i))) {
        map.put(variables.get(i).symbol(), values.get(i));
      }
    }
    return Substitution.of(map);
  }

  private List<Term> termsOf(List<Value> values) {
    FlatValue next = FlatValue.ofAnything(values);
    if (!next.shape().equals(flat.shape())) {
      throw new Stop("a variable changes its shape in a loop of symbolic length");
    }
    return next.terms();
  }

  /** Returns the result, by cases on its shape. */
  private Value resultAt(SymbolicPath path, List<Value> values, Optional<PathEvent.LoopBody> body) {
    Map<ValueShape, Term> shapes = shapesAt(values);
    List<ValueShape> open = new ArrayList<>(patterns.keySet());
    while (open.size() > 1
        && !path.decide(Logic.equal(requireNonNull(shapes.get(open.get(0))), Ints.ONE))) {
      open.remove(0);
    }
    Value result = resultOf(open.get(0), values);
    path.note(new PathEvent.LoopCall(body, termsOf(values), shapes, result));
    return Enums.resolve(new Vm(path), result);
  }

  /** Returns for each shape, if there are several, what is 1 if the result has it and else 0. */
  private Map<ValueShape, Term> shapesAt(List<Value> values) {
    Map<ValueShape, Term> shapes = new LinkedHashMap<>();
    if (patterns.size() > 1) {
      for (ValueShape shape : patterns.keySet()) {
        Name name = RESULT.child(point + " is " + shape, point, flat.shape(), shape);
        shapes.put(
            shape, Symbol.within(name, Symbol.Role.OPAQUE, Interval.BIT).apply(termsOf(values)));
      }
    }
    return shapes;
  }

  /** Returns what the result is if it has this shape. */
  private Value resultOf(ValueShape shape, List<Value> values) {
    Value pattern = patternOf(shape);
    Name name =
        RESULT.child(point.toString(), point, flat.shape(), UnknownValues.signature(pattern));
    return UnknownValues.like(pattern, name, Symbol.Role.OPAQUE, termsOf(values), fixedLengths);
  }

  private Value patternOf(ValueShape shape) {
    return Optional.ofNullable(patterns.get(shape)).orElseThrow(LoopSummary::differentShapes);
  }

  private Value plain(Value result) {
    FlatValue unused = Equality.key(vm, result);
    return result;
  }

  private static Value unfinished() {
    throw new Unfinished();
  }

  private List<SymbolicPath.Ended<Optional<Value>>> body(
      List<Value> values,
      List<Term> hypotheses,
      BiFunction<SymbolicPath, List<Value>, Value> again) {
    Map<Integer, Value> locals = new HashMap<>();
    for (int i = 0; i < slots.size(); i++) {
      locals.put(slots.get(i), values.get(i));
    }
    return vm.path()
        .nested(
            SymbolicPath.Mode.PURE,
            hypotheses,
            path -> {
              Vm inner = new Vm(path, Vm.Host.NONE, new Open(point, again, vm.open()));
              try {
                return Optional.of(
                    inner.run(new Frame(inner, point.code(), locals), point.index()));
              } catch (Unfinished early) {
                return Optional.empty();
              }
            });
  }
}
