package dev.hopcheck.processor.prover.symbolic.value;

import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Pair;
import dev.hopcheck.runtime.Residue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Makes the values that the prover models, and copies values. */
public final class Values {
  public static final String BITS = Type.getInternalName(Bits.class);
  public static final String RESIDUE = Type.getInternalName(Residue.class);
  public static final String ELEMENT = Type.getInternalName(Group.Element.class);
  public static final String GROUP = Type.getInternalName(Group.class);
  public static final String PAIR = Type.getInternalName(Pair.class);
  public static final String INTEGER = "java/lang/Integer";
  public static final String BOOLEAN = "java/lang/Boolean";
  public static final String ARRAY_LIST = "java/util/ArrayList";

  private Values() {}

  public static Obj bits(Term term) {
    return Obj.value(Kind.BITS, BITS, "", Leaf.of(term));
  }

  /** Makes a residue or a group element from a value that is reduced already. */
  public static Obj modular(Kind kind, Term modulus, Term value) {
    return Obj.value(
        kind,
        kind == Kind.RESIDUE ? RESIDUE : ELEMENT,
        "",
        new Leaf(modulus, Leaf.Width.UNBOUNDED),
        new Leaf(value, Leaf.Width.UNBOUNDED));
  }

  public static Obj atom(java.lang.reflect.Type variable, Term term) {
    return Obj.value(Kind.ATOM, "java/lang/Object", variable, Leaf.of(term));
  }

  public static Obj box(String type, Leaf leaf) {
    Leaf.Width width =
        type.equals(BOOLEAN)
            ? Leaf.Width.BOOLEAN
            : type.equals("java/lang/Long") ? Leaf.Width.LONG : Leaf.Width.INT;
    return Obj.value(Kind.BOX, type, "", leaf.isCount() ? leaf : new Leaf(leaf.term(), width));
  }

  public static Obj optional(Value... content) {
    return Obj.value(Kind.OPTIONAL, "java/util/Optional", "", content);
  }

  public static Obj pair(Value first, Value second) {
    return Obj.value(Kind.RECORD, PAIR, "", first, second);
  }

  /**
   * Returns the constant with this ordinal, of the same enum as the given one. It is for patterns
   * only: running code must get the constant itself.
   */
  public static Obj someConstant(Obj like, Term ordinal) {
    return Obj.value(Kind.ENUM, "java/lang/Enum", like.data(), Obj.NULL, Leaf.of(ordinal));
  }

  public static Obj text(String text) {
    return Obj.value(Kind.TEXT, "java/lang/String", text);
  }

  /** Returns a copy of everything but the permanent objects, with each term replaced. */
  public static Value map(Value value, Obj.@Nullable Owner owner, UnaryOperator<Term> terms) {
    return map(value, owner, terms, new IdentityHashMap<>());
  }

  /** Does the same to several values. What they share, their copies share. */
  public static List<Value> mapTogether(List<Value> values, UnaryOperator<Term> terms) {
    IdentityHashMap<Obj, Obj> copies = new IdentityHashMap<>();
    return values.stream().map(value -> map(value, null, terms, copies)).toList();
  }

  private static Value map(
      Value value,
      Obj.@Nullable Owner owner,
      UnaryOperator<Term> terms,
      IdentityHashMap<Obj, Obj> copies) {
    if (value instanceof Leaf leaf) {
      return leaf.with(terms.apply(leaf.term()));
    }
    Obj object = (Obj) value;
    if (object.isPermanent()) {
      return object;
    }
    if (object.is(Kind.ITERATOR)) {
      throw new Stop("an iterator is kept in a field, or across a loop of symbolic length");
    }
    Obj known = copies.get(object);
    if (known != null) {
      return known;
    }
    Object data = object.data() instanceof Table table ? table.map(terms) : object.data();
    Obj copy = new Obj(object.kind(), object.type(), data, object.parts(), owner);
    copies.put(object, copy);
    for (int i = 0; i < object.parts().size(); i++) {
      copy.fill(i, map(object.parts().get(i), owner, terms, copies));
    }
    return copy;
  }

  /** Returns the objects that a value reaches, itself first, but for the permanent ones. */
  public static Set<Obj> objects(Value value) {
    Set<Obj> found = new LinkedHashSet<>();
    collect(value, found);
    return found;
  }

  private static void collect(Value value, Set<Obj> found) {
    if (value instanceof Obj object && !object.isPermanent() && found.add(object)) {
      object.parts().forEach(part -> collect(part, found));
    }
  }

  /** Returns every term that the values hold, at any depth. */
  public static List<Term> terms(List<? extends Value> values) {
    List<Term> terms = new ArrayList<>();
    Set<Obj> seen = new HashSet<>();
    for (Deque<Value> open = new ArrayDeque<>(values); !open.isEmpty(); ) {
      Value value = open.remove();
      if (value instanceof Leaf leaf) {
        terms.add(leaf.term());
      } else if (value instanceof Obj object && seen.add(object)) {
        open.addAll(object.parts());
        if (object.data() instanceof Table table) {
          terms.addAll(table.terms());
        }
      }
    }
    return terms;
  }

  /** Returns whether the values hold a count, at any depth. No set or map does. */
  public static boolean holdCount(List<? extends Value> values) {
    Set<Obj> seen = new HashSet<>();
    for (Deque<Value> open = new ArrayDeque<>(values); !open.isEmpty(); ) {
      Value value = open.remove();
      if (value.isCount()) {
        return true;
      } else if (value instanceof Obj object && seen.add(object)) {
        open.addAll(object.parts());
      }
    }
    return false;
  }

  /** Returns what crosses a boundary in place of plain data: a copy that shares nothing mutable. */
  public static Value copyData(Value value, Obj.Owner owner) {
    FlatValue unused = FlatValue.ofData(value);
    return copy(value, owner);
  }

  private static Value copy(Value value, Obj.Owner owner) {
    if (!(value instanceof Obj object) || object.is(Kind.ENUM)) {
      return value;
    }
    List<Value> parts = object.parts().stream().map(part -> copy(part, owner)).toList();
    if (!object.kind().hasIdentity() && parts.equals(object.parts())) {
      return object;
    }
    if (object.is(Kind.RECORD)) {
      throw new Stop("a record that holds an array or a list is passed to or from an oracle");
    }
    return new Obj(
        object.kind(),
        object.is(Kind.LIST) || Sequence.isList(object) ? ARRAY_LIST : object.type(),
        object.data(),
        parts,
        owner);
  }
}
