package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.annotations.Range;
import dev.hopcheck.internal.instance.SchemeMethod;
import dev.hopcheck.internal.run.Generics;
import dev.hopcheck.internal.run.Ranges;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.DomainForm;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Group;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a value that stands for every one of a type or of a domain. Its terms are new functions of
 * the given arguments, each named by its place in the value.
 */
public record ArbitraryValues(Vm vm, Symbol.Role role, List<Term> arguments) {
  private static final int LONGEST_NAME = 2_000;

  /** Returns any element of the domain. */
  public Obj in(Obj domain, Name name) {
    DomainForm space = DomainForm.of(domain);
    return switch (space.form()) {
      case RANGE ->
          Values.box(Values.INTEGER, Leaf.of(between(name, domain.term(0), domain.term(1))));
      case BITS -> bits(name, domain.term(0));
      case BITS_UP_TO -> bits(name, between(name.child(".length"), Ints.ZERO, domain.term(0)));
      case BLOCKS_UP_TO -> {
        Term count = between(name.child(".blocks"), Ints.ZERO, domain.term(0));
        yield bits(name, Ints.times(count, domain.term(1)));
      }
      case LISTS_UP_TO -> ListDomains.any(this, domain, name);
      case RESIDUES ->
          Values.modular(
              Kind.RESIDUE, domain.term(0), sized(Symbol.below(name, role), domain.term(0)));
      case NONZERO -> DomainModel.nonzero(domain, bound -> sized(Symbol.below(name, role), bound));
      case ELEMENTS ->
          Values.modular(
              Kind.ELEMENT, domain.term(0), sized(Symbol.below(name, role), domain.term(0)));
      case PAIRS ->
          Values.pair(
              in(domain.object(0), name.child(".0")), in(domain.object(1), name.child(".1")));
      case RECORDS ->
          RecordDomains.element(vm, domain, i -> in(domain.object(i), name.child("." + i)));
      case LISTED -> domain.object(index(name, domain.parts().size()));
      case WHOLE -> (Obj) of(space.element(), null, name);
      case SUBSET -> {
        Obj element = (Obj) of(space.element(), null, name);
        vm.path().assume(DomainModel.contains(vm, domain, element));
        yield element;
      }
    };
  }

  /** Returns any value of the type but null. */
  public Value of(Type type, @Nullable Range range, Name name) {
    Ranges.requireFit(range, type);
    Class<?> erased = Generics.erase(type);
    org.objectweb.asm.Type jvm = org.objectweb.asm.Type.getType(erased);
    if (name.toString().length() > LONGEST_NAME) {
      throw new Stop("the type " + type.getTypeName() + " contains itself");
    }
    if (SchemeMethod.isVariable(type)) {
      return Values.atom(type, Symbol.of(name, role, Sort.ATOM).apply(arguments));
    }
    Optional<org.objectweb.asm.Type> primitive =
        erased.isPrimitive() ? Optional.of(jvm) : Boxing.primitiveOf(jvm.getInternalName());
    if (primitive.isPresent()) {
      Leaf zero = (Leaf) Boxing.zero(primitive.get());
      Interval values =
          range == null ? zero.width().range() : Interval.of(range.min(), range.max());
      return Boxing.convert(
          zero.with(Symbol.within(name, role, values).apply(arguments)), primitive.get(), jvm);
    }
    if (erased == Bits.class) {
      return bits(
          name, Symbol.within(name.child(".length"), role, Interval.LENGTH).apply(arguments));
    }
    if (erased == Optional.class) {
      return index(name, 2) == 0
          ? Values.optional()
          : Values.optional(of(Generics.argument(type), range, name.child(".value")));
    }
    if (erased == Domain.class) {
      return DomainForm.domain(
          DomainForm.Form.SUBSET,
          Generics.argument(type),
          Leaf.of(Symbol.of(name, role, Sort.ATOM).apply(arguments)));
    }
    if (erased.isEnum()) {
      List<Obj> constants = Enums.constants(vm, jvm.getInternalName());
      return constants.get(index(name, constants.size()));
    }
    if (erased.isRecord() && erased != Group.class) {
      return record(type, name);
    }
    throw new Stop("the prover cannot stand for every " + type.getTypeName());
  }

  private Obj record(Type type, Name name) {
    Class<?> erased = Generics.erase(type);
    Generics generics = Generics.of(type);
    List<Value> components = new ArrayList<>();
    StringBuilder descriptor = new StringBuilder("(");
    for (RecordComponent part : erased.getRecordComponents()) {
      components.add(
          of(
              generics.resolve(part.getGenericType()),
              part.getAnnotation(Range.class),
              name.child("." + part.getName())));
      descriptor.append(org.objectweb.asm.Type.getDescriptor(part.getType()));
    }
    String owner = org.objectweb.asm.Type.getInternalName(erased);
    return vm.path()
        .withoutCoins(
            () -> vm.construct(owner, descriptor + ")V", components),
            "the constructor of " + erased.getSimpleName() + " samples");
  }

  private int index(Name name, int count) {
    if (count == 0) {
      throw new Stop("a type has no values");
    }
    return vm.path()
        .choose(
            Symbol.within(name, role, Interval.of(0, count - 1)).apply(arguments),
            count,
            "an index is out of range");
  }

  private Term between(Name name, Term min, Term max) {
    Term number = Symbol.within(name, role, Interval.INT).apply(arguments);
    vm.path().assume(Logic.and(Ints.atMost(min, number), Ints.atMost(number, max)));
    return number;
  }

  private Obj bits(Name name, Term length) {
    return Values.bits(sized(Symbol.of(name, role, Sort.BITS), length));
  }

  private Term sized(Symbol symbol, Term size) {
    return symbol.apply(Stream.concat(Stream.of(size), arguments.stream()).toList());
  }
}
