package dev.hopcheck.processor.prover.cost;

import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.internal.proof.InferredCounts;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Fields;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.processor.prover.kernel.Certificate;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.replay.Operation;
import dev.hopcheck.processor.prover.search.DerivationSearch;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicDescriptions;
import dev.hopcheck.processor.prover.symbolic.proof.ProofCalls;
import dev.hopcheck.processor.prover.symbolic.proof.Script;
import dev.hopcheck.processor.prover.symbolic.proof.TheoremStatement;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Proposes a formula for each call of {@code Proof.innerQueries()}: the most queries that are asked
 * of any claim that has it as a bound. The theorem is read twice, first with a variable there.
 */
public final class InnerQueries {
  private static final Name UNKNOWN = Name.root("innerQueries()");

  private final World world;
  private final List<TheoremParameter> parameters;
  private final Map<Site, Term> unknowns = new LinkedHashMap<>();

  private InnerQueries(World world, List<TheoremParameter> parameters) {
    this.world = world;
    this.parameters = parameters;
  }

  /** Reads a theorem, and lets its proof on the JVM have the same numbers. */
  public static TheoremStatement read(
      World world, Class<?> theorem, List<TheoremParameter> parameters) {
    InnerQueries inference = new InnerQueries(world, parameters);
    Function<Function<Site, Term>, TheoremStatement> reading =
        counts ->
            world
                .solver()
                .relyingOnAnswers(
                    () -> world.attempt(() -> ProofCalls.read(world, theorem, parameters, counts)));
    Map<Site, Term> proposed;
    try {
      TheoremStatement open = reading.apply(inference::unknownAt);
      if (inference.unknowns.isEmpty()) {
        return open;
      }
      inference.requireOneClaim(open);
      proposed = inference.solve(open);
    } catch (Stop stop) {
      InferredCounts.of(theorem)
          .takeFrom(
              (call, instance) -> {
                throw new IllegalArgumentException(stop.reason());
              });
      throw stop;
    }
    world.solver().work().renew();
    InferredCounts.of(theorem)
        .takeFrom((call, instance) -> valueOf(proposed.get(key(call)), instance));
    return reading.apply(call -> proposed.getOrDefault(key(call), Ints.ZERO));
  }

  /** The JVM cannot tell the calls apart in class files that have no lines. */
  private static Site key(Site call) {
    return call.line() < 0 ? new Site("", -1) : call;
  }

  private Term unknownAt(Site call) {
    Interval range = Interval.of(1, TheoremParameter.LARGEST);
    return unknowns.computeIfAbsent(
        key(call),
        site -> Symbol.within(UNKNOWN.child("", site), Symbol.Role.PARAMETER, range).apply());
  }

  /** What the theorem claims is for its author to say, so no proposed number may decide it. */
  private void requireOneClaim(TheoremStatement open) {
    List<Script.Branch> cases = open.cases().stream().map(TheoremStatement.Case::chain).toList();
    for (Script.Branch one : cases) {
      ClaimForm claim = one.script().claim();
      if (isOpen(claim.terms())
          || cases.stream()
              .filter(other -> !other.equals(one) && mayMeet(one, other))
              .anyMatch(
                  other ->
                      !SymbolicDescriptions.PLAINLY.sameClaim(claim, other.script().claim()))) {
        throw new Stop("the theorem's own claim depends on it");
      }
    }
  }

  /** Returns whether nothing but the proposed numbers tells two cases apart. */
  private boolean mayMeet(Script.Branch a, Script.Branch b) {
    return !Logic.and(
            Stream.concat(a.hypotheses().stream(), b.hypotheses().stream())
                .filter(condition -> !isOpen(List.of(condition)))
                .toList())
        .equals(Logic.FALSE);
  }

  private boolean isOpen(List<Term> terms) {
    return Term.subterms(terms).stream().anyMatch(unknowns::containsValue);
  }

