package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.DomainForm;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/** The model of {@code Domain.records}. */
final class RecordDomains {
  private RecordDomains() {}

  static Obj of(Vm vm, Call call) {
    String name = ((Type) call.expect(0, Kind.CLASS).data()).getInternalName();
    List<Obj> components = call.elements().subList(1, call.elements().size());
    Class<?> type = vm.classes().load(name);
    if (!type.isRecord()
        || name.equals(Values.GROUP)
        || type.getRecordComponents().length != components.size()
        || !components.stream().allMatch(one -> one.is(Kind.DOMAIN))) {
      throw call.unknown();
    }
    return DomainForm.domain(DomainForm.Form.RECORDS, type, components.toArray(Value[]::new));
  }

  /**
   * Returns the element with the given value of each component, by its index. It runs the
   * constructor, as the domain does, and stops unless that keeps the values.
   */
  static Obj element(Vm vm, Obj domain, IntFunction<Value> component) {
    Class<?> type = typeOf(domain);
    Type[] types = componentTypes(domain);
    List<Value> given = new ArrayList<>();
    for (int i = 0; i < types.length; i++) {
      Value value = Enums.resolve(vm, component.apply(i));
      Casts.check(vm.classes(), value, types[i]);
      given.add(value);
    }
    String descriptor = Type.getMethodDescriptor(Type.VOID_TYPE, types);
    String subject = "the constructor of " + type.getSimpleName();
    Obj made =
        vm.path()
            .withoutCoins(
                () -> vm.construct(Type.getInternalName(type), descriptor, given),
                subject + " samples");
    FlatValue unused = Equality.key(vm, made);
    vm.path()
        .require(
            FlatValue.ofData(boxed(made, types)).sameAs(FlatValue.ofData(given)),
            subject + " may change the values of its domain");
    return made;
  }

  /** Returns the formula that a record of the domain's class is an element. */
  static Term contains(Vm vm, Obj domain, Obj record) {
    List<Value> parts = boxed(record, componentTypes(domain));
    return Logic.and(
        IntStream.range(0, parts.size())
            .mapToObj(i -> DomainModel.contains(vm, domain.object(i), (Obj) parts.get(i)))
            .toList());
  }

  static Class<?> typeOf(Obj domain) {
    return (Class<?>) DomainForm.of(domain).element();
  }

  private static Type[] componentTypes(Obj domain) {
    return Stream.of(typeOf(domain).getRecordComponents())
        .map(RecordComponent::getType)
        .map(Type::getType)
        .toArray(Type[]::new);
  }

  private static List<Value> boxed(Obj record, Type[] types) {
    return IntStream.range(0, types.length)
        .mapToObj(i -> Boxing.convert(record.parts().get(i), types[i], Type.getType(Object.class)))
        .toList();
  }
}
