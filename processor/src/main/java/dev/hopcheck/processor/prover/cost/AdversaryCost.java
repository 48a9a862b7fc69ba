package dev.hopcheck.processor.prover.cost;

import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.prover.kernel.ProofObligation;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.replay.Operation;
import dev.hopcheck.processor.report.result.Place;
import dev.hopcheck.processor.report.result.Problem;
import dev.hopcheck.processor.report.result.ReductionCost;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Works out what one adversary of a bound costs: the dearest of the routes that it may take. */
final class AdversaryCost {
  private final ReductionTracer tracer;
  private final CostParameters parameters;
  private final Map<ProofObligation, Integer> testedCalls = new HashMap<>();
  private final List<Stop> stops = new ArrayList<>();

  AdversaryCost(ReductionTracer tracer, CostParameters parameters) {
    this.tracer = tracer;
    this.parameters = parameters;
  }

  ReductionCost of(String assumption, List<Routes.Route> routes) {
    Tally most;
    try {
      most = routes.stream().map(this::along).reduce(Tally::or).orElseThrow();
    } catch (NotPolynomial found) {
      String message =
          ("the reduction to " + assumption + " is not polynomial, so the bound says little: ")
              + (found.getMessage() + where(found.site()));
      return ReductionCost.notPolynomial(
          found.getMessage() + where(found.site()),
          new Problem(Tag.NOT_POLYNOMIAL.id(), message, List.of(Place.of(found.site()))));
    }
    if (!stops.isEmpty()) {
      Stop stop = stops.get(0);
      return ReductionCost.unknown(
          stop.reason() + stop.site().map(AdversaryCost::where).orElse(""));
    }
    Set<Term> used = Term.subterms(most.counts().values());
    Map<String, String> variables = new TreeMap<>();
    for (Routes.Route route : routes) {
      for (String method : route.goal().bounds().uncounted()) {
        if (used.contains(CostParameters.queries(method))) {
          variables.put(method, CostParameters.queries(method).toString());
        }
      }
    }
    Map<String, String> queries = named(most, Operation.Kind.QUERY);
    queries.remove(Operation.ANY_QUERY.name());
    return ReductionCost.derived(
        new ReductionCost.Counts(
            Formulas.show(most.countOf(Operation.ANY_QUERY)),
            queries,
            named(most, Operation.Kind.CALL),
            named(most, Operation.Kind.GROUP),
            Formulas.show(most.countOf(Operation.TURN)),
            variables,
            testedCalls.values().stream().mapToInt(calls -> calls).sum()));
  }

  /** The queries that one reduction asks are those that the next one answers. */
  private Tally along(Routes.Route route) {
    QueryCounts asked = QueryCounts.allowedBy(route.goal().bounds());
    Tally work = Tally.NONE;
    for (Routes.Stage stage : route.stages()) {
      Tally own = Tally.NONE;
      boolean confined = true;
      for (ProofObligation side : stage.sides()) {
        // Those after a stop are still traced, since one of them may not be polynomial.
        try {
          ReductionTracer.Traced traced = tracer.of(side);
          own = own.or(traced.cost().total(asked));
          confined &= traced.confined();
          testedCalls.put(side, traced.testedCalls());
        } catch (Stop stop) {
          stops.add(stop);
        }
      }
      work = work.plus(own.with(Operation.Kind.QUERY, false));
      asked = confined ? withinClaim(QueryCounts.of(own), stage) : QueryCounts.of(own);
    }
    return work.plus(asked.asTally());
  }

  private QueryCounts withinClaim(QueryCounts derived, Routes.Stage stage) {
    QueryCounts counts = derived;
    for (Map.Entry<String, Term> stated : stage.inner().bounds().most().entrySet()) {
      Optional<Term> most = UpperBounds.of(stated.getValue(), stage.hypotheses(), parameters);
      counts = most.isPresent() ? counts.within(stated.getKey(), most.get()) : counts;
    }
    return counts;
  }

  private static Map<String, String> named(Tally tally, Operation.Kind kind) {
    Map<String, String> counts = new TreeMap<>();
    tally.with(kind, true).counts().forEach((one, n) -> counts.put(one.name(), Formulas.show(n)));
    return counts;
  }

  private static String where(Site site) {
    String name = site.className().replaceFirst(".*[.$](?=\\D)", "");
    return name.isEmpty()
        ? ""
        : " (" + name + (site.line() > 0 ? ", line " + site.line() : "") + ")";
  }
}
