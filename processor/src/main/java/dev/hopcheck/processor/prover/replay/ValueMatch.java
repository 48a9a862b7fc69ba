package dev.hopcheck.processor.prover.replay;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.game.OracleBoundary;
import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.DomainForm;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Sequence;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import java.lang.reflect.Proxy;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Compares the prover's values with the JVM's objects. */
final class ValueMatch {

  private static final int MOST_ENTRIES = 32;

  private final SeededInstance instance;
  private final Interpretation scope;
  private final boolean binding;
  private final IdentityHashMap<Obj, Object> seen = new IdentityHashMap<>();
  private final IdentityHashMap<Table, Map<FlatValue, Object>> tables = new IdentityHashMap<>();

  /** If it is binding, it gives symbols the values that make the two equal. */
  ValueMatch(SeededInstance instance, Interpretation scope, boolean binding) {
    this.instance = instance;
    this.scope = scope;
    this.binding = binding;
  }

  /** Returns the entries that the JVM had for a table which has been compared. */
  Optional<Map<FlatValue, Object>> entriesOf(Table table) {
    return Optional.ofNullable(tables.get(table));
  }

  Truth all(List<? extends Value> values, List<? extends @Nullable Object> actual) {
    return values.size() == actual.size()
        ? Truth.all(values.size(), i -> of(values.get(i), actual.get(i)))
        : Truth.FALSE;
  }

  Truth of(Value value, @Nullable Object actual) {
    if (value instanceof Leaf leaf) {
      return Literals.isPrimitive(actual)
          ? term(leaf.term(), Literals.number(actual))
          : Truth.FALSE;
    }
    Obj object = (Obj) value;
    if (object.is(Kind.NULL) || actual == null) {
      return Truth.of(object.is(Kind.NULL) && actual == null);
    }
    if (object.kind().hasIdentity() && seen.containsKey(object)) {
      return Truth.of(isSame(seen.get(object), actual));
    }
    seen.put(object, actual);
    return switch (object.kind()) {
      case RECORD, INSTANCE, ARRAY, OPTIONAL ->
          Type.getInternalName(actual.getClass()).equals(object.type())
              ? all(object.parts(), Literals.partsOf(actual))
              : Truth.FALSE;
      case LIST -> actual instanceof List<?> list ? all(object.parts(), list) : Truth.FALSE;
      case SEQUENCE -> sequence(object, actual);
      case GROWING_LIST ->
          actual instanceof List<?> list
              ? all(object.parts(), List.of(list.size(), byIndex(list)))
              : Truth.FALSE;
      case INNER ->
          Proxy.isProxyClass(actual.getClass())
                  && Proxy.getInvocationHandler(actual) instanceof OracleBoundary boundary
              ? of(object.object(0), boundary.wrapped())
              : Truth.FALSE;
      case TABLE -> collection(object, actual);
      case DOMAIN -> actual instanceof Domain<?> domain ? domain(object, domain) : Truth.FALSE;
      case SCHEME -> Truth.of(isSame(instance.scheme((TheoremParameter) object.data()), actual));
      // What these do shows when they are called.
      case FUNCTION, LAMBDA, CLASS, PROOF_PART, ITERATOR, SEQUENCE_ITERATOR -> Truth.TRUE;
      default -> flat(FlatValue.ofData(object), actual);
    };
  }

  private Truth sequence(Obj object, Object actual) {
    if (Sequence.isList(object)
        ? !(actual instanceof List<?>)
        : !Type.getInternalName(actual.getClass()).equals(object.type())) {
      return Truth.FALSE;
    }
    List<? extends @Nullable Object> elements = Literals.partsOf(actual);
    List<Bits> strings =
        elements.stream().takeWhile(Bits.class::isInstance).map(Bits.class::cast).toList();
    int nulls = elements.size() - strings.size();
    Sequence content = Sequence.of(object);
    return Truth.of(elements.stream().filter(Objects::isNull).count() == nulls)
        .and(term(content.count(), BigInteger.valueOf(strings.size())))
        .and(term(content.nulls(), BigInteger.valueOf(nulls)))
        .and(
            Truth.all(
                strings.size(),
                i -> term(content.width(), BigInteger.valueOf(strings.get(i).length()))))
        .and(term(content.bits(), strings.stream().reduce(Bits.zeros(0), Bits::concat)));
  }

  private static Map<Integer, Object> byIndex(List<?> list) {
    Map<Integer, Object> elements = new LinkedHashMap<>();
    list.forEach(element -> elements.put(elements.size(), element));
    return elements;
  }

