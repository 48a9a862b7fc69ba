package dev.hopcheck.processor.prover.numbers;

import dev.hopcheck.internal.check.Plan;
import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.load.ClassBytes;
import dev.hopcheck.processor.prover.Findings;
import dev.hopcheck.processor.prover.Prover;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.symbolic.bytecode.LargeCounts;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicDescriptions;
import dev.hopcheck.processor.report.result.RealNumbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A theorem that names real parameters, after the prover has had it.
 *
 * @param numbers absent if they are refused
 * @param failures why they are, or which entries miss the target
 */
public record NumbersCheck(
    Findings findings, Optional<RealNumbers> numbers, List<Failure> failures) {
  /**
   * Proves the theorem for as many large counts as it can, and else as any other theorem. If {@code
   * goals} is false the prover is switched off.
   */
  public static NumbersCheck run(
      NumbersRequest request, Plan plan, ClassBytes bytes, Solver solver, boolean goals) {
    ClassLoader loader = plan.theorem().getClassLoader();
    List<LargeCounts> choices =
        goals
            ? CountChoice.of(request, plan, () -> new World(solver, bytes, loader))
            : List.of(LargeCounts.NONE);
    Optional<String> limit = Optional.empty();
    List<Findings> stopped = new ArrayList<>();
    for (LargeCounts counts : choices) {
      solver.work().renew();
      try {
        Findings found = Prover.prove(plan, bytes, solver, goals, counts);
        if (found.isComplete()) {
          World world = new World(solver, bytes, loader, found.everyOrder(), counts);
          return evaluate(request, plan, found, world, limit);
        }
        stopped.add(0, found);
        limit = Optional.of(found.reasonFor(Findings.WHOLE).reason());
      } catch (LargeCounts.SizeMustFit narrower) {
        limit = Optional.ofNullable(narrower.getMessage());
      }
    }
    // The narrowest attempt says most, unless it could not read a product such as q * n.
    Findings best =
        stopped.stream()
            .filter(one -> one.judgement().isPresent())
            .findFirst()
            .orElse(stopped.get(0));
    String reason = best.reasonFor(Findings.WHOLE).reason();
    String widest = stopped.get(stopped.size() - 1).reasonFor(Findings.WHOLE).reason();
    String message =
        ("numbers are given only for a theorem that is proved, and " + reason)
            + (widest.equals(reason) ? "" : "\nFor counts of any size, " + widest);
    boolean excused = !goals && request.target().isEmpty();
    return new NumbersCheck(
        best, Optional.empty(), excused ? List.of() : List.of(Failure.of(Tag.NO_NUMBERS, message)));
  }

  private static NumbersCheck evaluate(
      NumbersRequest request, Plan plan, Findings found, World world, Optional<String> limit) {
    ProvedBound bound = new ProvedBound(found.judgement().orElseThrow());
    List<RealNumbers.Figures> all = new ArrayList<>();
    try {
      List<ClaimForm> claims = ProvedBound.claims(bound.judgement().statement()).toList();
      if (found.outline().isEmpty()
          && !claims.stream()
              .skip(1)
              .allMatch(one -> SymbolicDescriptions.PLAINLY.sameClaim(one, claims.get(0)))) {
        throw new Refusal(
            Tag.NO_NUMBERS,
            "what the theorem claims depends on a branch of proof(), so it has no one bound to work out");
      }
      NamedValues names = new NamedValues(bound, found, plan, world, limit);
      for (NumbersRequest.Entry entry : request.entries()) {
        all.add(new FigureSheet(bound, entry, names.of(entry)).figures(request.target()));
      }
    } catch (Refusal refusal) {
      return new NumbersCheck(found, Optional.empty(), List.of(Failure.of(refusal)));
    }
    LargeCounts counts = world.counts();
    return new NumbersCheck(
        found,
        Optional.of(
            new RealNumbers(
                counts.parameters().stream().sorted().toList(), counts.anyTableSize(), all)),
        all.stream()
            .flatMap(figures -> figures.miss().stream())
            .map(message -> Failure.of(Tag.TARGET_MISSED, message))
            .toList());
  }
}
