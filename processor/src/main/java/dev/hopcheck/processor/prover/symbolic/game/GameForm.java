package dev.hopcheck.processor.prover.symbolic.game;

import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.List;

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
