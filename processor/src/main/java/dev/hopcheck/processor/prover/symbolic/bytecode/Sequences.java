package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Sequence;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.List;
import java.util.Optional;

/**
 * Models lists and arrays of symbolic length, each as a {@link Sequence}. So a loop that fills one
 * joins blocks, and the rules for long strings serve it.
 */
public final class Sequences {
  private Sequences() {}

  /** Returns its content, with the facts that every write keeps and that a stored state forgets. */
  static Sequence read(SymbolicPath path, Obj object) {
    Sequence self = Sequence.of(object);
    path.assume(
        Logic.and(
            Ints.atMost(Ints.ZERO, self.count()),
            Ints.atMost(Ints.ZERO, self.nulls()),
            Logic.implies(Logic.of(Sequence.isList(object)), Logic.equal(self.nulls(), Ints.ZERO)),
            Logic.equal(BitStrings.length(self.bits()), Ints.times(self.count(), self.width()))));
    return self;
  }

  /** The length of a string is an {@code int} wherever a state holds one. */
  private static Term fits(Term count, Term bits) {
    return Logic.and(
        Ints.within(count, Interval.LENGTH), Ints.within(BitStrings.length(bits), Interval.LENGTH));
  }

  static void requireFit(SymbolicPath path, Term count, Term bits) {
    path.require(
        fits(count, bits),
        "a list or an array may hold more bits than an int can count; give the sizes a @Range");
  }

  /** Returns the content of a list, of either kind, if that is bit strings of one length. */
  private static Optional<Sequence> ofList(SymbolicPath path, Obj list) {
    if (!list.is(Kind.LIST)) {
      return Sequence.isList(list) ? Optional.of(read(path, list)) : Optional.empty();
    }
    Term width = Ints.ZERO;
    Term bits = BitStrings.EMPTY;
    for (int i = 0; i < list.parts().size(); i++) {
      if (!list.object(i).is(Kind.BITS)) {
        return Optional.empty();
      }
      Term string = list.object(i).term(0);
      width = i == 0 ? BitStrings.length(string) : width;
      bits = BitStrings.concat(bits, string);
      if (!path.proves(Logic.equal(BitStrings.length(string), width))) {
        return Optional.empty();
      }
    }
    return Optional.of(new Sequence(Ints.of(list.parts().size()), Ints.ZERO, width, bits));
  }

  /** Holds a list as a sequence, if it can be one. */
  public static void convert(SymbolicPath path, Obj object) {
    if (object.is(Kind.LIST)) {
      ofList(path, object)
          .filter(same -> path.proves(fits(same.count(), same.bits())))
          .ifPresent(same -> object.become(path, same));
    }
  }

  /** Gives a sequence this width, if it has no strings yet. */
  static void expect(SymbolicPath path, Obj object, Term width) {
    if (object.is(Kind.SEQUENCE) && object.term(0).equals(Ints.ZERO)) {
      write(path, object, new Sequence(Ints.ZERO, object.term(1), width, BitStrings.EMPTY));
    }
  }

  /** Models {@code equals} on two lists. */
  static Leaf equal(SymbolicPath path, Call call) {
    Sequence a = ofList(path, call.object(0)).orElseThrow(call::unknown);
    Sequence b = ofList(path, call.object(1)).orElseThrow(call::unknown);
    return Leaf.of(Logic.equal(List.of(a.count(), a.bits()), List.of(b.count(), b.bits())));
  }

