package dev.hopcheck.processor.prover.search;

import dev.hopcheck.internal.run.Site;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.ArbitraryValues;
import dev.hopcheck.processor.prover.symbolic.bytecode.Call;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.bytecode.Vm;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.UnknownValues;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.objectweb.asm.Type;

/**
 * Models {@code Hint.forAll} in one run of a predicate. The path forks: either the call returns
 * true, or it tries the test on an unknown value, and returns false if that fails. The predicate
 * holds just if it does on both branches, for every such value.
 */
final class ForAllCalls implements Vm.Host {
  private static final Name BOUND = Name.root("forAll");
  private static final Name PASSES = Name.root("passes");

  /** The unknown value has passed, so this path has nothing to say. */
  private static final class Passed extends RuntimeException {
    private static final long serialVersionUID = 1;

    Passed() {
      super(null, null, false, false);
    }
  }

  private final Vm.Host others;
  private final Set<Term> choices;
  private final List<Term> premises = new ArrayList<>();
  private int calls;
  private Optional<Site> failed = Optional.empty();

  /**
   * It adds to the set each condition that only picks a branch, and is no fact about the states.
   */
  ForAllCalls(Vm.Host others, Set<Term> choices) {
    this.others = others;
    this.choices = choices;
  }

  /** Returns the unknown values in a formula. */
  static List<Term> boundIn(List<Term> terms) {
    return Term.subterms(terms).stream()
        .filter(term -> term.is(Symbol.Role.OPAQUE) && term.symbol().name().isWithin(BOUND))
        .toList();
  }

  /** Returns that the unknown values lie in their domains. */
  Term premise() {
    return Logic.and(premises);
  }

  /** Runs the predicate, and returns false if this path is one on which it fails. */
  boolean holds(SymbolicPath path, Function<Vm, Value> predicate) {
    try {
      boolean holds = path.decide(((Leaf) predicate.apply(new Vm(path, this))).truth());
      if (holds && failed.isPresent()) {
        throw new Stop("a forAll stands under a ! or before a ||; put it last, or after an &&")
            .at(failed.get());
      }
      return holds;
    } catch (Passed passed) {
      return true;
    }
  }

  @Override
  public Value call(Vm vm, Call call) {
    if (!call.name().equals("forAll")) {
      return others.call(vm, call);
    }
    Obj range = call.object(0);
    if (range.is(Kind.DOMAIN)) {
      Name name = BOUND.child("" + ++calls);
      return Leaf.of(
          Logic.of(
              passes(vm, name)
                  || fail(vm, call, List.of(bind(vm, () -> any(vm).in(range, name))))));
    }
    for (Obj holder : Table.holders(call.expect(0, Kind.TABLE))) {
      FlatValue keys = ((Table) holder.data()).keys();
      Name name = BOUND.child("" + ++calls);
      if (keys != null && !passes(vm, name)) {
        Obj key = bind(vm, () -> like(vm, keys.shape().example().get(0), name));
        return Leaf.of(Logic.of(fail(vm, call, entry(vm, call, key))));
      }
    }
    return Leaf.of(Logic.TRUE);
  }

  private boolean passes(Vm vm, Name name) {
    Term passes = Symbol.of(PASSES.child("", name), Symbol.Role.OPAQUE, Sort.BOOL).apply();
    choices.add(passes);
    return vm.path().decide(passes);
  }

  private boolean fail(Vm vm, Call call, List<Value> values) {
    Value result =
        vm.apply(call.object(1), "test", Type.BOOLEAN_TYPE, values.toArray(Value[]::new));
    if (vm.path().decide(((Leaf) result).truth())) {
      throw new Passed();
    }
    failed = Optional.of(vm.site());
    return false;
  }

  /** Returns the key, with its value if the table is a map. */
  private static List<Value> entry(Vm vm, Call call, Obj key) {
    Obj table = call.object(0);
    boolean isMap = call.descriptor().startsWith("(Ljava/util/Map;");
    Value has = vm.apply(table, isMap ? "containsKey" : "contains", Type.BOOLEAN_TYPE, key);
    if (!vm.path().decide(((Leaf) has).truth())) {
      throw new Passed();
    }
    return isMap ? List.of(key, vm.apply(table, "get", key)) : List.of(key);
  }

  /** Makes an unknown value. Where that goes by cases, as for an enum, every case counts. */
  private Obj bind(Vm vm, Supplier<Value> make) {
    SymbolicPath path = vm.path();
    int conditions = path.conditions().size();
    int facts = path.facts().size();
    Value value = make.get();
    List<Term> own = boundIn(FlatValue.ofData(value).terms());
    path.conditions().stream()
        .skip(conditions)
        .filter(condition -> own.stream().noneMatch(condition::mentions))
        .forEach(choices::add);
    path.facts().stream().skip(facts).forEach(premises::add);
    return (Obj) value;
  }

  private static Value like(Vm vm, Value example, Name name) {
    if (example instanceof Obj object && object.is(Kind.TEXT)) {
      throw new Stop("the prover cannot stand for every String");
    }
    if (example instanceof Obj object && object.is(Kind.ENUM)) {
      return any(vm).of(vm.classes().load((String) object.data()), null, name);
    }
    if (example instanceof Obj object && (object.is(Kind.RECORD) || object.is(Kind.OPTIONAL))) {
      List<Value> parts = new ArrayList<>();
      object.parts().forEach(part -> parts.add(like(vm, part, name.child("." + parts.size()))));
      return new Obj(object.kind(), object.type(), object.data(), parts, null);
    }
    return UnknownValues.like(example, name, Symbol.Role.OPAQUE, List.of(), false);
  }

  private static ArbitraryValues any(Vm vm) {
    return new ArbitraryValues(vm, Symbol.Role.OPAQUE, List.of());
  }
}
