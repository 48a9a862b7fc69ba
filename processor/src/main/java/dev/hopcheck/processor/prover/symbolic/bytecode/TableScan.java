package dev.hopcheck.processor.prover.symbolic.bytecode;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.KeyVariables;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.UnknownValues;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A search through a set or a map. A turn that comes back to the loop's head and has changed
 * nothing may as well not happen. So either all entries have such turns, or the loop meets one that
 * has not, and that turn must leave it. Nothing is known of which such entry is first, so a result
 * that depends on the order is not proved.
 */
final class TableScan {
  private enum Part {
    KEYS,
    VALUES,
    ENTRIES
  }

  private enum Stage {
    VIEW,
    UNSETTLED,
    AT_THE_END,
    BEFORE_ENTRY,
    AFTER_ENTRY,
    ENTRY
  }

  /**
   * The data of a view, an iterator or an entry.
   *
   * @param content what the collection held when the iterator was made
   * @param key that of the one entry that is given out
   */
  private record Cursor(Obj collection, Part part, Stage stage, List<Table> content, Obj key) {
    Cursor at(Stage next, Obj other) {
      return new Cursor(collection, part, next, content, other);
    }
  }

  private TableScan() {}

  static boolean owns(Obj object) {
    return object.data() instanceof Cursor;
  }

  /** Models {@code iterator} on a set, and the three views of a map. */
  static Obj open(Vm vm, Call call) {
    Part part =
        switch (call.name()) {
          case "values" -> Part.VALUES;
          case "entrySet" -> Part.ENTRIES;
          default -> Part.KEYS;
        };
    return call.name().equals("iterator")
        ? iterator(vm, call.object(0), part)
        : make(
            vm,
            part == Part.VALUES ? "Collection" : "Set",
            new Cursor(call.object(0), part, Stage.VIEW, List.of(), Obj.NULL));
  }

  private static Obj iterator(Vm vm, Obj collection, Part part) {
    return make(
        vm,
        "Iterator",
        new Cursor(collection, part, Stage.UNSETTLED, contentOf(collection), Obj.NULL));
  }

  private static Obj make(Vm vm, String type, Cursor cursor) {
    return new Obj(Kind.ITERATOR, "java/util/" + type, cursor, List.of(), vm.path());
  }

  private static List<Table> contentOf(Obj collection) {
    return Table.holders(collection).stream()
        .map(holder -> (Table) holder.data())
        .filter(table -> table.keys() != null)
        .toList();
  }

  static Value call(Vm vm, Call call) {
    Obj self = call.object(0);
    Cursor cursor = (Cursor) self.data();
    if (cursor.stage() != Stage.VIEW && !cursor.content().equals(contentOf(cursor.collection()))) {
      throw new Stop("a set or a map changes while it is scanned");
    }
    return switch (cursor.stage() + "." + call.shape()) {
      case "VIEW.iterator/0" -> iterator(vm, cursor.collection(), cursor.part());
      case "AT_THE_END.hasNext/0", "BEFORE_ENTRY.hasNext/0" ->
          Leaf.of(Logic.of(cursor.stage() == Stage.BEFORE_ENTRY));
      case "BEFORE_ENTRY.next/0" -> {
        self.setData(vm.path(), cursor.at(Stage.AFTER_ENTRY, cursor.key()));
        yield switch (cursor.part()) {
          case KEYS -> cursor.key();
          case VALUES -> valueAt(vm, cursor);
          case ENTRIES -> make(vm, "Map$Entry", cursor.at(Stage.ENTRY, cursor.key()));
        };
      }
      case "ENTRY.getKey/0" -> cursor.key();
      case "ENTRY.getValue/0" -> valueAt(vm, cursor);
      case "AFTER_ENTRY.hasNext/0", "AFTER_ENTRY.next/0" ->
          throw new Stop(
              "a loop over a set or a map goes on after a turn that has an effect; leave it with return or break");
      default -> throw call.unknown();
    };
  }

  private static Value valueAt(Vm vm, Cursor cursor) {
    return TableCalls.call(
        vm,
        new Call(
            "java/util/Map",
            "get",
            "(Ljava/lang/Object;)Ljava/lang/Object;",
            List.of(cursor.collection(), cursor.key())));
  }

  /**
   * If the variable that is about to be read is a new iterator, moves it to the turn that matters.
   */
  static void settle(Vm vm, MethodCode.Point head, Map<Integer, Value> locals, int slot) {
    if (locals.get(slot) instanceof Obj iterator
        && iterator.data() instanceof Cursor cursor
        && cursor.stage() == Stage.UNSETTLED) {
      Optional<Obj> key =
          cursor.content().isEmpty()
              ? Optional.empty()
              : firstWithEffect(vm, head, locals, slot, cursor);
      iterator.setData(
          vm.path(),
          cursor.at(key.isPresent() ? Stage.BEFORE_ENTRY : Stage.AT_THE_END, key.orElse(Obj.NULL)));
    }
  }

