package dev.hopcheck.processor.prover.symbolic.game;

import dev.hopcheck.annotations.Range;
import dev.hopcheck.internal.game.QuerySet;
import dev.hopcheck.internal.run.Generics;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.ArbitraryValues;
import dev.hopcheck.processor.prover.symbolic.bytecode.Boxing;
import dev.hopcheck.processor.prover.symbolic.bytecode.Call;
import dev.hopcheck.processor.prover.symbolic.bytecode.DomainModel;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.bytecode.Vm;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** The queries of a claim, as a few cases with symbolic arguments. */
public final class Queries {
  /** A query on all arguments that meet the conditions. */
  public record Case(Method method, List<Value> arguments, List<Term> conditions) {}

  private static final Name ARGUMENT = Name.root("argument");

  private final ClaimForm claim;
  private final Map<ClaimForm.Rule, Method> methods = new HashMap<>();
  private final List<Case> cases = new ArrayList<>();

  public Queries(World world, ClaimForm claim, List<Term> hypotheses) {
    this.claim = claim;
    for (ClaimForm.Rule rule : claim.rules()) {
      int before = cases.size();
      collect(world, hypotheses, vm -> byRule(vm, rule));
      // The exhaustive checker says so too, but only of queries that are few enough to list.
      if (cases.size() == before && methods.containsKey(rule)) {
        throw new Stop("no arguments meet the condition of a query; loosen it");
      }
    }
    for (Method method : QuerySet.methodsOf(world.classes().load(claim.left().specification()))) {
      if (!methods.containsValue(method)) {
        collect(world, hypotheses, vm -> Optional.of(byType(vm, method)));
      }
    }
  }

  /** Returns whether the variable is part of a query's arguments. */
  public static boolean isArgument(Term variable) {
    return variable.symbol().name().isWithin(ARGUMENT);
  }

  public List<Case> cases() {
    return cases;
  }

  /** Returns the query that a rule asks, unless its domains are empty. */
  public Optional<Method> methodOf(ClaimForm.Rule rule) {
    return Optional.ofNullable(methods.get(rule));
  }

  private void collect(World world, List<Term> hypotheses, Function<Vm, Optional<Case>> make) {
    SymbolicPath.explore(
            world, SymbolicPath.Mode.PURE, ARGUMENT, hypotheses, path -> make.apply(new Vm(path)))
        .forEach(path -> path.result().ifPresent(cases::add));
  }

  private static ArbitraryValues any(Vm vm) {
    return new ArbitraryValues(vm, Symbol.Role.VARIABLE, List.of());
  }

  private static Case finish(Vm vm, Method method, List<Value> arguments) {
    return new Case(
        method,
        arguments,
        Stream.concat(vm.path().conditions().stream(), vm.path().facts().stream()).toList());
  }

  private Generics generics(Vm vm) {
    return Generics.of(vm.classes().load(claim.left().layers().get(0).type()));
  }

  private Case byType(Vm vm, Method method) {
    List<Value> arguments = new ArrayList<>();
    for (Parameter parameter : method.getParameters()) {
      java.lang.reflect.Type type = generics(vm).resolve(parameter.getParameterizedType());
      arguments.add(
          any(vm)
              .of(
                  type,
                  parameter.getAnnotation(Range.class),
                  ARGUMENT.child("" + arguments.size())));
    }
    return finish(vm, method, arguments);
  }

  private Optional<Case> byRule(Vm vm, ClaimForm.Rule rule) {
    List<Value> row = new ArrayList<>();
    for (Obj domain : rule.domains()) {
      row.add(any(vm).in(domain, ARGUMENT.child("" + row.size())));
    }
    Call call = record(vm, rule, row);
    Method method =
        vm.classes()
            .query(claim.left().specification(), call.name(), call.descriptor())
            .orElseThrow(call::unknown);
    if (!method.equals(methods.computeIfAbsent(rule, unused -> method))) {
      throw notAReference();
    }
    return vm.path().decide(allows(vm, rule, row))
        ? Optional.of(finish(vm, method, call.rest()))
        : Optional.empty();
  }

