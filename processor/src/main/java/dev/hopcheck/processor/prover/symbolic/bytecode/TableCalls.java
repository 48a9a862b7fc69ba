package dev.hopcheck.processor.prover.symbolic.bytecode;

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
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Models of hash sets and maps. {@link TableScan} has their iteration. */
final class TableCalls {
  private static final Pattern MODELLED =
      Pattern.compile("java/util/((Linked)?Hash(Set|Map)|EnumMap)");
  private static final Pattern READS =
      Pattern.compile(
          "size|isEmpty|contains|containsKey|get|getOrDefault|iterator|keySet|values|entrySet");
  private static final Pattern LOOKUPS =
      Pattern.compile("contains|containsKey|get|getOrDefault|remove");
  private static final Pattern STORES =
      Pattern.compile("add|put|putIfAbsent|computeIfAbsent|merge");

  private final Vm vm;
  private final SymbolicPath path;
  private final Obj self;
  private final UnaryOperator<FlatValue> label;

  TableCalls(Vm vm, Obj self) {
    this(vm, self, key -> key);
  }

  private TableCalls(Vm vm, Obj self, UnaryOperator<FlatValue> label) {
    this.vm = vm;
    this.path = vm.path();
    this.self = self;
    this.label = label;
  }

  /** Returns the calls about one key of a table, which may be hidden. */
  private static TableCalls onKey(Vm vm, Obj table, boolean stores) {
    return table.is(Kind.HIDDEN_TABLE)
        ? new TableCalls(vm, table.object(0), key -> vm.path().label(table, key, stores))
        : new TableCalls(vm, table);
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
    boolean stores = STORES.matcher(call.name()).matches();
    if (call.object(0).is(Kind.HIDDEN_TABLE)
        && !stores
        && !LOOKUPS.matcher(call.name()).matches()) {
      throw call.unknown();
    }
    return onKey(vm, call.object(0), stores).answer(call);
  }

