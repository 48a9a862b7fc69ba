package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.internal.instance.SchemeMethod;
import dev.hopcheck.internal.run.Generics;
import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.DomainForm;
import dev.hopcheck.processor.prover.symbolic.value.Draws;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.UnknownValues;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.ValueShape;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sampling from a {@code Domain}, and membership in one. */
public final class DomainModel {
  private static final Symbol PICK = Symbol.below(Name.root("pick"), Symbol.Role.OPAQUE);
  private static final Symbol PICK_BITS =
      Symbol.of(Name.root("pickBits"), Symbol.Role.OPAQUE, Sort.BITS);
  private static final Name SAMPLE = Name.root("sample");
  private static final Name IN = Name.root("in");

  private DomainModel() {}

  /** Draws a number below a positive bound. */
  static Term below(SymbolicPath path, Term bound) {
    Name name = path.draw();
    // A draw must not depend on another, so such a bound turns a coin into the number.
    return bound.mentions(Symbol.Role.DRAW)
        ? PICK.apply(bound, Draws.coin(name, "below"))
        : Draws.below(name, bound);
  }

  static Value sample(Vm vm, Obj domain) {
    SymbolicPath path = vm.path();
    DomainForm space = DomainForm.of(domain);
    return switch (space.form()) {
      case RANGE -> {
        Term offset = below(path, Ints.plus(Ints.minus(domain.term(1), domain.term(0)), Ints.ONE));
        yield Values.box(Values.INTEGER, Leaf.of(Ints.plus(domain.term(0), offset)));
      }
      case BITS ->
          Values.bits(
              domain.term(0).mentions(Symbol.Role.DRAW)
                  ? PICK_BITS.apply(domain.term(0), Draws.coin(path.draw(), "bits"))
                  : Draws.bits(path.draw(), domain.term(0)));
      case RESIDUES -> Values.modular(Kind.RESIDUE, domain.term(0), below(path, domain.term(0)));
      case NONZERO -> nonzero(domain, bound -> below(path, bound));
      case ELEMENTS -> Values.modular(Kind.ELEMENT, domain.term(0), below(path, domain.term(0)));
      case PAIRS -> Values.pair(sample(vm, domain.object(0)), sample(vm, domain.object(1)));
      case RECORDS -> RecordDomains.element(vm, domain, i -> sample(vm, domain.object(i)));
      case LISTED -> {
        int size = domain.parts().size();
        yield domain
            .parts()
            .get(path.choose(below(path, Ints.of(size)), size, "a domain is empty"));
      }
      case LISTS_UP_TO -> throw new Stop("a list is sampled at once; draw its elements in a loop");
      case WHOLE, SUBSET, BITS_UP_TO, BLOCKS_UP_TO -> {
        FlatValue which = FlatValue.ofAnything(List.of(domain));
        Optional<Name> pick = DomainSizes.pick(domain);
        List<Term> arguments = new ArrayList<>(pick.isPresent() ? List.of() : which.terms());
        arguments.add(Draws.coin(path.draw(), space.element().getTypeName()));
        yield new ArbitraryValues(vm, Symbol.Role.OPAQUE, arguments)
            .in(domain, pick.orElseGet(() -> SAMPLE.child(which.shape().text(), which.shape())));
      }
    };
  }

  /** Returns a residue other than 0, given a way to make a number below a bound. */
  static Obj nonzero(Obj domain, UnaryOperator<Term> below) {
    Term modulus = domain.term(0);
    return Values.modular(
        Kind.RESIDUE, modulus, Ints.plus(below.apply(Ints.minus(modulus, Ints.ONE)), Ints.ONE));
  }

  /** Samples without a fork where it can: listed values that differ only in numbers become one. */
  static Value sampleAtOnce(Vm vm, Obj domain) {
    DomainForm.Form form = DomainForm.of(domain).form();
    if (form == DomainForm.Form.PAIRS) {
      return Values.pair(sampleAtOnce(vm, domain.object(0)), sampleAtOnce(vm, domain.object(1)));
    }
    if (form == DomainForm.Form.RECORDS) {
      return RecordDomains.element(vm, domain, i -> sampleAtOnce(vm, domain.object(i)));
    }
    List<Value> listed = domain.parts();
    if (form != DomainForm.Form.LISTED
        || listed.stream().map(UnknownValues::signature).distinct().count() > 1
        || !UnknownValues.sizes(listed.get(0), true).isEmpty()) {
      return sample(vm, domain);
    }
    Term index = below(vm.path(), Ints.of(listed.size()));
    Value result = listed.get(listed.size() - 1);
    for (int i = listed.size() - 2; i >= 0; i--) {
      result = either(Logic.equal(index, Ints.of(i)), listed.get(i), result);
    }
    return result;
  }

