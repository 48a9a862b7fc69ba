package dev.hopcheck.processor.prover.symbolic.proof;

import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import java.util.List;
import java.util.stream.Stream;

/**
 * A chain that is being written.
 *
 * @param origin one object for each beginning of a chain
 * @param prefix begins the number of each hop
 */
record OpenChain(Script script, Object origin, String prefix, GameForm current, int hops) {
  static OpenChain start(ClaimForm claim, String prefix, GameForm game) {
    return new OpenChain(new Script(claim, List.of()), new Object(), prefix, game, 0);
  }

  OpenChain declare(Script.Line fact) {
    return new OpenChain(with(fact), origin, prefix, current, hops);
  }

  OpenChain hop(GameForm next, Script.Advice advice) {
    return then(hopTo(next, advice), next);
  }

  OpenChain close(GameForm end) {
    return hop(end, new Script.Advice.None(hops > 0));
  }

  Script.Hop hopTo(GameForm next, Script.Advice advice) {
    return new Script.Hop(prefix + (hops + 1), current, next, advice);
  }

  OpenChain then(Script.Line line, GameForm next) {
    return new OpenChain(with(line), origin, prefix, next, hops + 1);
  }

  private Script with(Script.Line line) {
    return new Script(
        script.claim(), Stream.concat(script.lines().stream(), Stream.of(line)).toList());
  }
}
