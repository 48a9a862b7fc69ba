package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.Coupling;
import dev.hopcheck.processor.prover.kernel.EarlyDraw;
import dev.hopcheck.processor.prover.kernel.Hoist;
import dev.hopcheck.processor.prover.kernel.ProofObligation;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Goes on from an attempt whose random functions were matched through a constructor's draws. The
 * other game may make those draws only in the query that failed, so it moves them to the start.
 */
final class EarlyDrawSearch {
  private static final int MOST_ATTEMPTS = 8;

  private final World world;
  private final ProofObligation obligation;

  private int attempts;

  EarlyDrawSearch(World world, ProofObligation obligation) {
    this.world = world;
    this.obligation = obligation;
  }

  /** Returns an attempt that works, if it finds one. The goal has no error term. */
  Optional<GoalSearch.Success> after(Stop stop) {
    if (world.solver().isSpent()
        || world.pausesLoops()
        || !(stop.context() instanceof StopContext context)
        || !context.choice().rewrites().hoists()
        || context.asked().isEmpty()
        || context.disagreement().isEmpty()) {
      return Optional.empty();
    }
    Coupling.Setting draws = context.disagreement().get().failed().uncut().setting();
    List<List<GamePath>> start = context.product().start().paths();
    List<RuleChoice> choices = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      for (Term draw : side == 0 ? draws.left() : draws.right()) {
        if (draw.arguments().stream().allMatch(Term::isFixed)) {
          EarlyDraw early = new EarlyDraw(context.asked().get().query().method(), draw);
          for (Term source : Hoist.cells(start.get(1 - side))) {
            matching(context.choice(), early, source).ifPresent(choices::add);
          }
        }
      }
    }
    return choices.stream().flatMap(choice -> attempt(choice).stream()).findFirst();
  }

  private Optional<RuleChoice> matching(RuleChoice failed, EarlyDraw early, Term source) {
    return failed
        .functions()
        .with(
            StandardMaps.same(early.cell(), source),
            formula -> world.solver().proves(obligation.hypotheses(), formula))
        .map(coupling -> failed.withEarly(early, coupling));
  }

  private Optional<GoalSearch.Success> attempt(RuleChoice choice) {
    if (++attempts > MOST_ATTEMPTS || world.solver().isSpent()) {
      return Optional.empty();
    }
    InvariantSearch search =
        new InvariantSearch(world, obligation, choice, new BadEventSearch.Places(Set.of()));
    try {
      return Optional.of(new GoalSearch.Success(search.run(), search.relation()));
    } catch (Stop stop) {
      return after(stop);
    }
  }
}
