package dev.hopcheck.internal.proof;

import dev.hopcheck.internal.calculus.Descriptions;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Game;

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
