package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Models of hash sets and maps, without their iteration. */
final class TableCalls {
  private static final Pattern MODELLED = Pattern.compile("java/util/(Linked)?Hash(Set|Map)");

  private final Vm vm;
  private final SymbolicPath path;
  private final Obj self;

  private TableCalls(Vm vm, Obj self) {
    this.vm = vm;
    this.path = vm.path();
    this.self = self;
  }

  static Obj allocate(Vm vm, String type) {
    if (!MODELLED.matcher(type).matches()) {
      throw new Stop(
          "the prover has no model of "
              + type.replace('/', '.')
              + "; it knows HashSet, HashMap and ArrayList");
    }
    boolean placed = type.endsWith("Map") && vm.path().mode() == SymbolicPath.Mode.CONSTRUCTOR;
    return new Obj(
        Kind.TABLE,
        type,
        Table.empty(placed ? Optional.of(vm.path().fresh("map")) : Optional.empty()),
        List.of(),
        vm.path());
  }

  static Value call(Vm vm, Call call) {
    return new TableCalls(vm, call.object(0)).answer(call);
  }

  /** Returns a map's value at a key, having made and stored one if there was none. */
  static Value cached(Vm vm, Obj map, Obj input, Supplier<Value> make) {
    TableCalls calls = new TableCalls(vm, map);
    FlatValue key = calls.key(input);
    return calls
        .get(key)
        .orElseGet(
            () -> {
              Value value = make.get();
              calls.write(key, value);
              return value;
            });
  }

  static Term contains(Vm vm, Obj table, Obj element) {
    TableCalls calls = new TableCalls(vm, table);
    return calls.contains(calls.key(element));
  }

  private Table table() {
    return (Table) self.data();
  }

  private Value answer(Call call) {
    return switch (call.shape()) {
      case "<init>/0" -> Obj.NULL;
      case "size/0" -> Leaf.of(size());
      case "isEmpty/0" -> Leaf.of(Logic.equal(size(), Ints.ZERO));
      case "contains/1", "containsKey/1" -> Leaf.of(contains(key(call)));
      case "add/1" -> Leaf.of(Logic.not(write(key(call), Table.PRESENT)));
      case "get/1" -> get(key(call)).orElse(Obj.NULL);
      case "getOrDefault/2" -> get(key(call)).orElse(call.object(2));
      case "remove/1" ->
          self.type().endsWith("Set") ? Leaf.of(write(key(call), null)) : replace(key(call), null);
      case "put/2" -> replace(key(call), call.object(2));
      case "putIfAbsent/2" -> get(key(call)).orElseGet(() -> replace(key(call), call.object(2)));
      case "computeIfAbsent/2" -> {
        Obj function = JdkCalls.present(call.object(2));
        yield get(key(call)).orElseGet(() -> compute(call, function));
      }
      default -> throw call.unknown();
    };
  }

  private Term size() {
    Term size = table().size();
    // Nothing holds more entries than an int can count, so a run that did would not exist.
    path.assume(Ints.within(size, Interval.LENGTH));
    return size;
  }

  private FlatValue key(Call call) {
    return key(call.object(1));
  }

  private FlatValue key(Obj object) {
    FlatValue key = Equality.key(vm, object);
    FlatValue known = table().keys();
    if (known != null && !known.shape().equals(key.shape())) {
      throw new Stop("a set or a map has keys of different shapes");
    }
    return key;
  }

  private Term contains(FlatValue key) {
    path.assume(table().boundsOn(key.terms()));
    return table().contains(key.terms());
  }

  private Optional<Value> get(FlatValue key) {
    if (!path.test(contains(key), vm.site())) {
      return Optional.empty();
    }
    List<Table.Write> writes = table().writes();
    for (int i = writes.size() - 1; i >= 0; i--) {
      if (path.decide(Logic.equal(writes.get(i).key(), key.terms()))) {
        return Optional.ofNullable(writes.get(i).value());
      }
    }
    if (table().base() == null) {
      throw new Stop("a key is in a map that it was never put in");
    }
    return Optional.of(table().olderValue(key.terms()));
  }

  private Value replace(FlatValue key, @Nullable Obj value) {
    Value old = get(key).orElse(Obj.NULL);
    if (value != null) {
      FlatValue unused = Equality.key(vm, JdkCalls.present(value));
    }
    write(key, value);
    return old;
  }

  private Value compute(Call call, Obj function) {
    Table before = table();
    Obj value = vm.apply(function, "apply", call.object(1));
    if (table().writes().size() != before.writes().size()) {
      throw new Stop("a map changes inside its own computeIfAbsent");
    }
    replace(key(call), value);
    return value;
  }

  /** Returns whether the key was present. */
  private Term write(FlatValue key, @Nullable Value value) {
    Term present = contains(key);
    if (table().place().isPresent()) {
      path.log(table().place().get(), key, value, path.proves(Logic.not(present)));
    }
    self.setData(path, table().with(key, value));
    return present;
  }
}