  /** Compares what the prover compares. A primitive's shape is that of a bare number. */
  Truth answer(FlatValue answer, @Nullable Object actual, Class<?> declared) {
    if (answer.shape().marks().contains(Kind.SEQUENCE)) {
      return of(answer.shape().example().get(0), actual);
    }
    if (declared == void.class || !declared.isPrimitive()) {
      return flat(answer, actual);
    }
    return answer.shape().equals(FlatValue.ofData(Leaf.of(0)).shape())
        ? term(answer.terms().get(0), Literals.number(actual))
        : Truth.FALSE;
  }

  private Truth flat(FlatValue flat, @Nullable Object actual) {
    FlatValue literal = instance.literals().flatten(actual);
    return flat.shape().equals(literal.shape()) ? terms(flat.terms(), literal) : Truth.FALSE;
  }

  private Truth terms(List<Term> terms, FlatValue literal) {
    List<Object> wanted = requireNonNull(scope.values(literal.terms()));
    return terms.size() == wanted.size()
        ? Truth.all(terms.size(), i -> term(terms.get(i), wanted.get(i)))
        : Truth.FALSE;
  }

  private Truth term(Term term, Object wanted) {
    return binding ? scope.unify(term, wanted) : scope.compare(term, wanted);
  }

  private Truth domain(Obj domain, Domain<?> actual) {
    if (DomainForm.of(domain).form() == DomainForm.Form.SUBSET) {
      return actual.size().compareTo(BigInteger.valueOf(MOST_ENTRIES)) > 0
          ? Truth.UNKNOWN
          : term(domain.term(0), instance.keySet(actual));
    }
    try {
      return Truth.of(actual.equals(new JvmObjects(instance, scope).of(domain, Object.class)));
    } catch (Stop unknown) {
      return Truth.UNKNOWN;
    }
  }

  /** Each entry of the JVM's must belong to the table that has the shape of its key. */
  private Truth collection(Obj collection, Object actual) {
    Map<Object, Object> left = new LinkedHashMap<>();
    if (actual instanceof Set<?> set) {
      set.forEach(key -> left.put(key, Optional.empty()));
    } else if (actual instanceof Map<?, ?> map) {
      left.putAll(map);
    } else {
      return Truth.FALSE;
    }
    if (left.size() > MOST_ENTRIES) {
      return Truth.UNKNOWN;
    }
    Truth same = Truth.TRUE;
    for (Obj holder : Table.holders(collection)) {
      Table table = (Table) holder.data();
      Map<Object, Object> given = new LinkedHashMap<>(left);
      given.keySet().removeIf(key -> !table.hasKeysLike(instance.literals().flatten(key)));
      left.keySet().removeAll(given.keySet());
      same = same.and(table(table, given, actual));
    }
    return left.isEmpty() ? same : Truth.FALSE;
  }

  /** The two are equal if they are equally large, and the JVM's entries are all in the table. */
  private Truth table(Table table, Map<Object, Object> given, Object actual) {
    if (table.writes().size() > MOST_ENTRIES) {
      return Truth.UNKNOWN;
    }
    Truth same = scope.compare(table.size(), BigInteger.valueOf(given.size()));
    Map<FlatValue, Object> entries = new LinkedHashMap<>();
    for (Map.Entry<Object, Object> entry : given.entrySet()) {
      FlatValue key = instance.literals().flatten(entry.getKey());

      entries.put(key, entry.getValue());
      same = same.and(scope.compare(table.contains(key.terms()), true));
      if (actual instanceof Map<?, ?> && isUniform(table)) {
        FlatValue value = instance.literals().flatten(entry.getValue());
        same = same.and(terms(table.termsAt(key.terms()), value));
      }
    }
    tables.put(table, entries);
    return isUniform(table) ? same : same.and(Truth.UNKNOWN);
  }

  /** Only values of one shape have terms that can be read at any key. */
  private static boolean isUniform(Table table) {
    return Stream.concat(
                Stream.ofNullable(table.base()).map(Table.Base::pattern),
                table.writes().stream().flatMap(write -> Stream.ofNullable(write.value())))
            .map(value -> FlatValue.ofData(value).shape())
            .distinct()
            .count()
        <= 1;
  }

  @SuppressWarnings("ReferenceEquality") // Sharing is part of a state.
  private static boolean isSame(@Nullable Object one, Object other) {
    return one == other;
  }
}
