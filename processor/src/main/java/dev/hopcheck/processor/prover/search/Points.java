package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.logic.Term.Op;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the values at which a game may treat a random function's input in a way of its own. */
final class Points {
  private static final Set<Kind> DATA =
      EnumSet.of(Kind.BOX, Kind.BITS, Kind.RESIDUE, Kind.ELEMENT, Kind.ATOM);

  private final Set<List<Term>> found = new LinkedHashSet<>();

  /** Notes what a constructor has stored. */
  void stored(GamePath start) {
    for (Obj object : GamePath.objects(start.state())) {
      if (DATA.contains(object.kind())) {
        found.add(FlatValue.ofData(object).terms());
      } else if (object.is(Kind.INSTANCE) || object.is(Kind.RECORD)) {
        for (Value part : object.parts()) {
          if (part instanceof Leaf leaf && leaf.width() != Leaf.Width.BOOLEAN) {
            found.add(List.of(leaf.term()));
          }
        }
      }
    }
  }

  /** Notes the fixed values that a query's branches compare something with. */
  void tested(GamePath move) {
    for (Term test : Term.subterms(move.conditions())) {
      if (test.is(Op.EQUAL) && test.argument(0).sort() == Sort.INT) {
        Term difference = test.argument(0);
        for (Term sign : List.of(Ints.ONE, Ints.of(-1))) {
          Ints.monomials(difference).keySet().stream()
              .map(unknown -> Ints.minus(unknown, Ints.times(sign, difference)))
              .filter(value -> value.isFixed() && !difference.isFixed())
              .forEach(value -> found.add(List.of(value)));
        }
      } else if (test.is(Op.EQUAL)) {
        test.arguments().stream()
            .filter(Term::isFixed)
            .forEach(value -> found.add(FlatValue.ofData(Leaf.of(value)).terms()));
      }
    }
  }

  /** Returns each point as the terms that it has in a key. */
  List<List<Term>> all() {
    return List.copyOf(found);
  }
}
