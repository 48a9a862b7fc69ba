package dev.hopcheck.processor.prover.symbolic.game;

import dev.hopcheck.internal.calculus.Descriptions;
import dev.hopcheck.internal.game.Guessing;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.objectweb.asm.Type;

/**
 * Games and claims whose arguments are symbolic. Two are the same only if they are for all values
 * of the parameters that are in question.
 *
 * @param holds says whether a formula is shown to hold for all those values
 */
public record SymbolicDescriptions(Predicate<Term> holds)
    implements Descriptions<GameForm, ClaimForm> {
  /** Compares with no hypotheses and no solver. */
  public static final SymbolicDescriptions PLAINLY = new SymbolicDescriptions(Logic.TRUE::equals);

  @Override
  public GameForm left(ClaimForm claim) {
    return claim.left();
  }

  @Override
  public GameForm right(ClaimForm claim) {
    return claim.right();
  }

  @Override
  public int layers(GameForm game) {
    return game.layers().size();
  }

  @Override
  public GameForm under(GameForm game, int reductions) {
    return game.under(reductions);
  }

  @Override
  public Object specification(GameForm game) {
    return game.specification();
  }

  @Override
  public boolean sameFront(GameForm a, GameForm b) {
    return holds.test(a.layers().get(0).sameAs(b.layers().get(0)));
  }

  @Override
  public boolean sharesArguments(GameForm a, GameForm b) {
    GameForm.Layer layer = a.layers().get(0);
    Type[] types = Type.getArgumentTypes(layer.descriptor());
    return IntStream.range(0, layer.arguments().size())
        .allMatch(
            i ->
                types[layer.inner() >= 0 && i >= layer.inner() ? i + 1 : i].getSort() < Type.ARRAY
                    || layer.arguments().get(i).equals(b.layers().get(0).arguments().get(i)));
  }

  @Override
  public boolean endsInPerfectGuess(GameForm game) {
    return game.oracle().type().equals(Type.getInternalName(Guessing.Perfect.class));
  }

  @Override
  public GameForm withGuess(GameForm game, boolean blind, boolean real) {
    List<GameForm.Layer> layers = new ArrayList<>(game.layers());
    layers.set(
        layers.size() - 1, GameForm.ofGuess(blind, game.choices(), Leaf.of(real ? 1 : 0)).oracle());
    return new GameForm(layers);
  }

  @Override
  public boolean sameQueries(ClaimForm a, ClaimForm b) {
    return a.rules().size() == b.rules().size()
        && IntStream.range(0, a.rules().size())
            .allMatch(i -> sameRule(a.rules().get(i), b.rules().get(i)));
  }

  private boolean sameRule(ClaimForm.Rule a, ClaimForm.Rule b) {
    return a.equals(b)
        || holds.test(FlatValue.ofAnything(a.parts()).sameAs(FlatValue.ofAnything(b.parts())));
  }

  @Override
  public boolean isBounded(ClaimForm claim) {
    return !claim.bounds().isEmpty();
  }

  @Override
  public boolean allowsAsMany(ClaimForm wide, ClaimForm narrow) {
    return wide.bounds()
        .allowAsMany(
            narrow.bounds(),
            (sum, most) ->
                holds.test(Ints.atMost(sum.stream().reduce(Ints.ZERO, Ints::plus), most)));
  }
}
