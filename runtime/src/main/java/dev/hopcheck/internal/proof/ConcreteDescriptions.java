package dev.hopcheck.internal.proof;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.calculus.Descriptions;
import dev.hopcheck.internal.game.Guessing;
import dev.hopcheck.internal.game.Layer;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Game;
import java.util.ArrayList;
import java.util.List;

/** Games and claims whose arguments are Java values. */
public enum ConcreteDescriptions implements Descriptions<Game<?, ?>, Claim<?>> {
  INSTANCE;

  @Override
  public Game<?, ?> left(Claim<?> claim) {
    return claim.left();
  }

  @Override
  public Game<?, ?> right(Claim<?> claim) {
    return claim.right();
  }

  @Override
  public int layers(Game<?, ?> game) {
    return ProofInternals.OF.layers(game).size();
  }

  @Override
  public Game<?, ?> under(Game<?, ?> game, int reductions) {
    return reductions == 0
        ? game
        : ProofInternals.OF.game(ProofInternals.OF.layers(game).subList(reductions, layers(game)));
  }

  @Override
  public Object specification(Game<?, ?> game) {
    return game.specification();
  }

  @Override
  public boolean sameFront(Game<?, ?> a, Game<?, ?> b) {
    return ProofInternals.OF.layers(a).get(0).equals(ProofInternals.OF.layers(b).get(0));
  }

  @Override
  public boolean sharesArguments(Game<?, ?> a, Game<?, ?> b) {
    return ProofInternals.OF
        .layers(a)
        .get(0)
        .sharesArgumentsWith(ProofInternals.OF.layers(b).get(0));
  }

  @Override
  public boolean endsInPerfectGuess(Game<?, ?> game) {
    return oracle(game).type() == Guessing.Perfect.class;
  }

  @Override
  public Game<?, ?> withGuess(Game<?, ?> game, boolean blind, boolean real) {
    List<Layer> layers = new ArrayList<>(ProofInternals.OF.layers(game));
    layers.remove(layers.size() - 1);
    layers.addAll(
        Guessing.game(blind ? Guessing.Blind.class : Guessing.Perfect.class, choices(game), real));
    return ProofInternals.OF.game(layers);
  }

  /** Returns the number of choices of the guess that the game ends in. */
  public int choices(Game<?, ?> game) {
    return (Integer) requireNonNull(oracle(game).arguments().get(0));
  }

  private static Layer oracle(Game<?, ?> game) {
    List<Layer> layers = ProofInternals.OF.layers(game);
    return layers.get(layers.size() - 1);
  }

  @Override
  public boolean sameQueries(Claim<?> a, Claim<?> b) {
    return ProofInternals.OF.queries(a).identity().equals(ProofInternals.OF.queries(b).identity());
  }

  @Override
  public boolean isBounded(Claim<?> claim) {
    return !ProofInternals.OF.bounds(claim).isEmpty();
  }

  @Override
  public boolean allowsAsMany(Claim<?> wide, Claim<?> narrow) {
    return ProofInternals.OF
        .bounds(wide)
        .allowAsMany(
            ProofInternals.OF.bounds(narrow),
            (sum, most) -> sum.stream().mapToLong(one -> one).sum() <= most);
  }
}
