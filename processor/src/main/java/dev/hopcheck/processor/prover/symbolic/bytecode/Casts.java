package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Sequence;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.EnumSet;
import java.util.Set;
import org.objectweb.asm.Type;

/** What code can learn from a reference itself: its class, and whether it is another one. */
final class Casts {
  /** The kinds whose run-time class is exactly their type. */
  private static final Set<Kind> EXACT =
      EnumSet.of(
          Kind.TEXT,
          Kind.BOX,
          Kind.BITS,
          Kind.RESIDUE,
          Kind.ELEMENT,
          Kind.OPTIONAL,
          Kind.RECORD,
          Kind.ENUM,
          Kind.INSTANCE,
          Kind.ARRAY);

  private Casts() {}

  static void check(Classes classes, Obj object, String type) {
    if (!object.is(Kind.NULL) && !classes.isSubtype(object.type(), type)) {
      throw new Stop("a cast to " + type.substring(type.lastIndexOf('/') + 1) + " may fail");
    }
  }

  /** Checks a reference against a variable's type. A primitive needs no check. */
  static void check(Classes classes, Value value, Type type) {
    if (value instanceof Obj object && type.getSort() >= Type.ARRAY) {
      check(classes, object, type.getInternalName());
    }
  }

  static boolean isInstance(Classes classes, Obj object, String type) {
    if (object.is(Kind.NULL)) {
      return false;
    }
    boolean surely = classes.isSubtype(object.type(), type);
    if (!surely && !EXACT.contains(object.kind())) {
      throw new Stop("it tests the class of a value that could be of any");
    }
    return surely;
  }

  /** Models {@code ==}. */
  @SuppressWarnings("ReferenceEquality")
  static Term identical(SymbolicPath path, Obj a, Obj b) {
    if (a.is(Kind.NULL) || b.is(Kind.NULL)) {
      return Logic.of(a.kind() == b.kind());
    }
    if (a.is(Kind.ENUM) && b.is(Kind.ENUM)) {
      return Enums.same(a, b);
    }
    boolean shared =
        TableScan.owns(a)
            || a.is(Kind.LIST)
            || Sequence.isList(a)
            || a.is(Kind.SEQUENCE_ITERATOR)
            || a.is(Kind.INNER)
            || TableFactories.isReadOnly(a);
    if (a.kind().hasIdentity() && b.kind().hasIdentity() && !shared) {
      return Logic.of(a == b);
    }
    Interval cached = Interval.of(Byte.MIN_VALUE, Byte.MAX_VALUE);
    if (a.is(Kind.BOX)
        && a.type().equals(b.type())
        && path.proves(Ints.within(a.term(0), cached))) {
      return Logic.equal(a.term(0), b.term(0));
    }
    throw new Stop("it compares values with ==; use equals");
  }
}
