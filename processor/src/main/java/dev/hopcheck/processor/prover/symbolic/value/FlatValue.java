package dev.hopcheck.processor.prover.symbolic.value;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A value as a shape and a tuple of terms. Two values of one shape have the same content exactly if
 * their tuples are equal. A bit string gives its length and then itself.
 */
public record FlatValue(ValueShape shape, List<Term> terms) {
  private static final int DEEPEST = 40;

  /** Flattens what can be an answer or an argument. */
  public static FlatValue ofData(Value value) {
    return new Walk(false).run(List.of(value));
  }

  public static FlatValue ofData(List<? extends Value> values) {
    return new Walk(false).run(values);
  }

  /** Flattens all that a pure function of these values could depend on. */
  public static FlatValue ofAnything(List<? extends Value> values) {
    return new Walk(true).run(values);
  }

  /** Returns a formula that implies equal content. Values of different shapes get "false". */
  public Term sameAs(FlatValue other) {
    return shape.equals(other.shape) ? Logic.equal(terms, other.terms) : Logic.FALSE;
  }

  public FlatValue map(UnaryOperator<Term> map) {
    return new FlatValue(shape, terms.stream().map(map).toList());
  }

  private static final class Walk {
    private final boolean anything;
    private final List<Object> marks = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final List<Term> terms = new ArrayList<>();
    private final IdentityHashMap<Obj, Integer> seen = new IdentityHashMap<>();

    Walk(boolean anything) {
      this.anything = anything;
    }

    FlatValue run(List<? extends Value> values) {
      values.forEach(value -> visit(value, 0));
      return new FlatValue(
          new ValueShape(List.copyOf(marks), text.toString(), List.copyOf(values)),
          List.copyOf(terms));
    }

    private void visit(Value value, int depth) {
      if (value instanceof Leaf leaf) {
        if (leaf.isCount() && !anything) {
          throw new Stop("it needs a number of queries to be an int");
        }
        if (leaf.term().sort() == Sort.BITS) {
          terms.add(BitStrings.length(leaf.term()));
        }
        terms.add(leaf.term());
        marks.add(leaf.isCount() ? leaf.width() : leaf.term().sort());
        text.append(leaf.term().sort().name().charAt(0));
        return;
      }
      if (depth > DEEPEST) {
        throw new Stop("a value is nested too deeply");
      }
      Obj object = (Obj) value;
      object.markFlattened();
      String type = className(object, anything);
      List<Value> parts = object.parts();
      if (object.is(Kind.SEQUENCE) && !anything) {
        // The count and the bits settle the width, unless it means nothing.
        parts = new ArrayList<>(parts);
        parts.remove(Sequence.WIDTH);
      }
      marks.addAll(List.of(object.kind(), type, object.is(Kind.ENUM) ? 0 : parts.size()));
      text.append('(').append(type).append(' ');
      if (anything && (object.is(Kind.TEXT) || object.is(Kind.ENUM))) {
        mark("", number(object));
      } else if (object.is(Kind.TEXT) || object.is(Kind.ENUM)) {
        terms.add(number(object));
      } else if (anything
          && object.kind().hasIdentity()
          && seen.putIfAbsent(object, seen.size()) != null) {
        mark("#", requireNonNull(seen.get(object)));
      } else {
        describe(object);
        parts.forEach(part -> visit(part, depth + 1));
      }
      text.append(')');
    }

    private void mark(String prefix, Object mark) {
      marks.add(mark);
      text.append(prefix).append(mark);
    }

    /** A constant with a body has a class of its own, yet is one of its enum's values. */
    private static String className(Obj object, boolean exactly) {
      if (object.is(Kind.ENUM)) {
        return (String) object.data();
      }
      return exactly || !(object.is(Kind.LIST) || Sequence.isList(object)) ? object.type() : "List";
    }

    /** A text is the number whose digits are its chars. No charset keeps every char. */
    private static Term number(Obj object) {
      if (object.is(Kind.ENUM)) {
        return object.term(1);
      }
      String digits = "s" + object.data();
      ByteBuffer bytes = ByteBuffer.allocate(Character.BYTES * digits.length());
      bytes.asCharBuffer().put(digits);
      return Ints.of(new BigInteger(1, bytes.array()));
    }

    private void describe(Obj object) {
      switch (object.kind()) {
        case NULL, BOX, BITS, RESIDUE, ELEMENT, ATOM, OPTIONAL, RECORD, ARRAY, LIST, SEQUENCE -> {}
        case SCHEME, DOMAIN, LAMBDA, FUNCTION, CLASS, INSTANCE -> {
          if (!anything) {
            throw notData(object);
          }
          mark("", object.data());
        }
        default -> throw notData(object);
      }
      // Code can tell such an object from an equal copy, so it stands only for itself.
      if (anything && object.isPermanent() && object.kind().hasIdentity()) {
        marks.add(object);
      }
    }

    private Stop notData(Obj object) {
      return LoopEffect.stop(
          "a "
              + object.simpleName()
              + (anything
                  ? " is in reach of a loop of symbolic length; move the loop into a static helper"
                  : " is used where plain data is needed"));
    }
  }
}
