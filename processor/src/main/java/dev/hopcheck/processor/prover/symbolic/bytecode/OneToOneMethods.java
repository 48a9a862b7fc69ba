package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.internal.instance.OneToOneInputs;
import dev.hopcheck.processor.prover.logic.Injection;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.DomainForm;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Turns a scheme's promise that a method is one to one into the guard of an {@link Injection}. */
public final class OneToOneMethods {
  /** Says that an atom is a value of the theorem's type variable with this index. */
  public static final Symbol HAS_TYPE =
      Symbol.of(Name.root("hasType"), Symbol.Role.OPAQUE, Sort.BOOL);

  private static final Name PLACE = Name.root("place");

  private final List<Term> guards = new ArrayList<>();
  private int places;

  private OneToOneMethods() {}

  /** Returns the result of a method at an argument, as a function with the given name. */
  interface Results {
    Value at(Vm vm, Value argument, Name function);
  }

  /** Returns the result of a call, as a function that carries the promise in its name. */
  static Value call(Vm vm, Call call, OneToOneInputs inputs, Name plain, Results results) {
    Value argument = call.arguments().get(1);
    Map<Name, Injection> known = vm.path().world().injections();
    boolean isNew = !known.containsKey(plain);
    Injection injection = known.computeIfAbsent(plain, unused -> new Injection());
    Name function = plain.child("", injection);
    if (isNew) {
      Function<SymbolicPath, Optional<List<Term>>> reading =
          path -> new OneToOneMethods().read(new Vm(path), call, inputs, function, results);
      try {
        // The promise is used on every path, so it is read with nothing assumed.
        List<SymbolicPath.Ended<Optional<List<Term>>>> ways =
            SymbolicPath.explore(
                vm.path().world(), SymbolicPath.Mode.PURE, PLACE, List.of(), reading);
        if (ways.size() == 1 && ways.get(0).path().conditions().isEmpty()) {
          ways.get(0).result().ifPresent(both -> injection.promise(both.get(0), both.get(1)));
        }
      } catch (Stop unreadable) {
        // The method is then just some function, which is to know less.
      }
      if (!injection.isStated()) {
        vm.path().world().unreadPromises().add(call.name());
      }
    }
    types(argument).forEach(vm.path()::assume);
    return results.at(vm, argument, function);
  }

  /** Returns the function at any argument, and the guard; or nothing if a result is no one term. */
  private Optional<List<Term>> read(
      Vm vm, Call call, OneToOneInputs inputs, Name function, Results results) {
    Value any = general(call.arguments().get(1));
    String parameter =
        org.objectweb.asm.Type.getArgumentTypes(call.descriptor())[0].getDescriptor();
    if (any instanceof Leaf && !parameter.equals("I")) {
      return Optional.empty();
    }
    Obj boxed = any instanceof Leaf leaf ? Values.box(Values.INTEGER, leaf) : (Obj) any;
    guards.addAll(types(any));
    guards.add(DomainModel.contains(vm, domain(vm, call.object(0), inputs), boxed));
    return FlatValue.ofData(results.at(vm, any, function)).terms().stream()
        .filter(term -> term.is(Term.Op.APPLY) && term.symbol().name().equals(function))
        .filter(term -> term.arguments().containsAll(FlatValue.ofData(any).terms()))
        .findFirst()
        .map(example -> List.of(example, Logic.and(guards)));
  }

  private static Obj domain(Vm vm, Obj scheme, OneToOneInputs inputs) {
    if (inputs instanceof OneToOneInputs.OfGroup of) {
      return DomainForm.domain(
          of.exponents() ? DomainForm.Form.RESIDUES : DomainForm.Form.ELEMENTS,
          Leaf.of(vm.path().world().sizeOf(of.group())));
    }
    return inputs instanceof OneToOneInputs.OfMethod named
        ? Schemes.domainOf(vm, scheme, named.domain(), List.of())
        : DomainForm.domain(DomainForm.Form.WHOLE, ((OneToOneInputs.OfVariable) inputs).variable());
  }

  /** Returns a value of the same shape with a variable for each term, and notes their ranges. */
  private Value general(Value value) {
    if (value instanceof Leaf leaf) {
      return leaf.with(
          switch (leaf.term().sort()) {
            case INT -> number(leaf.width().range());
            case BITS -> place(Sort.BITS).apply(number(Interval.LENGTH));
            default -> place(leaf.term().sort()).apply();
          });
    }
    Obj object = (Obj) value;
    if (object.is(Kind.RESIDUE) || object.is(Kind.ELEMENT)) {
      Term modulus = number(Interval.ALL);
      Term residue = number(Interval.ALL);
      guards.add(Ints.isIndex(residue, modulus));
      return Values.modular(object.kind(), modulus, residue);
    }
    return object.is(Kind.ENUM)
        ? Values.someConstant(object, number(Interval.ALL))
        : new Obj(
            object.kind(),
            object.type(),
            object.data(),
            object.parts().stream().map(this::general).toList(),
            null);
  }

  private Term number(Interval range) {
    return Symbol.within(PLACE.child("" + places++), Symbol.Role.VARIABLE, range).apply();
  }

  private Symbol place(Sort sort) {
    return Symbol.of(PLACE.child("" + places++), Symbol.Role.VARIABLE, sort);
  }

  /** All type variables share one sort, so the type of each atom has to be said. */
  private static List<Term> types(Value value) {
    if (!(value instanceof Obj object) || object.is(Kind.ENUM)) {
      return List.of();
    }
    if (object.is(Kind.ATOM)) {
      TypeVariable<?> variable = (TypeVariable<?>) object.data();
      int index =
          List.<Type>of(variable.getGenericDeclaration().getTypeParameters()).indexOf(variable);
      return List.of(HAS_TYPE.apply(Ints.of(index), object.term(0)));
    }
    return object.parts().stream().flatMap(part -> types(part).stream()).toList();
  }
}
