package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.internal.game.Query;
import dev.hopcheck.internal.instance.OneToOneInputs;
import dev.hopcheck.internal.instance.SchemeMethod;
import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.internal.run.Generics;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.DomainForm;
import dev.hopcheck.processor.prover.symbolic.value.Draws;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.runtime.Domain;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A scheme's abstract methods are uninterpreted functions: of their arguments if they are
 * deterministic, and otherwise of a fresh coin as well.
 */
public final class Schemes {
  private static final Name METHOD = Name.root("");

  private Schemes() {}

  public static Obj of(TheoremParameter parameter) {
    return Obj.value(
        Obj.Kind.SCHEME,
        org.objectweb.asm.Type.getInternalName(Generics.erase(parameter.type())),
        parameter);
  }

  static Value call(Vm vm, Call call) {
    Obj scheme = call.object(0);
    TheoremParameter parameter = (TheoremParameter) scheme.data();
    Method method =
        vm.classes()
            .query(scheme.type(), call.name(), call.descriptor())
            .orElseThrow(call::unknown);
    SchemeMethod promise = SchemeMethod.of(parameter.type(), method);
    Type result = promise.result();
    if (method.getReturnType() == void.class) {
      throw call.unknown();
    }
    if (method.getParameterCount() == 0
        && method.getReturnType() == Domain.class
        && SchemeMethod.isVariable(Generics.argument(result))) {
      return DomainForm.domain(DomainForm.Form.WHOLE, Generics.argument(result));
    }
    Value value = result(vm, call, method);
    vm.path()
        .note(new PathEvent.SchemeCall(method, promise.deterministic(), call.arguments(), value));
    return value;
  }

  private static Value result(Vm vm, Call call, Method method) {
    Obj scheme = call.object(0);
    TheoremParameter parameter = (TheoremParameter) scheme.data();
    // The key also refuses mutable arguments, which a scheme could change or keep.
    call.rest().forEach(argument -> Equality.key(vm, argument));
    FlatValue input = FlatValue.ofData(call.rest());
    Name function =
        METHOD.child(
            parameter.name() + "." + Query.signature(method) + input.shape(),
            parameter,
            method,
            input.shape());
    Optional<OneToOneInputs> oneToOne = OneToOneInputs.of(parameter, method);
    return oneToOne.isEmpty()
        ? apply(vm, scheme, method, call.rest(), function)
        : OneToOneMethods.call(
            vm,
            call,
            oneToOne.get(),
            function,
            (where, argument, name) -> apply(where, scheme, method, List.of(argument), name));
  }

  private static Value apply(Vm vm, Obj scheme, Method method, List<Value> given, Name function) {
    TheoremParameter parameter = (TheoremParameter) scheme.data();
    SchemeMethod promise = SchemeMethod.of(parameter.type(), method);
    List<Term> arguments = new ArrayList<>(FlatValue.ofData(given).terms());
    if (!promise.deterministic()) {
      arguments.add(Draws.coin(vm.path().draw(), parameter.name() + "." + method.getName()));
    }
    ArbitraryValues any = new ArbitraryValues(vm, Symbol.Role.OPAQUE, arguments);
    if (promise.domain().isEmpty()) {
      return any.of(promise.result(), promise.range().orElse(null), function);
    }
    Obj domain = domainOf(vm, scheme, promise.domain().get(), given);
    org.objectweb.asm.Type returned = org.objectweb.asm.Type.getReturnType(method);
    return Boxing.convert(any.in(domain, function), returned, returned);
  }

  /** Calls a method that a promise names. It gets the arguments if it has parameters. */
  static Obj domainOf(Vm vm, Obj scheme, Method named, List<Value> arguments) {
    String descriptor = org.objectweb.asm.Type.getMethodDescriptor(named);
    List<Value> given =
        named.getParameterCount() == 0
            ? List.of()
            : arguments.stream().map(one -> Enums.resolve(vm, one)).toList();
    String unfit = "the domain " + named.getName() + " that a promise names is null, or samples";
    Supplier<Value> code =
        () ->
            Modifier.isStatic(named.getModifiers())
                ? vm.callStatic(new Call(scheme.type(), named.getName(), descriptor, given))
                : vm.ask(scheme, named.getName(), descriptor, given);
    Obj domain = (Obj) vm.path().withoutCoins(code, unfit);
    if (!domain.is(Obj.Kind.DOMAIN)) {
      throw new Stop(unfit);
    }
    return domain;
  }
}
