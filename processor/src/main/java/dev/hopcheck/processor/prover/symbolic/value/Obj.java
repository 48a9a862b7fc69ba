package dev.hopcheck.processor.prover.symbolic.value;

import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A reference: null, an object of a user's class, or one that the prover models itself. */
public final class Obj implements Value {
  /** The sorts of object. Each says what its parts are. */
  public enum Kind {
    NULL,
    /** A constant string, which is its data. */
    TEXT,
    /** A class literal, whose name is its data. */
    CLASS,
    /** A boxed primitive. */
    BOX,
    BITS,
    /** The modulus, and the least residue. */
    RESIDUE,
    /** The order of the group, and the logarithm. */
    ELEMENT,
    /** A value of the type variable that is its data. */
    ATOM,
    /** One value, or none. */
    OPTIONAL,
    /** The fields, superclass first. */
    RECORD,
    /** A parameter of the theorem, whose parameter is its data. */
    SCHEME,
    /** As its {@link DomainForm} says. */
    DOMAIN,
    /** What it has captured. */
    LAMBDA,
    /**
     * The domain of the inputs, and a table if it is filled lazily; its data is a {@link
     * FunctionForm}.
     */
    FUNCTION,
    /** A game, a claim or a chain, all in its data. */
    PROOF_PART,
    /** The name, the ordinal, and then the fields; its data is the name of the enum. */
    ENUM,
    INSTANCE,
    ARRAY,
    LIST,
    /** The list, the position, and the list's version. */
    ITERATOR,
    /**
     * A set or a map; its data is a {@link Table}. The class of its keys, if they must be of one
     * enum, and then its other {@link Table#holders}.
     */
    TABLE,
    /**
     * A set or a map that can only be asked about one key at a time. Its part is a table that has
     * labels in place of the keys, and its data tells it from the others.
     */
    HIDDEN_TABLE,
    /** Its length, and a table from its indices to its elements. */
    GROWING_LIST,
    /** A list or an array, as a {@link Sequence} says. */
    SEQUENCE,
    /** Such a list, the position, and the size that the list had at first. */
    SEQUENCE_ITERATOR,
    /** The oracle behind a reduction's boundary. */
    INNER;

    /** Returns whether two references to one such object differ from references to two copies. */
    public boolean hasIdentity() {
      return compareTo(ENUM) >= 0;
    }
  }

  /** One run of some code. It alone may change the objects that it makes. */
  public interface Owner {
    /** Returns whether its objects outlive the games: a proof's, or a static initialiser's. */
    boolean isPermanent();
  }

  public static final Obj NULL = value(Kind.NULL, "null", "");

  private Kind kind;
  private final String type;
  private final List<Value> parts;
  private final @Nullable Owner owner;
  private Object data;
  private int version;
  private boolean flattened;

  /** The type is a class's internal name, or an array's descriptor. */
  public Obj(
      Kind kind, String type, Object data, List<? extends Value> parts, @Nullable Owner owner) {
    this.kind = kind;
    this.type = type;
    this.data = data;
    this.parts = new ArrayList<>(parts);
    this.owner = owner;
  }

  /** Makes an object that nobody can change. */
  public static Obj value(Kind kind, String type, Object data, Value... parts) {
    return new Obj(kind, type, data, List.of(parts), null);
  }

  public Kind kind() {
    return kind;
  }

  public boolean is(Kind other) {
    return kind == other;
  }

  public String type() {
    return type;
  }

  public Object data() {
    return data;
  }

  public List<Value> parts() {
    return Collections.unmodifiableList(parts);
  }

  public Obj object(int index) {
    return (Obj) parts.get(index);
  }

  public Term term(int index) {
    return ((Leaf) parts.get(index)).term();
  }

  public boolean isPermanent() {
    return owner != null && owner.isPermanent();
  }

  /** Returns how often a list has changed its size. */
  public int version() {
    return version;
  }

  public void set(Owner writer, int index, Value value) {
    requireOwner(writer);
    if (flattened && is(Kind.RECORD)) {
      throw new Stop("a record is used as a value before its constructor has set its fields");
    }
    parts.set(index, value);
  }

  /** Notes that the terms of its parts have been taken to stand for it. */
  void markFlattened() {
    flattened = true;
  }

  /** Sets a part of an object that is still being made. */
  public void fill(int index, Value value) {
    parts.set(index, value);
  }

  public void add(Owner writer, int index, Value value) {
    requireOwner(writer);
    version++;
    parts.add(index, value);
  }

  public Value remove(Owner writer, int index) {
    requireOwner(writer);
    version++;
    return parts.remove(index);
  }

  /** Holds the same list in the other way. That ends its iterators, as a change of size does. */
  public void become(Owner writer, Sequence same) {
    requireOwner(writer);
    version++;
    kind = Kind.SEQUENCE;
    parts.clear();
    parts.addAll(same.parts());
  }

  public void setData(Owner writer, Object other) {
    requireOwner(writer);
    data = other;
  }

  private void requireOwner(Owner writer) {
    if (!writer.equals(owner)) {
      throw LoopEffect.stop(
          isPermanent()
              ? "it changes an object that games share"
              : "a loop of symbolic length changes an object; move the loop into a helper that"
                  + " only returns its result");
    }
  }

  /** Returns the class's name as a user would write it. */
  public String simpleName() {
    return type.substring(Math.max(type.lastIndexOf('/'), type.lastIndexOf('$')) + 1);
  }
}