  /** Returns a map's value at a key, having made and stored one if there was none. */
  static Value cached(Vm vm, Obj map, Obj input, Supplier<Value> make) {
    TableCalls calls = onKey(vm, map, true);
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

  /** Returns whether a set, all of whose elements must have the value's shape, holds it. */
  static Term contains(Vm vm, Obj set, Obj element) {
    TableCalls calls = onKey(vm, set, false);
    FlatValue key = calls.key(element);
    if (calls.tables().anyMatch(table -> table.keys() != null && !table.hasKeysLike(key))) {
      throw differentShapes();
    }
    return calls.contains(key);
  }

  private static Stop differentShapes() {
    return new Stop("a set or a map has keys of different shapes");
  }

  private Stream<Table> tables() {
    return Table.holders(self).stream().map(holder -> (Table) holder.data());
  }

  private Table tableOf(FlatValue key) {
    return tables()
        .filter(table -> table.hasKeysLike(key))
        .findFirst()
        .orElse(Table.empty(Optional.empty()));
  }

  private Value answer(Call call) {
    if (TableFactories.isReadOnly(self) && !READS.matcher(call.name()).matches()) {
      throw call.unknown();
    }
    return switch (call.shape()) {
      case "<init>/0" -> Obj.NULL;
      case "<init>/1" -> TableFactories.initialise(vm, call);
      case "size/0" -> {
        LargeCounts.fitSize(vm, size());
        yield Leaf.of(size());
      }
      case "isEmpty/0" -> {
        path.assume(Ints.within(size(), LargeCounts.tableSizes(path.world())));
        yield Leaf.of(Logic.equal(size(), Ints.ZERO));
      }
      case "contains/1", "containsKey/1" -> Leaf.of(contains(key(call)));
      case "iterator/0", "keySet/0", "values/0", "entrySet/0" -> TableScan.open(vm, call);
      case "add/1" -> Leaf.of(add(call.object(1)));
      case "get/1" -> get(key(call)).orElse(Obj.NULL);
      case "getOrDefault/2" -> get(key(call)).orElse(call.object(2));
      case "remove/1" ->
          self.type().endsWith("Set") ? Leaf.of(write(key(call), null)) : replace(key(call), null);
      case "put/2" -> replace(key(call), call.object(2));
      case "putIfAbsent/2" -> get(key(call)).orElseGet(() -> replace(key(call), call.object(2)));
      case "computeIfAbsent/2" -> {
        Obj function = JdkCalls.present(call.object(2));
        yield get(key(call))
            .orElseGet(
                () -> {
                  Obj value = remap(function, call.object(1));
                  replace(key(call), value);
                  return value;
                });
      }
      case "merge/3" -> {
        Obj given = JdkCalls.present(call.object(2));
        Obj function = JdkCalls.present(call.object(3));
        Obj value = get(key(call)).map(old -> remap(function, old, given)).orElse(given);
        replace(key(call), value.is(Kind.NULL) ? null : value);
        yield value;
      }
      default -> throw call.unknown();
    };
  }

  /** Returns whether the element is new. */
  Term add(Obj element) {
    return Logic.not(write(key(element), Table.PRESENT));
  }

  /** Adds an entry whose key must be new, and its value not null. */
  void addNew(Obj element, Obj value) {
    FlatValue unused = Equality.key(vm, JdkCalls.present(value));
    path.require(
        Logic.not(write(key(element), value)), "Set.of or Map.of may be given one key twice");
  }

  private Term size() {
    return tables().map(Table::size).reduce(Ints::plus).orElseThrow();
  }

  private FlatValue key(Call call) {
    return key(call.object(1));
  }

  private FlatValue key(Obj object) {
    FlatValue key =
        label.apply(
            Equality.key(vm, TableFactories.isReadOnly(self) ? JdkCalls.present(object) : object));
    if (tables()
        .map(Table::keys)
        .anyMatch(
            known ->
                known != null
                    && !known.shape().equals(key.shape())
                    && !known.shape().excludes(key.shape()))) {
      throw differentShapes();
    }
    if (self.type().startsWith("java/util/Enum")
        && !(object.is(Kind.ENUM)
            && object.data().equals(((Type) self.object(0).data()).getInternalName()))) {
      throw new Stop("a key of an EnumSet or an EnumMap may be null, or of another class");
    }
    return key;
  }

  private Term contains(FlatValue key) {
    path.assume(tableOf(key).boundsOn(key.terms()));
    return tableOf(key).contains(key.terms());
  }

  private Optional<Value> get(FlatValue key) {
    if (!path.test(contains(key), vm.site())) {
      return Optional.empty();
    }
    Table table = tableOf(key);
    List<Table.Write> writes = table.writes();
    for (int i = writes.size() - 1; i >= 0; i--) {
      if (path.decide(Logic.equal(writes.get(i).key(), key.terms()))) {
        return Optional.ofNullable(writes.get(i).value());
      }
    }
    if (table.base() == null) {
      throw new Stop("a key is in a map that it was never put in");
    }
    return Optional.of(Enums.resolve(vm, table.olderValue(key.terms())));
  }

  private Value replace(FlatValue key, @Nullable Obj value) {
    Value old = get(key).orElse(Obj.NULL);
    if (value != null) {
      FlatValue unused = Equality.key(vm, JdkCalls.present(value));
    }
    write(key, value);
    return old;
  }

  private Obj remap(Obj function, Value... arguments) {
    long before = writeCount();
    Obj value = vm.apply(function, "apply", arguments);
    if (writeCount() != before) {
      throw new Stop("a map changes inside its own computeIfAbsent or merge");
    }
    return value;
  }

  private long writeCount() {
    return tables().mapToLong(table -> table.writes().size()).sum();
  }

  /** Returns whether the key was present. */
  private Term write(FlatValue key, @Nullable Value value) {
    Term present = contains(key);
    Obj holder = holderOf(key);
    Table table = (Table) holder.data();
    if (table.place().isPresent()) {
      path.log(table.place().get(), key, value, path.proves(Logic.not(present)));
    }
    holder.setData(
        path,
        (path.world().reads(World.Reading.TABLES_FOR_SCANS) ? table.keepingSizesOf(key) : table)
            .with(key, value));
    return present;
  }

  /** Returns the holder of this shape of key, or else one that is unused, or else a new one. */
  private Obj holderOf(FlatValue key) {
    List<Obj> holders = Table.holders(self);
    return Stream.concat(
            holders.stream().filter(one -> ((Table) one.data()).hasKeysLike(key)),
            holders.stream().filter(one -> ((Table) one.data()).keys() == null))
        .findFirst()
        .orElseGet(
            () -> {
              Obj more = TableFactories.empty(vm, self.type());
              self.add(path, self.parts().size(), more);
              return more;
            });
  }
}
