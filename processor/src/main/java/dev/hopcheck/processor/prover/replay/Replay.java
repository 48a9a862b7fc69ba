package dev.hopcheck.processor.prover.replay;

import dev.hopcheck.internal.check.Plan;
import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Guards the reading of bytecode, at sizes that no exhaustive check reaches. */
public final class Replay {

  /** The first few are the most varied, since a proof with many games gets no more. */
  private static final List<Integer> SIZES = List.of(5, 64, 3, 8, 128, 4, 7, 6, 9);

  private static final int FEWEST_INSTANCES = 2;
  private static final int USUAL_RUNS = 12;
  private static final int MOST_GAMES = 200;

  /**
   * A game that a proved hop speaks of.
   *
   * @param claim gives the queries that it is asked
   * @param hypotheses what the hop assumes of the parameters and of hybrids' indices
   */
  public record Subject(String hop, GameForm game, ClaimForm claim, List<Term> hypotheses) {
    /** Returns the sizes and the indices that it mentions. */
    List<Term> parameters() {
      List<Term> terms = new ArrayList<>(hypotheses);
      terms.addAll(game.terms());
      terms.addAll(claim.terms());
      return Term.subterms(terms).stream().filter(term -> term.is(Symbol.Role.PARAMETER)).toList();
    }
  }

  private Replay() {}

  /**
   * Replays each game once at each of a few sizes. Call it last: it may use up the solver's work.
   */
  public static ReplayReport run(World world, Plan plan, List<Subject> subjects) {
    ReplayLog log = new ReplayLog();
    List<GamePaths> games = new ArrayList<>();
    long workBefore = world.solver().work().spent();
    for (Subject subject : subjects) {
      log.attempt(
          subject,
          () -> {
            if (games.size() == MOST_GAMES) {
              throw new Stop("the proof has too many games");
            }
            if (games.stream().noneMatch(known -> known.covers(subject))) {
              games.add(new GamePaths(world, subject, games, workBefore));
            }
          });
    }
    int instances = Math.max(FEWEST_INSTANCES, USUAL_RUNS / Math.max(1, games.size()));
    Literals literals = new Literals(FlatValue::ofData);
    for (int seed = 0; seed < Math.min(instances, SIZES.size()) && !games.isEmpty(); seed++) {
      SeededInstance instance = new SeededInstance(world, seed, sizes(plan, seed), literals);
      games.removeIf(game -> !log.attempt(game.subject(), () -> GameRun.play(instance, game, log)));
    }
    return log.report();
  }

  private static Map<TheoremParameter, Integer> sizes(Plan plan, int seed) {
    Map<TheoremParameter, Integer> sizes = new LinkedHashMap<>();
    for (TheoremParameter parameter :
        plan.typedParameters().stream().filter(TheoremParameter::isSized).toList()) {
      int wanted = SIZES.get((seed + 2 * sizes.size()) % SIZES.size());
      long least =
          parameter.kind() == TheoremParameter.Kind.GROUP
              ? Math.max(1, parameter.min())
              : parameter.min();
      long choices = Math.max(1, parameter.max() - least + 1);
      long size = parameter.nearest(wanted < least ? least + wanted % choices : wanted, 1);
      if (size > parameter.max()) {
        size = parameter.nearest(parameter.max() - seed / 2 % choices, -1);
      }
      sizes.put(parameter, (int) size);
    }
    return sizes;
  }
}
