package dev.hopcheck.processor.prover.symbolic.game;

import dev.hopcheck.internal.game.Guessing;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import dev.hopcheck.proof.Guess;
import java.util.List;
import org.objectweb.asm.Type;

/** A game whose arguments are symbolic: an oracle under reductions, outermost first. */
public record GameForm(List<Layer> layers) {
  public GameForm {
    layers = List.copyOf(layers);
  }

  /** A constructor, with the position of its inner oracle or -1, and its other arguments. */
  public record Layer(
      String type,
      String descriptor,
      String specification,
      String state,
      int inner,
      List<Value> arguments) {
    /** Returns a formula that implies that the two are the same layer. */
    public Term sameAs(Layer other) {
      return type.equals(other.type)
              && descriptor.equals(other.descriptor)
              && specification.equals(other.specification)
              && inner == other.inner
          ? FlatValue.ofAnything(arguments).sameAs(FlatValue.ofAnything(other.arguments))
          : Logic.FALSE;
    }
  }

  /** Returns the game that is one of the oracles of {@link Guessing} alone. */
  public static GameForm ofGuess(boolean blind, Term choices, Leaf real) {
    return new GameForm(
        List.of(
            new Layer(
                Type.getInternalName(blind ? Guessing.Blind.class : Guessing.Perfect.class),
                "(IZ)V",
                Type.getInternalName(Guess.class),
                "java/lang/Object",
                -1,
                List.of(
                    Values.box(Values.INTEGER, Leaf.of(choices)),
                    Values.box(Values.BOOLEAN, real)))));
  }

  /** Returns the last layer. */
  Layer oracle() {
    return layers.get(layers.size() - 1);
  }

  /** Returns the number of choices of the guess that the game ends in. */
  public Term choices() {
    return ((Obj) oracle().arguments().get(0)).term(0);
  }

  public String specification() {
    return layers.get(0).specification();
  }

  public GameForm under(int reductions) {
    return new GameForm(layers.subList(reductions, layers.size()));
  }

  /** Returns the terms of all arguments. */
  public List<Term> terms() {
    return layers.stream()
        .flatMap(layer -> FlatValue.ofAnything(layer.arguments()).terms().stream())
        .toList();
  }
}
