package dev.hopcheck.processor.prover.replay;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.instance.SchemeMethod;
import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Fields;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.Vm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.value.DomainForm;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Residue;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the JVM's objects that the prover's values stand for. It stops where it cannot. */
final class JvmObjects {

  private final SeededInstance instance;
  private final Interpretation scope;
  private final IdentityHashMap<Obj, Object> made = new IdentityHashMap<>();

  JvmObjects(SeededInstance instance, Interpretation scope) {
    this.instance = instance;
    this.scope = scope;
  }

  @Nullable Object[] all(List<? extends Value> values, IntFunction<Class<?>> declared) {
    @Nullable Object[] objects = new Object[values.size()];
    for (int i = 0; i < objects.length; i++) {
      objects[i] = of(values.get(i), declared.apply(i));
    }
    return objects;
  }

  @Nullable Object of(Value value, Class<?> declared) {
    if (value instanceof Leaf leaf) {
      return box(((BigInteger) known(leaf.term())).longValueExact(), declared);
    }
    return ((Obj) value).is(Kind.NULL) ? null : of((Obj) value);
  }

  Object of(Obj object) {
    if (!made.containsKey(object)) {
      made.put(object, make(object));
    }
    return requireNonNull(made.get(object));
  }

  Constructor<?> constructorOf(GameForm.Layer layer) {
    return Stream.of(load(layer.type()).getDeclaredConstructors())
        .filter(
            one -> org.objectweb.asm.Type.getConstructorDescriptor(one).equals(layer.descriptor()))
        .map(Calls::open)
        .findFirst()
        .orElseThrow();
  }

  /** Narrows a number to a primitive type, or to its box, as a cast would. */
  static Object box(long number, Class<?> type) {
    return switch (type.getName()) {
      case "boolean", "java.lang.Boolean" -> Boolean.valueOf(number != 0);
      case "byte", "java.lang.Byte" -> Byte.valueOf((byte) number);
      case "short", "java.lang.Short" -> Short.valueOf((short) number);
      case "char", "java.lang.Character" -> Character.valueOf((char) number);
      case "int", "java.lang.Integer" -> Integer.valueOf((int) number);
      case "long", "java.lang.Long" -> Long.valueOf(number);
      default -> throw new Stop("no " + type.getSimpleName() + " can be made");
    };
  }

  private Object make(Obj object) {
    if (!object.is(Kind.ENUM) && object.kind().hasIdentity() && instance.isStatic(object)) {
      throw new Stop("an argument is a static object, which code can tell from a copy");
    }
    return switch (object.kind()) {
      case TEXT -> ((String) object.data()).intern();
      case BITS, ATOM -> known(object.term(0));
      case BOX -> requireNonNull(of(object.parts().get(0), load(object.type())));
      case RESIDUE -> residue(object);
      case ELEMENT -> new Group(number(object, 0)).generator().pow(residue(object));
      case OPTIONAL -> object.parts().stream().findFirst().map(part -> of((Obj) part));
      case ENUM -> load((String) object.data()).getEnumConstants()[number(object, 1)];
      case SCHEME -> instance.scheme((TheoremParameter) object.data());
      case DOMAIN -> domain(object);
      case LIST ->
          object.type().equals(Values.ARRAY_LIST)
              ? new ArrayList<>(elements(object))
              : List.copyOf(elements(object));
      case RECORD -> record(object);
      case INSTANCE -> instance(object);
      case LAMBDA ->
          object.data() instanceof Vm.Closure
              ? JvmLambda.of(object, instance.classes(), this)
              : chain(object);
      default -> throw new Stop("no " + object.simpleName() + " can be made");
    };
  }

  Domain<?> domain(Obj domain) {
    DomainForm form = DomainForm.of(domain);
    return switch (form.form()) {
      case RANGE -> Domain.range(number(domain, 0), number(domain, 1));
      case BITS -> Domain.bits(number(domain, 0));
      case BLOCKS_UP_TO -> Domain.blocksUpTo(number(domain, 0), number(domain, 1));
      case LISTS_UP_TO -> Domain.listsUpTo(number(domain, 0), domain(domain.object(1)));
      case BITS_UP_TO -> Domain.bitsUpTo(number(domain, 0));
      case RESIDUES -> Domain.residues(number(domain, 0));
      case NONZERO -> new Group(number(domain, 0)).nonzeroExponents();
      case ELEMENTS -> new Group(number(domain, 0)).elements();
      case PAIRS -> Domain.pairs(domain(domain.object(0)), domain(domain.object(1)));
      case RECORDS ->
          Domain.<Record>records(
              recordClass(form),
              domain.parts().stream().map(part -> domain((Obj) part)).toArray(Domain<?>[]::new));
      case LISTED -> Domain.of(elements(domain));
      case WHOLE -> instance.values().whole(form.element());
      case SUBSET -> {
        Term set = domain.term(0);
        if (set.arguments().isEmpty()
            && set.isFixed()
            && SchemeMethod.isVariable(form.element())
            && scope.value(set) == null) {
          // It is a parameter of the theorem, which may be any subset.
          Truth unused =
              scope.unify(set, instance.keySet(instance.values().subset(form.element())));
        }
        yield (Domain<?>) ((Interpretation.KeySet) known(set)).source();
      }
    };
  }

  @SuppressWarnings("unchecked") // The type of the elements is erased.
  private static Class<Record> recordClass(DomainForm form) {
    return (Class<Record>) form.element();
  }

  /** Makes a function of the JDK's, which applies its parts in turn. */
  @SuppressWarnings("unchecked") // The parts are functions, and their types are erased.
  private UnaryOperator<Object> chain(Obj function) {
    Function<Object, Object> all =
        elements(function).stream()
            .map(step -> (Function<Object, Object>) step)
            .reduce(Function.identity(), Function::andThen);
    return all::apply;
  }

  private Object record(Obj object) {
    Class<?> type = load(object.type());
    Object record = Calls.record(type, all(object.parts(), i -> Fields.of(type).get(i).getType()));
    if (new ValueMatch(instance, scope, false).of(object, record) != Truth.TRUE) {
      throw new Stop("a record's constructor changes its components");
    }
    return record;
  }

  /** The constructor's arguments are not known, so it fills the fields as deserialisation does. */
  private Object instance(Obj object) {
    Class<?> type = load(object.type());
    Object blank;
    try {
      Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
      Object constructor =
          factory
              .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
              .invoke(
                  factory.getMethod("getReflectionFactory").invoke(null),
                  type,
                  Object.class.getConstructor());
      blank = ((Constructor<?>) constructor).newInstance();
    } catch (ReflectiveOperationException e) {
      throw new Stop("no " + object.simpleName() + " can be made");
    }
    made.put(object, blank);
    for (int i = 0; i < object.parts().size(); i++) {
      Field field = Fields.of(type).get(i);
      Calls.write(field, blank, of(object.parts().get(i), field.getType()));
    }
    return blank;
  }

  private List<Object> elements(Obj object) {
    return object.parts().stream().map(part -> of((Obj) part)).toList();
  }

  private Residue residue(Obj object) {
    return Residue.of(number(object, 1), number(object, 0));
  }

  private int number(Obj object, int part) {
    return ((BigInteger) known(object.term(part))).intValueExact();
  }

  private Object known(Term term) {
    Object value = scope.value(term);
    if (value == null) {
      throw new Stop("an argument has no known value");
    }
    return value;
  }

  private Class<?> load(String type) {
    return instance.classes().load(type);
  }
}
