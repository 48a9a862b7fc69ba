package dev.hopcheck.internal.proof;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.internal.game.Layer;
import dev.hopcheck.internal.game.QuerySet;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.proof.Abstraction;
import dev.hopcheck.proof.Bound;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Game;
import dev.hopcheck.proof.Hint;
import dev.hopcheck.proof.Reducer;
import dev.hopcheck.runtime.Fraction;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** The members of the proof API that only Hopcheck may use, and that are therefore not public. */
public abstract class ProofInternals {
  public static final ProofInternals OF = open();

  /** What an {@link Abstraction} holds. Its functions take state records of the source game. */
  public record Mapping(
      boolean isBackward,
      boolean isRandomized,
      Function<Object, ?> map,
      Optional<ToIntFunction<Object>> valuation) {}

  /**
   * What a {@link Bound} holds.
   *
   * @param site the line that claims it, if one does
   */
  public record Terms(Fraction error, List<Share> shares, Optional<Site> site) {}

  /** A multiple of the best advantage against a claim, in either direction. */
  public record Share(Claim<?> assumption, Fraction times) {}

  protected ProofInternals() {}

  private static ProofInternals open() {
    try {
      Class<?> access = Class.forName(Game.class.getPackageName() + ".ProofInternalsAccess");
      return (ProofInternals) Calls.open(access.getDeclaredConstructor()).newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the runtime is incomplete", e);
    }
  }

  public abstract <S, T> Game<S, T> game(List<Layer> layers);

  /** Returns the reductions, outermost first, and then the oracle. */
  public abstract List<Layer> layers(Game<?, ?> game);

  public abstract List<Layer> layers(Reducer reducer);

  /** Makes a uniform choice among compositions of reductions. */
  public abstract Reducer reducer(List<List<Layer>> choices, boolean byFlag);

  public abstract <S> QuerySet<S> queries(Claim<S> claim);

  public abstract QueryBounds<Integer> bounds(Claim<?> claim);

  public abstract String name(Claim<?> claim);

  public abstract Mapping mapping(Abstraction<?, ?> abstraction);

  public abstract Terms terms(Bound bound);

  /** Returns nothing for a coupling. */
  public abstract Optional<StatedInvariant> invariant(Hint<?, ?> hint);

  /** Returns whether the claims are about the same two games, in either order. */
  public static boolean haveSameGames(Claim<?> a, Claim<?> b) {
    return (a.left().equals(b.left()) && a.right().equals(b.right()))
        || (a.left().equals(b.right()) && a.right().equals(b.left()));
  }
}
