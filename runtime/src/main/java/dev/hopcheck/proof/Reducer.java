package dev.hopcheck.proof;

import dev.hopcheck.internal.game.Layer;
import dev.hopcheck.internal.game.RunningGame;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.runtime.Sample;
import java.util.List;
import java.util.stream.Stream;

/**
 * A reduction with no inner oracle yet: the paper's R. It is a composition of reductions, or a
 * uniform choice among several of those.
 */
public final class Reducer {
  private final List<List<Layer>> choices;
  private final boolean byFlag;

  Reducer(List<List<Layer>> choices, boolean byFlag) {
    this.byFlag = byFlag;
    this.choices = choices.stream().map(List::copyOf).toList();
  }

  /** Returns the reductions that a game applies to an inner game. */
  public static Reducer between(Game<?, ?> game, Game<?, ?> inner) {
    int depth = game.layers().size() - inner.layers().size();
    if (depth < 0 || !game.under(depth).equals(inner)) {
      throw Run.refuse(Tag.BAD_PROOF, game + " is not a reduction over " + inner);
    }
    return new Reducer(List.of(game.layers().subList(0, depth)), false);
  }

  /**
   * Picks one of the choices uniformly, and starts it over a running oracle.
   *
   * @throws IllegalStateException for the reduction of a {@code hopUntilBad}
   */
  public Object over(Object inner) {
    if (byFlag) {
      throw new IllegalStateException(
          this + " wins by its @Bad flag, and not by the guess of a distinguisher");
    }
    List<Layer> layers = choices.get(Sample.below(choices.size()));
    return layers.isEmpty()
        ? inner
        : RunningGame.start(layers, inner, RunningGame.Watcher.NONE).front();
  }

  List<Layer> layers() {
    if (choices.size() != 1) {
      throw Run.refuse(Tag.BAD_PROOF, "a step of a proof applies one reduction, not " + this);
    }
    return choices.get(0);
  }

  Game<?, ?> applyTo(Game<?, ?> inner) {
    return new Game<>(Stream.concat(layers().stream(), inner.layers().stream()).toList());
  }

  @Override
  public String toString() {
    List<String> shown =
        choices.stream().map(layers -> layers.isEmpty() ? "identity" : Game.show(layers)).toList();
    return shown.size() == 1 ? shown.get(0) : "one of " + shown;
  }
}
