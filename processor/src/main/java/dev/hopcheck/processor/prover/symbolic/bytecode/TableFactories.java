package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Type;

/** Models of the ways to make a set or a map that has content, or that cannot be changed. */
final class TableFactories {
  /** The types of those that cannot be changed. Their classes and their identities are unknown. */
  private static final String SET = "java/util/Set";

  private static final String MAP = "java/util/Map";
  private static final String ENUM_SET = "java/util/EnumSet";

  private TableFactories() {}

  static boolean isReadOnly(Obj object) {
    return object.is(Kind.TABLE) && (object.type().equals(SET) || object.type().equals(MAP));
  }

  static Obj empty(Vm vm, String type, Obj... parts) {
    return new Obj(Kind.TABLE, type, Table.empty(Optional.empty()), List.of(parts), vm.path());
  }

  static Obj callStatic(Vm vm, Call call) {
    return switch (call.owner().substring("java/util/".length()) + "." + call.name()) {
      case "Set.of" -> {
        Obj set = empty(vm, SET);
        call.elements().forEach(one -> new TableCalls(vm, set).addNew(one, Table.PRESENT));
        yield set;
      }
      case "Map.of" -> {
        Obj map = empty(vm, MAP);
        for (int i = 0; i < call.arguments().size(); i += 2) {
          new TableCalls(vm, map).addNew(call.object(i), call.object(i + 1));
        }
        yield map;
      }
      case "Set.copyOf", "Map.copyOf" -> copy(vm, call, 0, empty(vm, call.owner()));
      case "Collections.emptySet" -> empty(vm, SET);
      case "Collections.emptyMap" -> empty(vm, MAP);
      case "Collections.unmodifiableSet" -> empty(vm, SET, call.expect(0, Kind.TABLE));
      case "Collections.unmodifiableMap" -> empty(vm, MAP, call.expect(0, Kind.TABLE));
      case "EnumSet.of" -> enumSet(vm, (String) call.expect(0, Kind.ENUM).data(), call.elements());
      case "EnumSet.noneOf" -> enumSet(vm, named(call, 0), List.of());
      case "EnumSet.allOf" -> enumSet(vm, named(call, 0), Enums.constants(vm, named(call, 0)));
      default -> throw call.unknown();
    };
  }

  /** Runs a constructor of one parameter. */
  static Value initialise(Vm vm, Call call) {
    if (call.owner().equals("java/util/EnumMap")) {
      call.object(0).add(vm.path(), 0, enumClass(vm, named(call, 1)));
    } else if (call.arguments().get(1) instanceof Leaf capacity) {
      requireCapacity(vm, capacity);
      if (vm.path().world().reads(World.Reading.TABLES_FOR_SCANS)) {
        TableScan.requireSettled(vm.path(), List.of(capacity.term()));
      }
    } else {
      copy(vm, call, 1, call.object(0));
    }
    return Obj.NULL;
  }

  static void requireCapacity(Vm vm, Leaf capacity) {
    vm.path()
        .require(
            Ints.within(capacity.term(), Interval.of(0, 1 << 30)),
            "a capacity may be negative, or too large");
  }

  /** Returns an argument that is a set, or the set of the elements of one that is a list. */
  static Obj asSet(Vm vm, Call call, int index) {
    return call.object(index).is(Kind.TABLE)
        ? call.object(index)
        : copy(vm, call, index, empty(vm, "java/util/HashSet"));
  }

  /** Fills a new set or map from an argument. */
  private static Obj copy(Vm vm, Call call, int index, Obj target) {
    if (call.object(index).is(Kind.LIST)) {
      call.object(index).parts().forEach(one -> new TableCalls(vm, target).add((Obj) one));
      return target;
    }
    Obj holder = target;
    for (Obj source : Table.holders(call.expect(index, Kind.TABLE))) {
      Table table = (Table) source.data();
      if (table.keys() == null) {
        continue;
      }
      if (table.base() != null && table.base().family().isPresent()) {
        throw new Stop("a map of random values is copied");
      }
      if (isReadOnly(target) && table.hasKeysLike(FlatValue.ofData(Obj.NULL))) {
        throw new Stop("a key that must not be null may be");
      }
      if (((Table) holder.data()).keys() != null) {
        holder = empty(vm, target.type());
        target.add(vm.path(), target.parts().size(), holder);
      }
      // The copy was not filled key by key, so it has no place.
      holder.setData(
          vm.path(),
          new Table(
              Optional.empty(), table.keys(), table.base(), table.writes(), table.keySizes()));
    }
    return target;
  }

  private static String named(Call call, int index) {
    return ((Type) call.expect(index, Kind.CLASS).data()).getInternalName();
  }

  /** The JDK asks the enum for its constants, which fails while they are being made. */
  private static Obj enumClass(Vm vm, String type) {
    List<Obj> unused = Enums.constants(vm, type);
    return JdkCalls.classOf(Type.getObjectType(type));
  }

  private static Obj enumSet(Vm vm, String type, List<Obj> elements) {
    Obj set = empty(vm, ENUM_SET, enumClass(vm, type));
    elements.forEach(new TableCalls(vm, set)::add);
    return set;
  }
}
