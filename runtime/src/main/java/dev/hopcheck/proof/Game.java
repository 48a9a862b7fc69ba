package dev.hopcheck.proof;

import static java.util.stream.Collectors.joining;

import dev.hopcheck.internal.game.Layer;
import dev.hopcheck.internal.game.RunningGame;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The description of a game: an oracle under any number of reductions, each with its arguments. The
 * generated builders make these. Equal descriptions are the same game.
 *
 * @param <S> the specification
 * @param <T> the generated record of the state
 */
@SuppressWarnings("UnusedTypeParameter") // T is there to type the abstractions of hops.
public final class Game<S, T> {
  private final List<Layer> layers;

  Game(List<Layer> layers) {
    this.layers = List.copyOf(layers);
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      if (layer.isReduction() != (i + 1 < layers.size())
          || (layer.isReduction()
              && layer.innerSpecification() != layers.get(i + 1).specification())) {
        throw Run.refuse(
            Tag.DIFFERENT_SPECIFICATIONS,
            layer + " is not given an inner game of the specification that it takes");
      }
    }
  }

  /** Returns the interface whose methods are the queries. */
  @SuppressWarnings("unchecked") // The builder ties S to this class.
  public Class<S> specification() {
    return (Class<S>) layers.get(0).specification();
  }

  /** Samples a first state, and returns the oracle to query. */
  public S start() {
    return specification().cast(RunningGame.start(layers, null, RunningGame.Watcher.NONE).front());
  }

  List<Layer> layers() {
    return layers;
  }

  /** Returns the game that is left when this many reductions are taken off. */
  Game<?, ?> under(int reductions) {
    return new Game<>(layers.subList(reductions, layers.size()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Game<?, ?> game && layers.equals(game.layers);
  }

  @Override
  public int hashCode() {
    return layers.hashCode();
  }

  @Override
  public String toString() {
    return show(layers) + (layers.get(0).stopsAtBad() ? " until bad" : "");
  }

  /** An ASCII console has no diamond, so composition is written with angle brackets. */
  static String show(List<Layer> layers) {
    return layers.stream().map(Layer::toString).collect(joining(" <> "));
  }
}
