package dev.hopcheck.processor.prover.replay;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Generics;
import dev.hopcheck.internal.run.Proxies;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.Classes;
import dev.hopcheck.processor.prover.symbolic.bytecode.PathEvent;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.ValueShape;
import dev.hopcheck.runtime.Domain;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Sizes and schemes for a theorem's parameters. All games that run on it share one meaning of the
 * fixed functions, so facts that one game states of them must agree with another's.
 */
final class SeededInstance {

  private final World world;
  private final int seed;
  private final Map<Term, BigInteger> sizes = new LinkedHashMap<>();
  private final Literals literals;
  private final SeededValues values = new SeededValues();
  private final Interpretation fixed = new Interpretation();
  private final Map<TheoremParameter, Object> schemes = new HashMap<>();
  private final Map<String, Long> givenSizes = new LinkedHashMap<>();
  private OptionalInt schemeSize = OptionalInt.empty();

  SeededInstance(World world, int seed, Map<TheoremParameter, Integer> sizes, Literals literals) {
    this.world = world;
    this.seed = seed;
    sizes.forEach(
        (parameter, size) -> this.sizes.put(world.sizeOf(parameter), BigInteger.valueOf(size)));
    this.literals = literals;
  }

  /**
   * Returns the meaning of the symbols at the start of a run, in which the hypotheses hold.
   *
   * @param parameters those that the subject mentions
   */
  Optional<Interpretation> begin(Replay.Subject subject, List<Term> parameters) {
    values.reseed(seed, -1);
    // The indices are drawn from ever smaller ranges, down to 0 alone.
    for (int choices = 128; choices > 0; choices /= 2) {
      Interpretation scope = fixed.nextRun();
      Truth holds = Truth.TRUE;
      for (Map.Entry<Term, BigInteger> size : sizes.entrySet()) {
        holds = holds.and(scope.unify(size.getKey(), size.getValue()));
      }
      for (Term index : indicesAmong(parameters)) {
        holds = holds.and(scope.unify(index, BigInteger.valueOf(values.index(choices))));
      }
      if (holds == Truth.TRUE) {
        askSchemes(scope);
        if (scope.holds(subject.hypotheses()) == Truth.TRUE) {
          return Optional.of(scope);
        }
      }
    }
    return Optional.empty();
  }

  /** Has each scheme that is made from now on give this for a size, where its range allows. */
  void fixSchemeSizes(int size) {
    schemeSize = OptionalInt.of(size);
  }

  /** Returns those that are no sizes of the theorem: the indices of hybrids. */
  List<Term> indicesAmong(List<Term> parameters) {
    return parameters.stream().filter(term -> !sizes.containsKey(term)).toList();
  }

  /** Only a number or a domain is taken, since the forks that led to a call are not known. */
  private void askSchemes(Interpretation scope) {
    for (PathEvent.SchemeCall call : world.proofCalls()) {
      if (!(call.result() instanceof Obj object) || object.is(Kind.DOMAIN)) {
        int mark = scope.mark();
        if (ask(call, scope) == Truth.FALSE) {
          Runnable unused = scope.undo(mark);
        }
      }
    }
  }

  /** Has the JVM answer a deterministic call, and gives the symbols of its result their values. */
  Truth ask(PathEvent.SchemeCall call, Interpretation scope) {
    Class<?>[] types = call.method().getParameterTypes();
    @Nullable Object[] inputs;
    try {
      inputs =
          new JvmObjects(this, scope).all(call.inputs(), i -> i == 0 ? Object.class : types[i - 1]);
    } catch (Stop unknown) {
      return Truth.UNKNOWN;
    }
    Object result =
        Calls.invoke(call.method(), inputs[0], Arrays.copyOfRange(inputs, 1, inputs.length));
    return new ValueMatch(this, scope, true).of(call.result(), result);
  }

  Object scheme(TheoremParameter parameter) {
    return schemes.computeIfAbsent(
        parameter,
        unused ->
            Proxies.of(
                Generics.erase(parameter.type()),
                new SeededScheme(parameter, values, schemeSize, givenSizes)));
  }

  Interpretation.KeySet keySet(Domain<?> domain) {
    return keySet(domain, domain.elements().stream().map(literals::flatten).toList());
  }

  Interpretation.KeySet keySet(Object source, Collection<FlatValue> members) {
    Map<List<Object>, Set<ValueShape>> keys = new HashMap<>();
    for (FlatValue member : members) {
      keys.computeIfAbsent(requireNonNull(fixed.values(member.terms())), unused -> new HashSet<>())
          .add(member.shape());
    }
    return new Interpretation.KeySet(source, keys);
  }

  /** Returns whether a static field holds the object, directly or not. */
  boolean isStatic(Obj object) {
    Set<Value> seen = new HashSet<>();
    Deque<Value> open = new ArrayDeque<>(world.staticValues());
    while (!open.isEmpty()) {
      if (open.remove() instanceof Obj next && seen.add(next)) {
        open.addAll(next.parts());
      }
    }
    return seen.contains(object);
  }

  int seed() {
    return seed;
  }

  Classes classes() {
    return world.classes();
  }

  Literals literals() {
    return literals;
  }

  SeededValues values() {
    return values;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    sizes.forEach((term, size) -> text.append(term).append(" = ").append(size).append(", "));
    givenSizes.forEach((call, size) -> text.append(call).append(" = ").append(size).append(", "));
    return text + "seed " + seed;
  }
}