  static Value call(Vm vm, Call call) {
    SymbolicPath path = vm.path();
    Obj object = call.object(0);
    if (object.is(Kind.SEQUENCE_ITERATOR)) {
      return iterate(path, object, call);
    }
    Sequence self = read(path, object);
    String method = call.name() + call.descriptor();
    if (!Sequence.isList(object)) {
      if (!method.equals("clone()Ljava/lang/Object;")) {
        throw call.unknown();
      }
      return self.make(object.type(), path);
    }
    if (call.name().matches("add|set") && !object.type().equals(Values.ARRAY_LIST)) {
      throw call.unknown();
    }
    return switch (method) {
      case "size()I" -> Leaf.of(self.count());
      case "isEmpty()Z" -> Leaf.of(Logic.equal(self.count(), Ints.ZERO));
      case "get(I)Ljava/lang/Object;" -> get(path, object, call.term(1));
      case "set(ILjava/lang/Object;)Ljava/lang/Object;" -> {
        Obj old = get(path, object, call.term(1));
        set(path, object, call.term(1), call.object(2));
        yield old;
      }
      case "add(Ljava/lang/Object;)Z" -> {
        append(path, object, call.object(1));
        yield Leaf.of(Logic.TRUE);
      }
      case "iterator()Ljava/util/Iterator;" ->
          new Obj(
              Kind.SEQUENCE_ITERATOR,
              "java/util/Iterator",
              "",
              List.of(object, Leaf.of(0), Leaf.of(self.count())),
              path);
      case "equals(Ljava/lang/Object;)Z" -> equal(path, call);
      default -> throw call.unknown();
    };
  }

  /** Such a list never shrinks, so its size shows whether it has changed. */
  private static Value iterate(SymbolicPath path, Obj iterator, Call call) {
    Obj list = iterator.object(0);
    Term position = iterator.term(1);
    path.require(
        Logic.equal(iterator.term(2), list.term(0)), "a list changes while it is iterated");
    if (call.shape().equals("hasNext/0")) {
      return Leaf.of(Ints.less(position, list.term(0)));
    }
    if (!call.shape().equals("next/0")) {
      throw call.unknown();
    }
    Obj element = get(path, list, position);
    iterator.set(path, 1, Leaf.of(Ints.plus(position, Ints.ONE)));
    return element;
  }

  static Obj get(SymbolicPath path, Obj object, Term index) {
    Sequence self = inside(path, object, index);
    return path.decide(Ints.less(index, self.count()))
        ? Values.bits(self.between(index, Ints.plus(index, Ints.ONE)))
        : Obj.NULL;
  }

  static void set(SymbolicPath path, Obj object, Term index, Obj element) {
    Sequence self = inside(path, object, index);
    path.require(
        Ints.atMost(index, self.count()), "an array of symbolic length is filled out of order");
    if (path.decide(Logic.equal(index, self.count()))) {
      append(path, object, element);
      return;
    }
    Term before = BitStrings.concat(self.between(Ints.ZERO, index), stringOf(path, element, self));
    Term after = self.between(Ints.plus(index, Ints.ONE), self.count());
    write(
        path,
        object,
        new Sequence(self.count(), self.nulls(), self.width(), BitStrings.concat(before, after)));
  }

  private static Sequence inside(SymbolicPath path, Obj object, Term index) {
    Sequence self = read(path, object);
    path.require(
        Ints.isIndex(index, Ints.plus(self.count(), self.nulls())),
        "an index may lie outside its " + (Sequence.isList(object) ? "list" : "array"));
    return self;
  }

  /** In an array, the string takes the place of the first null, which the caller has found. */
  private static void append(SymbolicPath path, Obj object, Obj element) {
    if (element.is(Kind.BITS)) {
      expect(path, object, BitStrings.length(element.term(0)));
    }
    Sequence self = read(path, object);
    Term count = Ints.plus(self.count(), Ints.ONE);
    Term nulls = Sequence.isList(object) ? self.nulls() : Ints.minus(self.nulls(), Ints.ONE);
    Term bits = BitStrings.concat(self.bits(), stringOf(path, element, self));
    requireFit(path, count, bits);
    write(path, object, new Sequence(count, nulls, self.width(), bits));
  }

  private static Term stringOf(SymbolicPath path, Obj element, Sequence into) {
    if (!element.is(Kind.BITS)
        || !path.proves(Logic.equal(BitStrings.length(element.term(0)), into.width()))) {
      throw new Stop(
          "a list or an array of symbolic length may hold something other than bit strings of one"
              + " length");
    }
    return element.term(0);
  }

  private static void write(SymbolicPath path, Obj object, Sequence next) {
    List<Value> parts = next.parts();
    for (int i = 0; i < parts.size(); i++) {
      object.set(path, i, parts.get(i));
    }
  }
}
