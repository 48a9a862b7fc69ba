package dev.hopcheck.proof;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.internal.game.Layer;
import dev.hopcheck.internal.game.QuerySet;
import dev.hopcheck.internal.proof.ProofInternals;
import dev.hopcheck.internal.proof.StatedInvariant;
import java.util.List;
import java.util.Optional;

/** Lets Hopcheck's own packages into this one. */
final class ProofInternalsAccess extends ProofInternals {
  @Override
  public <S, T> Game<S, T> game(List<Layer> layers) {
    return new Game<>(layers);
  }

  @Override
  public List<Layer> layers(Game<?, ?> game) {
    return game.layers();
  }

  @Override
  public List<Layer> layers(Reducer reducer) {
    return reducer.layers();
  }

  @Override
  public Reducer reducer(List<List<Layer>> choices, boolean byFlag) {
    return new Reducer(choices, byFlag);
  }

  @Override
  public <S> QuerySet<S> queries(Claim<S> claim) {
    return claim.queries();
  }

  @Override
  public QueryBounds<Integer> bounds(Claim<?> claim) {
    return claim.bounds();
  }

  @Override
  public String name(Claim<?> claim) {
    return claim.name();
  }

  @Override
  public Mapping mapping(Abstraction<?, ?> abstraction) {
    return abstraction.mapping();
  }

  @Override
  public Terms terms(Bound bound) {
    return bound.terms();
  }

  @Override
  public Optional<StatedInvariant> invariant(Hint<?, ?> hint) {
    return hint.stated();
  }
}