  private static Term allows(Vm vm, ClaimForm.Rule rule, List<Value> row) {
    return rule.allowed()
        .map(
            test ->
                ((Leaf) vm.apply(test, "test", Type.BOOLEAN_TYPE, row.toArray(Value[]::new)))
                    .truth())
        .orElse(Logic.TRUE);
  }

  /** Finds out what a rule asks by letting it call a stand-in. */
  private Call record(Vm vm, ClaimForm.Rule rule, List<Value> row) {
    List<Call> calls = new ArrayList<>();
    Vm recording =
        new Vm(
            vm.path(),
            (inner, call) -> {
              calls.add(call);
              return Type.getReturnType(call.descriptor()).getSort() >= Type.ARRAY
                  ? Obj.NULL
                  : Leaf.of(0);
            });
    Obj oracle = Obj.value(Kind.INNER, claim.left().specification(), "");
    recording.apply(
        rule.ask(),
        "ask",
        Type.VOID_TYPE,
        Stream.concat(Stream.of(oracle), row.stream()).toArray(Value[]::new));
    if (calls.size() != 1) {
      throw notAReference();
    }
    return calls.get(0);
  }

  /** Returns a formula that implies that the query is one of the claim's. */
  public Term contains(Vm vm, Method method, List<Value> arguments) {
    if (!methods.containsValue(method)) {
      Parameter[] parameters = method.getParameters();
      return Logic.and(
          IntStream.range(0, parameters.length)
              .mapToObj(i -> inType(vm, arguments.get(i), parameters[i].getAnnotation(Range.class)))
              .toList());
    }
    List<Value> row = new ArrayList<>();
    for (Type type : Type.getArgumentTypes(method)) {
      row.add(Boxing.convert(arguments.get(row.size()), type, Type.getType(Object.class)));
    }
    for (ClaimForm.Rule rule : claim.rules()) {
      if (method.equals(methods.get(rule)) && rule.domains().size() == row.size()) {
        Term inside =
            Logic.and(
                IntStream.range(0, row.size())
                    .mapToObj(
                        i -> DomainModel.contains(vm, rule.domains().get(i), (Obj) row.get(i)))
                    .toList());
        if (vm.path().decide(inside) && vm.path().decide(allows(vm, rule, row))) {
          return FlatValue.ofData(record(vm, rule, row).rest()).sameAs(FlatValue.ofData(arguments));
        }
      }
    }
    return Logic.FALSE;
  }

  /** The claim's cases were made by type, so the type is one that has a domain. */
  private static Term inType(Vm vm, Value value, @Nullable Range range) {
    if (value instanceof Leaf leaf) {
      return range == null
          ? Logic.TRUE
          : Ints.within(leaf.term(), Interval.of(range.min(), range.max()));
    }
    Obj object = (Obj) value;
    List<Term> parts = new ArrayList<>();
    if (object.is(Kind.RECORD)) {
      // It is in the domain if its constructor makes it again from components that are.
      RecordComponent[] components = vm.classes().load(object.type()).getRecordComponents();
      for (int i = 0; i < components.length; i++) {
        parts.add(inType(vm, object.parts().get(i), components[i].getAnnotation(Range.class)));
      }
      Type[] types =
          Stream.of(components).map(part -> Type.getType(part.getType())).toArray(Type[]::new);
      Obj again =
          vm.construct(
              object.type(), Type.getMethodDescriptor(Type.VOID_TYPE, types), object.parts());
      parts.add(FlatValue.ofData(again).sameAs(FlatValue.ofData(object)));
    } else if (object.is(Kind.BOX) || object.is(Kind.OPTIONAL)) {
      object.parts().forEach(part -> parts.add(inType(vm, part, range)));
    } else {
      parts.add(Logic.of(object.is(Kind.ENUM)));
    }
    return Logic.and(parts);
  }

  private static Stop notAReference() {
    return new Stop("a claim names a query by something other than a method reference");
  }
}