  private static Optional<Obj> firstWithEffect(
      Vm vm, MethodCode.Point head, Map<Integer, Value> locals, int slot, Cursor cursor) {
    SymbolicPath path = vm.path();
    if (!path.maySample()) {
      throw new Stop(
          "a set or a map is scanned inside another loop of symbolic length, or outside a game");
    }
    if (!path.world().reads(World.Reading.TABLES_FOR_SCANS)) {
      throw path.world().summarise(World.Reading.TABLES_FOR_SCANS);
    }
    Table table = cursor.content().get(0);
    if (cursor.content().size() > 1 || table.keySizes().isEmpty()) {
      throw new Stop("the keys of a set or a map that is scanned differ in shape or in length");
    }
    // The order may depend on the way here, so each way has an entry of its own.
    Name name = path.fresh("entry").child("", path.conditions());
    Value entry =
        UnknownValues.like(
            requireNonNull(table.keys()).shape().example().get(0),
            name,
            Symbol.Role.VARIABLE,
            List.of(),
            true);
    List<Term> key = FlatValue.ofData(entry).terms();

    Term idle = Logic.FALSE;
    Term known = Logic.FALSE;
    List<List<PathEvent>> skipped = new ArrayList<>();
    for (SymbolicPath.Ended<Boolean> turn :
        path.nested(
            SymbolicPath.Mode.PURE,
            List.of(table.contains(key)),
            nested -> isIdle(vm.along(nested), head, locals, slot, cursor, entry))) {
      if (turn.result()) {
        Term taken = Logic.and(turn.path().conditions());
        idle = Logic.or(idle, taken);
        skipped.add(turn.path().events());
        known = Logic.or(known, Logic.and(taken, Logic.and(turn.path().facts())));
      }
    }
    requireSettled(path, List.of(known, idle));
    table.writes().forEach(write -> requireSettled(path, write.key()));
    Term found = Logic.and(table.contains(key), Logic.not(idle));
    path.note(new PathEvent.Scan(table, key, found, skipped));
    if (path.decide(found)) {
      return Optional.of((Obj) Enums.resolve(vm, entry));
    }
    List<Term> any = KeyVariables.like(key, KeyVariables.ROOT);
    for (List<Term> other :
        Stream.concat(Stream.of(any), table.writes().stream().map(Table.Write::key)).toList()) {
      Substitution at =
          new Substitution(
              term ->
                  term.is(Symbol.Role.VARIABLE) && key.contains(term)
                      ? other.get(key.indexOf(term))
                      : null);
      List<Term> sizes =
          IntStream.range(0, key.size())
              .filter(i -> key.get(i).isFixed())
              .mapToObj(i -> Logic.equal(key.get(i), other.get(i)))
              .toList();
      path.assume(
          Logic.implies(table.contains(other), Logic.and(at.apply(known), Logic.and(sizes))));
    }
    return Optional.empty();
  }

  /** Runs one turn, and returns whether it ends as it began, but for the iterator's step. */
  private static boolean isIdle(
      Vm vm,
      MethodCode.Point head,
      Map<Integer, Value> locals,
      int slot,
      Cursor cursor,
      Value entry) {
    Obj iterator =
        make(vm, "Iterator", cursor.at(Stage.BEFORE_ENTRY, (Obj) Enums.resolve(vm, entry)));
    Map<Integer, Value> before = new HashMap<>(locals);
    before.put(slot, iterator);
    Frame frame = new Frame(vm, head.code(), before);
    return frame.comesBack(
            head.index(), next -> !new MethodCode.Point(head.code(), next).isLive(slot))
        && ((Cursor) iterator.data()).stage() == Stage.AFTER_ENTRY
        && head.liveLocals().stream()
            .allMatch(live -> Objects.equals(before.get(live), frame.locals().get(live)));
  }

  /**
   * The entry stands for a value that is settled before the call, so no draw may decide it: not by
   * the test, nor by the keys or the capacity, which make the order. And bad events keep a record
   * of the cells that have been read, which would lack those at the other keys.
   */
  static void requireSettled(SymbolicPath path, List<Term> terms) {
    if (terms.stream()
        .anyMatch(
            term ->
                term.mentions(Symbol.Role.DRAW)
                    || (path.isScreened() && term.mentions(Symbol.Role.RANDOM_FUNCTION)))) {
      throw new Stop(
          "a scan of a set or a map may depend on a value that is drawn in the same call");
    }
  }
}
