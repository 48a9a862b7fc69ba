package dev.hopcheck.processor.verdict;

import dev.hopcheck.internal.check.CheckReport;
import dev.hopcheck.internal.engine.Adversary;
import dev.hopcheck.internal.engine.Attack;
import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.game.Query;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.prover.audit.SolverAudit;
import dev.hopcheck.processor.prover.search.explain.StopText;
import dev.hopcheck.processor.report.result.AdaptiveAttack;
import dev.hopcheck.processor.report.result.ClaimRule;
import dev.hopcheck.processor.report.result.Counterexample;
import dev.hopcheck.processor.report.result.HopResult;
import dev.hopcheck.processor.report.result.Place;
import dev.hopcheck.processor.report.result.Problem;
import dev.hopcheck.processor.report.result.ProofResult;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns what the engines hand over into plain data. */
final class PlainResults {
  private PlainResults() {}

  static ProofResult of(EngineOutcome outcome) {
    CheckReport report = outcome.report();
    return new ProofResult(
        ProofResult.FORMAT,
        report.proof(),
        null,
        null,
        report.verdict(),
        report.describeBound(),
        IntStream.range(0, report.bound().size()).mapToObj(i -> use(outcome, i)).toList(),
        report.error(),
        report.instances().stream().filter(name -> !name.isEmpty()).toList(),
        outcome.acceptsChecked(),
        report.hops().stream().map(hop -> hop(hop, outcome)).toList(),
        report.failures().stream().map(one -> problem(one, one.site().stream())).toList(),
        outcome.outline().orElse(null),
        outcome.numbers().orElse(null),
        Map.of(),
        null,
        outcome.solverAudit().map(SolverAudit::answers).orElse(null),
        outcome
            .solverAudit()
            .filter(audit -> audit.answers() > 0)
            .map(SolverAudit::script)
            .orElse(null));
  }

  private static ProofResult.AssumptionUse use(EngineOutcome outcome, int index) {
    CheckReport.BoundTerm term = outcome.report().bound().get(index);

    return new ProofResult.AssumptionUse(
        term.assumption(),
        term.reversed(),
        term.uses(),
        ClaimRule.listOf(term.rules()),
        term.rules().isEmpty() || term.rulesAt().isEmpty() ? null : term.rulesAt(),
        outcome.costs().isEmpty() ? null : outcome.costs().get(index));
  }

  private static HopResult hop(CheckReport.HopReport hop, EngineOutcome outcome) {
    StopText stop = outcome.stops().get(hop.hop().number());
    return new HopResult(
        hop.hop().number(),
        hop.kind(),
        hop.from(),
        hop.to(),
        hop.verdict(),
        Place.of(siteOf(hop)),
        stop == null ? null : stop.message(),
        stop == null ? null : stop.places().orElse(null),
        hop.unfinished().isEmpty() ? null : hop.unfinished(),
        hop.failure()
            .map(
                failure ->
                    stop == null
                        ? failure
                        : failure.reworded(
                            ("hop " + hop.hop().number() + " is not proved: " + stop.message())
                                + ("\nNor could it be run to the end: " + failure.message())))
            .map(failure -> problem(failure, sites(failure, hop)))
            .orElse(null),
        hop.failure().flatMap(Failure::attack).map(PlainResults::counterexample).orElse(null),
        hop.failure().flatMap(Failure::adversary).map(PlainResults::strategy).orElse(null),
        null);
  }

  /** What a hop gets wrong goes on the hop; code that is wrong in any hop gets the error itself. */
  private static Stream<Site> sites(Failure failure, CheckReport.HopReport hop) {
    boolean aboutTheHop =
        Set.of(Tag.EXCEPTION, Tag.OUTSIDE_DOMAIN, Tag.QUERY_BOUND).contains(failure.tag());
    return Stream.concat(
        failure.site().filter(unused -> !aboutTheHop).stream(), Stream.of(siteOf(hop)));
  }

  private static Site siteOf(CheckReport.HopReport hop) {
    return new Site(hop.hop().className(), hop.hop().line());
  }

  private static Problem problem(Failure failure, Stream<Site> sites) {
    return new Problem(failure.tag().id(), failure.message(), sites.map(Place::of).toList());
  }

  private static Counterexample counterexample(Attack attack) {
    return new Counterexample(
        attack.queries().stream().map(PlainResults::call).toList(),
        attack.advantage().toString(),
        attack.rows().stream()
            .map(
                row ->
                    new Counterexample.Row(
                        row.answers(), row.left().toString(), row.right().toString()))
            .toList(),
        attack.differing().toString(),
        attack.tables());
  }

  private static AdaptiveAttack strategy(Adversary best) {
    return new AdaptiveAttack(
        best.queries(), best.advantage().toString(), best.allowed().toString(), move(best.first()));
  }

  private static AdaptiveAttack.Move move(Adversary.Move move) {
    return new AdaptiveAttack.Move(
        call(move.query()),
        move.replies().stream()
            .map(
                reply ->
                    new AdaptiveAttack.Reply(
                        reply.answer(),
                        reply.left().toString(),
                        reply.right().toString(),
                        reply.next().map(PlainResults::move).orElse(null),
                        reply.guess().isEmpty() ? null : reply.guess()))
            .toList(),
        move.omitted());
  }

  private static Counterexample.QueryCall call(Query query) {
    return new Counterexample.QueryCall(
        query.method().getName(), query.arguments().stream().map(Object::toString).toList());
  }
}