  private Map<Site, Term> solve(TheoremStatement open) {
    Certificate derivation =
        new Certificate(new DerivationSearch(world.solver(), open).derivations(), Map.of());
    CostParameters sizes = new CostParameters(world, parameters, Ratio.ZERO);
    unknowns.values().forEach(sizes::noteSize);
    ReductionTracer tracer = new ReductionTracer(world, sizes, Map.of());
    Map<Term, Term> needed = new HashMap<>();
    for (Routes.Stage stage : Routes.stages(open, derivation)) {
      stage
          .inner()
          .bounds()
          .most()
          .forEach(
              (counter, bound) -> {
                // A lemma that hands its own bound on must be right for any number.
                if (unknowns.containsValue(bound)
                    && !Term.subterms(stage.goal().terms()).contains(bound)) {
                  needed.merge(bound, asked(stage, counter, tracer, sizes), Formulas::larger);
                }
              });
    }
    Map<Site, Term> proposed = new HashMap<>();
    unknowns.forEach(
        (site, unknown) -> proposed.put(site, resolve(unknown, needed, unknowns.size())));
    return proposed;
  }

  private static Term asked(
      Routes.Stage stage, String counter, ReductionTracer tracer, CostParameters sizes) {
    QueryCounts outer = QueryCounts.allowedBy(stage.goal().bounds());
    Tally most;
    try {
      most =
          stage.sides().stream()
              .map(side -> tracer.of(side).cost().total(outer))
              .reduce(Tally::or)
              .orElse(outer.asTally());
    } catch (NotPolynomial found) {
      throw new Stop("the reduction is not polynomial, for " + found.getMessage());
    }
    Term count = most.countOf(new Operation(Operation.Kind.QUERY, counter));
    for (String method : stage.goal().bounds().uncounted()) {
      if (count.mentions(CostParameters.queries(method))) {
        throw new Stop(
            "it grows with the queries to "
                + method
                + ", which have no bound; give the claim an upTo");
      }
    }
    return UpperBounds.of(count, stage.hypotheses(), sizes)
        .orElseThrow(() -> new Stop("it has no bound in the parameters"));
  }

  /** The number in a lemma may follow from the one that the lemma is used at. */
  private Term resolve(Term unknown, Map<Term, Term> needed, int depth) {
    Term count = needed.get(unknown);
    if (count == null || depth == 0) {
      throw new Stop(
          count == null
              ? "it is not itself the query bound of an assumption or a lemma that a hop uses"
              : "it depends on itself");
    }
    Substitution others =
        new Substitution(
            part -> unknowns.containsValue(part) ? resolve(part, needed, depth - 1) : null);
    return Formulas.larger(others.apply(count), Ints.ONE);
  }

  /** The instance may be of another loader's class, so its parameters are found by name. */
  private static int valueOf(@Nullable Term count, Object theorem) {
    if (count == null) {
      throw new IllegalArgumentException("the prover has not met this call");
    }
    Term value =
        new Substitution(part -> part.is(Term.Op.APPLY) ? sizeOf(part, theorem) : null)
            .apply(count);
    if (!value.interval().isWithin(Interval.INT)) {
      throw new IllegalArgumentException(count + " does not fit an int; give the sizes a @Range");
    }
    return Ints.constant(value).intValue();
  }

  private static Term sizeOf(Term size, Object theorem) {
    Name name = size.symbol().name();
    String parameter = ((TheoremParameter) name.part(0)).name();
    Object value =
        Fields.of(theorem.getClass()).stream()
            .filter(field -> field.getName().equals(parameter))
            .findFirst()
            .map(field -> Calls.read(field, theorem))
            .orElseThrow(
                () -> new IllegalArgumentException("the theorem has no field " + parameter));
    if (size.is(Symbol.Role.OPAQUE)
        && name.part(1) instanceof Method method
        && method.getParameterCount() == 0) {
      try {
        Class<?> scheme =
            Class.forName(
                method.getDeclaringClass().getName(), false, theorem.getClass().getClassLoader());
        value = Calls.invoke(Calls.open(scheme.getMethod(method.getName())), value);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
    if (value instanceof Integer number) {
      return Ints.of(number.longValue());
    }
    throw new IllegalArgumentException("it depends on " + size);
  }
}
