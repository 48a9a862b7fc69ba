package dev.hopcheck.processor.prover.symbolic.value;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a value of a known shape whose content is unknown. Each symbol is named by its way through
 * the value, so it stands for the same part whichever other parts are known.
 */
public final class UnknownValues {

  private final Symbol.Role role;
  private final List<Term> arguments;
  private final boolean keepSizes;

  private UnknownValues(Symbol.Role role, List<Term> arguments, boolean keepSizes) {

    this.role = role;
    this.arguments = arguments;
    this.keepSizes = keepSizes;
  }

  /**
   * Returns a value like the pattern, each leaf a new function of the arguments. Moduli are kept,
   * and so are lengths if asked for.
   */
  public static Value like(
      Value pattern, Name name, Symbol.Role role, List<Term> arguments, boolean keepSizes) {
    return new UnknownValues(role, arguments, keepSizes).visit(pattern, name);
  }

  /** Returns the lengths and the moduli in a value, in order. */
  public static List<Term> sizes(Value value, boolean lengths) {
    List<Term> sizes = new ArrayList<>();
    if (value instanceof Obj object && !object.is(Kind.ENUM)) {
      if (object.is(Kind.BITS) && lengths) {
        sizes.add(BitStrings.length(object.term(0)));
      } else if (object.is(Kind.RESIDUE) || object.is(Kind.ELEMENT)) {
        sizes.add(object.term(0));
      }
      object.parts().forEach(part -> sizes.addAll(sizes(part, lengths)));
    }
    return sizes;
  }

  /** Returns what is equal for two values only if they are alike in all but their terms. */
  public static Object signature(Value value) {
    if (value instanceof Obj object && object.is(Kind.ENUM)) {
      return List.of(Kind.ENUM, object.data());
    }
    if (value instanceof Obj object) {
      return List.of(
          object.kind(),
          object.type(),
          object.data(),
          object.parts().stream().map(UnknownValues::signature).toList());
    }
    Leaf.Width width = ((Leaf) value).width();
    return width == Leaf.Width.BOOLEAN ? Leaf.Width.INT : width;
  }

  private Value visit(Value value, Name name) {
    if (value instanceof Leaf leaf) {
      return leaf.with(
          leaf.term().sort() == Sort.ATOM
              ? Symbol.of(name, role, Sort.ATOM).apply(arguments)
              : number(name, leaf.width().range()));
    }
    Obj object = (Obj) value;
    return switch (object.kind()) {
      case BITS -> {
        Term length =
            keepSizes
                ? BitStrings.length(object.term(0))
                : number(name.child(".length"), Interval.LENGTH);
        yield Values.bits(sized(Symbol.of(name, role, Sort.BITS), length));
      }
      case RESIDUE, ELEMENT ->
          Values.modular(
              object.kind(), object.term(0), sized(Symbol.below(name, role), object.term(0)));
      case ENUM -> Values.someConstant(object, number(name, Interval.INT));
      case NULL, TEXT, BOX, ATOM, OPTIONAL, RECORD ->
          new Obj(
              object.kind(),
              object.type(),
              object.data(),
              IntStream.range(0, object.parts().size())
                  .mapToObj(i -> visit(object.parts().get(i), name.child("." + i)))
                  .toList(),
              null);
      default ->
          throw new Stop(
              "the prover cannot hold an unknown "
                  + object.simpleName()
                  + " in a map or get one from a loop");
    };
  }

  private Term number(Name name, Interval range) {
    return Symbol.within(name, role, range).apply(arguments);
  }

  private Term sized(Symbol symbol, Term size) {
    return symbol.apply(Stream.concat(Stream.of(size), arguments.stream()).toList());
  }
}
