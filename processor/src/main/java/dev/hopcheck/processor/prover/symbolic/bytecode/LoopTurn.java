package dev.hopcheck.processor.prover.symbolic.bytecode;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.logic.WellFormed;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Sequence;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Runs one turn of a loop, on a copy of its live variables and of all that they reach. */
final class LoopTurn {
  /** A variable, a field or an element, by the number of the object that holds it. */
  record Place(int object, int part) {}

  private static final Set<Kind> MADE_OF_PLACES =
      EnumSet.of(Kind.INSTANCE, Kind.ARRAY, Kind.SEQUENCE, Kind.SEQUENCE_ITERATOR);

  private final Vm vm;
  private final MethodCode.Point head;
  private final List<Integer> slots;
  private final int end;

  /** The first is an array of the live variables. */
  private final List<Obj> objects;

  LoopTurn(Vm vm, MethodCode.Point head, Map<Integer, Value> locals) {
    this.vm = vm;
    this.head = head;
    this.slots = head.liveLocals();
    this.end = head.lastJumpBack();
    List<Value> live = slots.stream().map(slot -> requireNonNull(locals.get(slot))).toList();
    this.objects = List.copyOf(Values.objects(new Obj(Kind.ARRAY, "", "", live, vm.path())));
  }

  /**
   * Returns this loop, once each list or array that its first turn puts strings into is a sequence
   * of their length. That changes how those are held, and not what they hold.
   */
  LoopTurn withSequences() {
    if (objects.stream().noneMatch(one -> one.is(Kind.LIST) || one.is(Kind.SEQUENCE))) {
      return this;
    }
    Map<Obj, Term> widths = new LinkedHashMap<>();
    for (var first : vm.path().nested(SymbolicPath.Mode.QUERY, List.of(), this::afterOneTurn)) {
      for (int i = 0; i < objects.size(); i++) {
        Obj copy = first.result().get(i);
        if (copy.is(Kind.SEQUENCE) && !copy.term(0).equals(Ints.ZERO)) {
          widths.put(objects.get(i), Sequence.of(copy).width());
        } else if (copy.is(Kind.LIST)
            && copy.parts().size() > objects.get(i).parts().size()
            && copy.object(0).is(Kind.BITS)) {
          widths.put(objects.get(i), BitStrings.length(copy.object(0).term(0)));
        }
      }
    }
    widths.values().removeIf(width -> !isLengthHere(width));
    widths.forEach(
        (object, width) -> {
          Sequences.convert(vm.path(), object);
          Sequences.expect(vm.path(), object, width);
        });
    return new LoopTurn(vm, head, variables(objects.get(0)));
  }

  /** A turn has shown that only under its own conditions, and a state takes it for granted. */
  private boolean isLengthHere(Term width) {
    return !width.mentions(Symbol.Role.DRAW)
        && vm.path().proves(Logic.and(WellFormed.of(width), Ints.within(width, Interval.LENGTH)));
  }

  private List<Obj> afterOneTurn(SymbolicPath path) {
    List<Obj> copies = copies(path);
    boolean unused = comesBack(new Frame(vm.along(path), head.code(), variables(copies.get(0))));
    return copies;
  }

  private List<Obj> copies(SymbolicPath path) {
    return List.copyOf(Values.objects(Values.map(objects.get(0), path, term -> term)));
  }

  private boolean comesBack(Frame frame) {
    return frame.comesBack(head.index(), next -> next < head.index() || next > end);
  }

  /** Returns what the place holds before the first turn. */
  Value entry(Place place) {
    return objects.get(place.object()).parts().get(place.part());
  }

  /** Gives the places these values, in the run that has come to the loop. */
  void write(Map<Place, Value> values, Map<Integer, Value> locals) {
    values.forEach(
        (place, value) -> objects.get(place.object()).set(vm.path(), place.part(), value));
    locals.putAll(variables(objects.get(0)));
  }

  /**
   * Returns the paths of a turn that begins with these values, and elsewhere as the first does. One
   * that comes back to the head gives what is then in those places, and in any other that it
   * changed.
   */
  List<SymbolicPath.Ended<Optional<Map<Place, Value>>>> from(
      Map<Place, Value> start, List<Term> hypotheses) {
    return vm.path().nested(SymbolicPath.Mode.QUERY, hypotheses, path -> run(path, start));
  }

  /** Like {@link #from}, for a guess: a path that stops counts as one that changes nothing. */
  List<SymbolicPath.Ended<Optional<Map<Place, Value>>>> roughlyFrom(Map<Place, Value> start) {
    return vm.path()
        .nested(
            SymbolicPath.Mode.QUERY,
            List.of(),
            path -> {
              try {
                return run(path, start);
              } catch (Stop stop) {
                return Optional.of(Map.of());
              }
            });
  }

  private Optional<Map<Place, Value>> run(SymbolicPath path, Map<Place, Value> start) {
    List<Obj> copies = copies(path);
    start.forEach((place, value) -> copies.get(place.object()).fill(place.part(), value));
    List<List<Value>> parts = copies.stream().map(copy -> List.copyOf(copy.parts())).toList();
    List<Object> data = copies.stream().map(Obj::data).toList();

    Frame frame = new Frame(vm.along(path), head.code(), variables(copies.get(0)));
    if (!comesBack(frame)) {
      return Optional.empty();
    }
    if (path.isInexact()) {
      throw new Stop("a loop of symbolic length calls Sample.outside");
    }
    for (int i = 0; i < slots.size(); i++) {
      copies.get(0).fill(i, requireNonNull(frame.locals().get(slots.get(i))));
    }
    Map<Place, Value> next = new LinkedHashMap<>();
    for (int i = 0; i < copies.size(); i++) {
      Obj copy = copies.get(i);
      if (MADE_OF_PLACES.contains(objects.get(i).kind())) {
        for (int part = 0; part < copy.parts().size(); part++) {
          Value value = copy.parts().get(part);
          if (start.containsKey(new Place(i, part)) || !value.equals(parts.get(i).get(part))) {
            next.put(new Place(i, part), value);
          }
        }
      } else if (!copy.data().equals(data.get(i))
          || !copy.parts().equals(parts.get(i))
          || copy.version() != 0) {
        throw new Stop(
            "a loop of symbolic length changes a set, a map, or a list of other things than bit strings");
      }
    }
    return Optional.of(next);
  }

  private Map<Integer, Value> variables(Obj holder) {
    Map<Integer, Value> locals = new HashMap<>();
    for (int i = 0; i < slots.size(); i++) {
      locals.put(slots.get(i), holder.parts().get(i));
    }
    return locals;
  }
}
