package dev.hopcheck.internal.generated;

import dev.hopcheck.internal.game.Layer;
import dev.hopcheck.internal.proof.ProofInternals;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.proof.Game;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One constructor of an oracle or a reduction. Generated builders call this; users need not. */
public final class Blueprint {
  private final Constructor<?> constructor;
  private final Class<?> specification;
  private final Class<?> state;

  private Blueprint(Constructor<?> constructor, Class<?> specification, Class<?> state) {
    this.constructor = constructor;
    this.specification = specification;
    this.state = state;
  }

  /** Finds the constructor with these parameter types. */
  public static Blueprint of(
      Class<?> type, Class<?> specification, Class<?> state, Class<?>... parameters) {
    if (!specification.isInterface() || !specification.isAssignableFrom(type)) {
      throw Run.refuse(Tag.NO_SPECIFICATION, type + " does not implement " + specification);
    }
    Layer.requireNoOverride(type, specification);
    try {
      return new Blueprint(
          Calls.open(type.getDeclaredConstructor(parameters)), specification, state);
    } catch (NoSuchMethodException e) {
      throw Run.refuse(Tag.BAD_GAME, "the builder of " + type + " is out of date; recompile it");
    }
  }

  /** Describes the oracle with these arguments. */
  public <S, T> Game<S, T> oracle(@Nullable Object... arguments) {
    return ProofInternals.OF.game(List.of(layer(-1, arguments)));
  }

  /** Describes the reduction over the inner game, which is the parameter at the given position. */
  public <S, T> Game<S, T> reduction(
      int position, Game<?, ?> inner, @Nullable Object... otherArguments) {
    return ProofInternals.OF.game(
        Stream.concat(
                Stream.of(layer(position, otherArguments)),
                ProofInternals.OF.layers(inner).stream())
            .toList());
  }

  private Layer layer(int inner, @Nullable Object[] arguments) {
    try {
      return new Layer(constructor, specification, state, inner, Arrays.asList(arguments));
    } catch (Refusal refusal) {
      throw Run.replace(new Refusal(refusal.tag(), refusal.text(), callerOfBuilder()));
    }
  }

  /** A bad argument is the fault of the line that passes it, and not of the generated builder. */
  private static @Nullable Site callerOfBuilder() {
    return Arrays.stream(new Throwable().getStackTrace())
        .filter(frame -> Site.isUsers(frame))
        .skip(1)
        .findFirst()
        .map(Site::of)
        .orElse(null);
  }
}
