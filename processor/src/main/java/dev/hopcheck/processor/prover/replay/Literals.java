package dev.hopcheck.processor.prover.replay;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.run.Atom;
import dev.hopcheck.internal.run.Fields;
import dev.hopcheck.internal.value.Content;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Residue;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Writes the JVM's plain data as the prover's values, with constants for terms. */
final class Literals {

  private static final Name LITERAL = Name.root("literal ");

  private final Map<FlatValue, Content> encoded = new HashMap<>();
  private final Function<Value, FlatValue> encoding;

  Literals(Function<Value, FlatValue> encoding) {
    this.encoding = encoding;
  }

  /**
   * Returns what the prover would compare in place of the value.
   *
   * @throws Mismatch if it would compare the same in place of another that has been seen
   */
  FlatValue flatten(@Nullable Object value) {
    Content content = Content.ofData(value);
    FlatValue flat = encoding.apply(of(value, false));
    Content other = encoded.putIfAbsent(flat, content);
    if (other != null && !other.equals(content)) {
      throw new Mismatch("it takes " + content + " and " + other + " for one value");
    }
    return flat;
  }

  /** Returns the bit string or the atom that a symbol of a literal stands for, or else null. */
  static @Nullable Object valueOf(Symbol symbol) {
    return symbol.name().isWithin(LITERAL) ? symbol.name().part(0) : null;
  }

  /** Returns the number that the JVM holds for a boxed primitive. */
  static BigInteger number(@Nullable Object box) {
    if (box instanceof Boolean truth) {
      return truth ? BigInteger.ONE : BigInteger.ZERO;
    }
    return BigInteger.valueOf(
        box instanceof Character c ? c : ((Number) requireNonNull(box)).longValue());
  }

  static boolean isPrimitive(@Nullable Object value) {
    return value instanceof Boolean
        || value instanceof Character
        || value instanceof Byte
        || value instanceof Short
        || value instanceof Integer
        || value instanceof Long;
  }

  /** Returns the elements of a container, or the fields of an object. */
  static List<? extends @Nullable Object> partsOf(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    }
    if (value instanceof List<?> list) {
      return list;
    }
    return value.getClass().isArray()
        ? IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList()
        : Fields.values(value);
  }

  private static Value of(@Nullable Object value, boolean unboxed) {
    if (value == null) {
      return Obj.NULL;
    }
    Class<?> type = value.getClass();
    if (isPrimitive(value)) {
      Leaf leaf = Leaf.of(Ints.of(number(value)));
      return unboxed ? leaf : Values.box(Type.getInternalName(type), leaf);
    } else if (value instanceof Bits bits) {
      return Values.bits(literal(bits, Sort.BITS).apply(Ints.of(bits.length())));
    } else if (value instanceof Atom) {
      return Values.atom(Object.class, literal(value, Sort.ATOM).apply());
    } else if (value instanceof Residue residue) {
      return modular(Kind.RESIDUE, residue);
    } else if (value instanceof Group.Element) {
      return modular(Kind.ELEMENT, (Residue) requireNonNull(Fields.values(value).get(0)));
    } else if (value instanceof String text) {
      return Values.text(text);
    } else if (value instanceof Enum<?> constant) {
      return ofEnum(constant);
    }
    Kind kind = containerKind(value);
    List<Value> parts = new ArrayList<>();
    for (Object part : partsOf(value)) {
      Class<?> declared =
          kind == Kind.RECORD
              ? Fields.of(type).get(parts.size()).getType()
              : type.getComponentType();
      parts.add(of(part, declared != null && declared.isPrimitive()));
    }
    return new Obj(kind, Type.getInternalName(type), "", parts, null);
  }

  private static Kind containerKind(Object value) {
    if (value instanceof Record) {
      return Kind.RECORD;
    } else if (value instanceof Optional<?>) {
      return Kind.OPTIONAL;
    } else if (value instanceof List<?>) {
      return Kind.LIST;
    } else if (value.getClass().isArray()) {
      return Kind.ARRAY;
    }
    throw new Stop("a value is no plain data");
  }

  @SuppressWarnings("EnumOrdinal") // It is what the prover knows a constant by.
  private static Obj ofEnum(Enum<?> constant) {
    String type = Type.getInternalName(constant.getDeclaringClass());
    return Obj.value(
        Kind.ENUM, type, type, Values.text(constant.name()), Leaf.of(constant.ordinal()));
  }

  private static Obj modular(Kind kind, Residue residue) {
    return Values.modular(kind, Ints.of(residue.modulus()), Ints.of(residue.value()));
  }

  private static Symbol literal(Object value, Sort sort) {
    return Symbol.of(
        LITERAL.child(Integer.toString(value.hashCode()), value), Symbol.Role.OPAQUE, sort);
  }
}
