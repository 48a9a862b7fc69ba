package dev.hopcheck.processor.prover.cost;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.replay.Operation;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The sets, maps and growing lists in a state of a reduction. None holds more keys than the
 * reduction has ever put into all tables whose keys have that shape.
 */
record OwnTables(List<Obj> objects) {
  /** Takes those of the layers above the depth. */
  static OwnTables of(Value state, int depth) {
    Set<Obj> found = new LinkedHashSet<>();
    ((Obj) state).parts().stream().limit(depth).forEach(layer -> collect(layer, found));
    return new OwnTables(List.copyOf(found));
  }

  private static void collect(Value value, Set<Obj> found) {
    if (value instanceof Obj object
        && !object.isPermanent()
        && !object.is(Obj.Kind.INNER)
        && found.add(object)) {
      object.parts().forEach(part -> collect(part, found));
    }
  }

  static Term mostEntries(Table table) {
    return Ints.plus(older(table), Ints.of(added(table)));
  }

  private static Term older(Table table) {
    return table.base() == null ? Ints.ZERO : CostParameters.entries(shapeOf(table));
  }

  private static long added(Table table) {
    return table.writes().stream().filter(write -> write.value() != null).count();
  }

  private static String shapeOf(Table table) {
    return table.keys() == null ? "" : table.keys().shape().text();
  }

  /** Returns the keys that the call which has led to this state has put in. */
  Tally added() {
    Tally sum = Tally.NONE;
    for (Obj object : objects) {
      if (object.data() instanceof Table table) {
        Operation entry = new Operation(Operation.Kind.ENTRY, shapeOf(table));
        sum = sum.plus(Tally.of(entry, Ints.of(added(table))));
      }
    }
    return sum;
  }

  /** Returns what is known of their sizes, in a state that a call begins from. */
  List<Term> sizeFacts() {
    List<Term> facts = new ArrayList<>();
    for (Obj object : objects) {
      if (object.data() instanceof Table table && table.base() != null) {
        facts.add(Ints.atMost(Table.sizeOf(table.base().members()), older(table)));
      } else if (object.is(Obj.Kind.GROWING_LIST)
          && object.object(1).data() instanceof Table table) {
        facts.add(Ints.atMost(object.term(0), mostEntries(table)));
      }
    }
    return facts;
  }
}
