package dev.hopcheck.processor.prover.symbolic.game;

import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.ValueShape;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One path of a game through its constructor or through a query.
 *
 * @param facts what holds on the path by construction, for all values of its draws
 * @param state the object of each layer afterwards
 */
public record GamePath(
    List<Term> conditions,
    List<Term> facts,
    FlatValue answer,
    Value state,
    List<SymbolicPath.Fill> fills) {
  static final FlatValue OVER = new FlatValue(ValueShape.unique("bad"), List.of());

  public GamePath map(UnaryOperator<Term> map) {
    return new GamePath(
        conditions.stream().map(map).toList(),
        facts.stream().map(map).toList(),
        answer.map(map),
        Values.map(state, null, map),
        fills.stream()
            .map(
                fill ->
                    new SymbolicPath.Fill(
                        fill.place(),
                        fill.key().map(map),
                        fill.value() == null ? null : Values.map(fill.value(), null, map),
                        fill.fresh(),
                        fill.conditions()))
            .toList());
  }

  /** Returns the terms that the adversary could learn something about from this path alone. */
  public List<Term> observed() {
    return Stream.concat(answer.terms().stream(), conditions.stream()).toList();
  }

  /** Returns those, and the terms of the state. */
  public List<Term> terms() {
    List<Term> terms = new ArrayList<>(observed());
    terms.addAll(termsOf(state));
    return terms;
  }

  /** Returns whether the game has ended, at its bad event. It then has no state. */
  public boolean isOver() {
    return answer.equals(OVER);
  }

  public static List<Term> termsOf(Value state) {
    List<Term> terms = new ArrayList<>();
    for (Obj object : objects(state)) {
      object.parts().stream()
          .filter(Leaf.class::isInstance)
          .forEach(part -> terms.add(((Leaf) part).term()));
      if (object.is(Kind.TABLE)) {
        terms.addAll(((Table) object.data()).terms());
      }
    }
    return terms;
  }

  /** Returns the objects of a state, but for the permanent ones. */
  public static Set<Obj> objects(Value state) {
    return Values.objects(state);
  }
}
