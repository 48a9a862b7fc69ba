package dev.hopcheck.processor.prover.value;

import dev.hopcheck.processor.prover.term.BitStrings;
import dev.hopcheck.processor.prover.term.Ints;
import dev.hopcheck.processor.prover.term.Logic;
import dev.hopcheck.processor.prover.term.Sort;
import dev.hopcheck.processor.prover.term.Stop;
import dev.hopcheck.processor.prover.term.Term;
import dev.hopcheck.processor.prover.value.Obj.Kind;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A value as a shape and a tuple of terms. Two values of one shape have the same content exactly if
 * their tuples are equal. A bit string gives its length and then itself.
 */
public record Flat(String shape, List<Term> terms) {
  private static final int DEEPEST = 40;

  /** Flattens what can be an answer or an argument. */
  public static Flat ofData(Value value) {
    return new Walk(false).run(List.of(value));
  }

  public static Flat ofData(List<? extends Value> values) {
    return new Walk(false).run(values);
  }

  /** Flattens all that a pure function of these values could depend on. */
  public static Flat ofAnything(List<? extends Value> values) {
    return new Walk(true).run(values);
  }

  /** Returns a formula that implies equal content. Values of different shapes get "false". */
  public Term sameAs(Flat other) {
    return shape.equals(other.shape) ? Logic.equal(terms, other.terms) : Logic.FALSE;
  }

  public Flat map(UnaryOperator<Term> map) {
    return new Flat(shape, terms.stream().map(map).toList());
  }

  private static final class Walk {
    private final boolean anything;
    private final StringBuilder shape = new StringBuilder();
    private final List<Term> terms = new ArrayList<>();
    private final IdentityHashMap<Obj, Integer> seen = new IdentityHashMap<>();

    Walk(boolean anything) {
      this.anything = anything;
    }

    Flat run(List<? extends Value> values) {
      values.forEach(value -> visit(value, 0));
      return new Flat(shape.toString(), List.copyOf(terms));
    }

    private void visit(Value value, int depth) {
      if (value instanceof Leaf leaf) {
        if (leaf.term().sort() == Sort.BITS) {
          terms.add(BitStrings.length(leaf.term()));
        }
        terms.add(leaf.term());
        shape.append(leaf.term().sort().name().charAt(0));
        return;
      }
      if (depth > DEEPEST) {
        throw new Stop("a value is nested too deeply");
      }
      Obj object = (Obj) value;
      shape.append('(').append(className(object)).append(' ');
      if (anything && (object.is(Kind.TEXT) || object.is(Kind.ENUM))) {
        shape.append(number(object));
      } else if (object.is(Kind.TEXT) || object.is(Kind.ENUM)) {
        terms.add(number(object));
      } else if (anything
          && object.kind().hasIdentity()
          && seen.putIfAbsent(object, seen.size()) != null) {
        shape.append('#').append(seen.get(object));
      } else {
        describe(object);
        object.parts().forEach(part -> visit(part, depth + 1));
      }
      shape.append(')');
    }

    /** A constant with a body has a class of its own, yet is one of its enum's values. */
    private String className(Obj object) {
      if (object.is(Kind.ENUM)) {
        return object.type().replaceFirst("\\$\\d+$", "");
      }
      return anything || !object.is(Kind.LIST) ? object.type() : "List";
    }

    private static Term number(Obj object) {
      return object.is(Kind.ENUM)
          ? object.term(1)
          : Ints.of(new BigInteger(1, ("s" + object.data()).getBytes(StandardCharsets.UTF_16BE)));
    }

    private void describe(Obj object) {
      switch (object.kind()) {
        case NULL, BOX, BITS, RESIDUE, ELEMENT, ATOM, OPTIONAL, RECORD, ARRAY, LIST -> {}
        case SCHEME, DOMAIN, LAMBDA, FUNCTION, CLASS, INSTANCE -> {
          if (!anything) {
            throw notData(object);
          }
          shape.append(object.data());
        }
        default -> throw notData(object);
      }
      // Code can tell such an object from an equal copy, so it stands only for itself.
      if (anything && object.isPermanent() && object.kind().hasIdentity()) {
        shape.append('@').append(object.serial());
      }
    }

    private Stop notData(Obj object) {
      return new Stop(
          "a "
              + object.simpleName()
              + (anything
                  ? " is in reach of a loop of symbolic length; move the loop into a static helper"
                  : " is used where plain data is needed"));
    }
  }
}