  private static Value either(Term condition, Value yes, Value no) {
    if (yes instanceof Leaf leaf) {
      return leaf.with(Logic.ite(condition, leaf.term(), ((Leaf) no).term()));
    }
    Obj a = (Obj) yes;
    Obj b = (Obj) no;
    if (a.is(Kind.ENUM)) {
      return Values.someConstant(a, Logic.ite(condition, a.term(1), b.term(1)));
    }
    List<Value> parts =
        IntStream.range(0, a.parts().size())
            .mapToObj(i -> either(condition, a.parts().get(i), b.parts().get(i)))
            .toList();
    return new Obj(a.kind(), a.type(), a.data(), parts, null);
  }

  /** Returns the formula that the value is an element. */
  public static Term contains(Vm vm, Obj domain, Obj value) {
    DomainForm space = DomainForm.of(domain);
    return switch (space.form()) {
      case RANGE -> {
        Term number = expect(value, Values.INTEGER).term(0);
        yield Logic.and(Ints.atMost(domain.term(0), number), Ints.atMost(number, domain.term(1)));
      }
      case BITS ->
          Logic.equal(BitStrings.length(expect(value, Values.BITS).term(0)), domain.term(0));
      case BLOCKS_UP_TO -> {
        Term length = BitStrings.length(expect(value, Values.BITS).term(0));
        yield Logic.and(
            Ints.atMost(length, Ints.times(domain.term(0), domain.term(1))),
            Logic.equal(Ints.mod(length, domain.term(1)), Ints.ZERO));
      }
      case LISTS_UP_TO -> ListDomains.contains(vm, domain, value);
      case BITS_UP_TO ->
          Ints.atMost(BitStrings.length(expect(value, Values.BITS).term(0)), domain.term(0));
      case RESIDUES -> Logic.equal(expect(value, Values.RESIDUE).term(0), domain.term(0));
      case NONZERO ->
          Logic.and(
              Logic.equal(expect(value, Values.RESIDUE).term(0), domain.term(0)),
              Ints.less(Ints.ZERO, value.term(1)));
      case ELEMENTS -> Logic.equal(expect(value, Values.ELEMENT).term(0), domain.term(0));
      case PAIRS ->
          Logic.and(
              contains(vm, domain.object(0), expect(value, Values.PAIR).object(0)),
              contains(vm, domain.object(1), value.object(1)));
      case RECORDS ->
          RecordDomains.contains(
              vm,
              domain,
              expect(value, org.objectweb.asm.Type.getInternalName(RecordDomains.typeOf(domain))));
      case LISTED ->
          domain.parts().stream()
              .map(one -> Equality.of(vm, one, value))
              .reduce(Logic.FALSE, Logic::or);
      case WHOLE -> {
        if (!value.is(Kind.ATOM) || !value.data().equals(space.element())) {
          throw outside();
        }
        yield Logic.TRUE;
      }
      case SUBSET -> {
        FlatValue flat = Equality.key(vm, value);
        requireAtomsInPlace(space.element(), value);
        Term inside =
            Symbol.of(IN.child(flat.shape().text(), flat.shape()), Symbol.Role.OPAQUE, Sort.BOOL)
                .apply(Stream.concat(Stream.of(domain.term(0)), flat.terms().stream()).toList());
        // The value of a random function comes without the facts of its draw.
        if (DomainSizes.isPicked(value, domain)) {
          vm.path().assume(inside);
        }
        yield inside;
      }
    };
  }

  /**
   * An atom may equal a value of any shape. So in a domain, whose elements of different shapes are
   * taken to differ, atoms stand just where its type has a variable.
   */
  private static void requireAtomsInPlace(Type type, Value value) {
    if (!(value instanceof Obj object) || object.is(Kind.NULL) || object.is(Kind.ENUM)) {
      return;
    }
    if (object.is(Kind.ATOM) != SchemeMethod.isVariable(type)) {
      throw outside();
    }
    Class<?> erased = Generics.erase(type);
    boolean declared = object.type().equals(org.objectweb.asm.Type.getInternalName(erased));
    for (int i = 0; i < object.parts().size(); i++) {
      Type part =
          declared && erased.isRecord()
              ? Generics.of(type).resolve(erased.getRecordComponents()[i].getGenericType())
              : declared ? Generics.argument(type) : Object.class;
      requireAtomsInPlace(part, object.parts().get(i));
    }
  }

  /** Returns the shape of the values that a symbol tests, if it is membership in a subset. */
  public static Optional<ValueShape> memberShape(Symbol symbol) {
    return symbol.name().isWithin(IN)
        ? Optional.of((ValueShape) symbol.name().part(0))
        : Optional.empty();
  }

  private static Obj expect(Obj value, String type) {
    if (!value.type().equals(type)) {
      throw outside();
    }
    return value;
  }

  private static Stop outside() {
    return new Stop("a value may be null, or of another type than its domain's");
  }
}
