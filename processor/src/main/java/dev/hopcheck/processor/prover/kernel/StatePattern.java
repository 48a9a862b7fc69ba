package dev.hopcheck.processor.prover.kernel;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.PausedQueries;
import dev.hopcheck.processor.prover.symbolic.value.Draws;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.FunctionForm;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.UnknownValues;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A state as an instance of a pattern. States with equal keys have the same pattern, and differ
 * only in the values of its variables and the content of its tables.
 *
 * @param pattern the objects, with variables for what is known and with the draws that wait
 * @param values what each variable stands for; no draw that waits occurs in them
 */
public record StatePattern(
    List<Object> key, Value pattern, List<Term> variables, List<Term> values, List<Slot> tables) {
  /** A table of the pattern, and the content that it stands for. */
  public record Slot(Table pattern, Table content) {
    public Table.Base base() {
      return requireNonNull(pattern.base());
    }
  }

  public static StatePattern of(
      Name side, Value state, Set<Term> waiting, Map<Name, FunctionForm> caches) {
    Walk walk = new Walk(side, waiting, caches, PausedQueries.isPaused(state));
    Value pattern = walk.visit(state);
    return new StatePattern(walk.key, pattern, walk.variables, walk.values, walk.tables);
  }

  public StatePattern map(UnaryOperator<Term> map) {
    return new StatePattern(
        key,
        pattern,
        variables,
        values.stream().map(map).toList(),
        tables.stream().map(slot -> new Slot(slot.pattern(), slot.content().map(map))).toList());
  }

  /** Returns the terms of the values and of the tables. */
  public List<Term> terms() {
    return Stream.concat(
            values.stream(), tables.stream().flatMap(slot -> slot.content().terms().stream()))
        .toList();
  }

  private static final class Walk {
    final List<Object> key = new ArrayList<>();
    final List<Term> variables = new ArrayList<>();
    final List<Term> values = new ArrayList<>();
    final List<Slot> tables = new ArrayList<>();
    private final Name side;
    private final Set<Term> waiting;
    private final boolean paused;
    private final Map<Name, FunctionForm> caches;
    private final Map<Obj, Obj> copies = new HashMap<>();
    private final Map<Obj, Integer> numbers = new HashMap<>();
    private final Map<Term, Term> renamed = new HashMap<>();

    Walk(Name side, Set<Term> waiting, Map<Name, FunctionForm> caches, boolean paused) {
      this.paused = paused;
      this.side = side;
      this.waiting = waiting;
      this.caches = caches;
    }

    Value visit(Value value) {
      if (value instanceof Leaf leaf) {
        // A flag that is known is part of the pattern, so each of its values has its own relation.
        boolean flag = leaf.width() == Leaf.Width.BOOLEAN && Ints.isConstant(leaf.term());
        return note(leaf.with(flag ? leaf.term() : generalise(leaf.term(), leaf.width().range())));
      }
      Obj object = (Obj) value;
      if (object.isPermanent() || copies.containsKey(object)) {
        key.add(object.isPermanent() ? object : requireNonNull(numbers.get(object)));
        return copies.getOrDefault(object, object);
      }
      Object data = object.is(Kind.TABLE) ? table((Table) object.data()) : object.data();
      key.add(
          List.of(
              object.kind(),
              object.type(),
              object.is(Kind.TABLE) ? "" : data,
              object.parts().size()));
      Obj copy = new Obj(object.kind(), object.type(), data, object.parts(), null);
      if (object.kind().hasIdentity()) {
        copies.put(object, copy);
        numbers.put(object, numbers.size());
      }
      if (object.is(Kind.RESIDUE) || object.is(Kind.ELEMENT)) {
        copy.fill(1, note(new Leaf(residue(object.term(1), object.term(0)), Leaf.Width.UNBOUNDED)));
      } else {
        for (int i = 0; i < object.parts().size(); i++) {
          copy.fill(i, visit(object.parts().get(i)));
        }
      }
      return copy;
    }

    private Leaf note(Leaf leaf) {
      key.add(leaf);
      return leaf;
    }

    private Term residue(Term value, Term modulus) {
      if (!modulus.isFixed()) {
        throw new Stop("a stored residue's modulus is not fixed by the parameters");
      }
      key.add(modulus);
      return waits(value)
          ? generalise(value, Interval.ALL)
          : variable(Symbol.below(name(), Symbol.Role.VARIABLE).apply(modulus), value);
    }

    private boolean waits(Term term) {
      return !Collections.disjoint(waiting, Term.draws(List.of(term)));
    }

    /** Keeps the structure above the draws that wait, and puts variables for the rest. */
    private Term generalise(Term term, Interval range) {
      if (!waits(term)) {
        return variableFor(term, range);
      }
      return new Substitution(
              part -> {
                if (waiting.contains(part)) {
                  return renamed.computeIfAbsent(
                      part, draw -> Draws.like(draw, side.child(".stored" + renamed.size())));
                }
                return waits(part) ? null : part.isFixed() ? part : variableFor(part, Interval.ALL);
              })
          .apply(term);
    }

    private Term variableFor(Term term, Interval range) {
      return switch (term.sort()) {
        case BOOL -> Logic.equal(variableFor(Ints.of(term), Interval.BIT), Ints.ONE);
        case INT -> variable(Symbol.within(name(), Symbol.Role.VARIABLE, range).apply(), term);
        case ATOM -> variable(Symbol.of(name(), Symbol.Role.VARIABLE, Sort.ATOM).apply(), term);
        case BITS -> {
          Term length = BitStrings.length(term);
          // In a loop, a string that has just been joined may grow in every turn.
          boolean grows = paused && term.is(Term.Op.CONCAT);
          Term size = length.isFixed() && !grows ? length : variableFor(length, Interval.LENGTH);
          yield size.equals(Ints.ZERO)
              ? BitStrings.EMPTY
              : variable(Symbol.of(name(), Symbol.Role.VARIABLE, Sort.BITS).apply(size), term);
        }
      };
    }

    private Term variable(Term variable, Term value) {
      variables.add(variable);
      values.add(value);
      return variable;
    }

    private Name name() {
      return side.child(".field" + variables.size());
    }

    private Table table(Table content) {
      List<Value> held = new ArrayList<>();
      content.writes().stream().map(Table.Write::value).filter(Objects::nonNull).forEach(held::add);
      if (content.base() != null) {
        held.add(content.base().pattern());
      }
      if (held.isEmpty()) {
        key.add(content.place());
        return Table.empty(content.place());
      }
      Optional<FunctionForm> family = content.place().map(caches::get);
      Value pattern = family.map(FunctionForm::pattern).orElse(held.get(0));
      List<Object> signature = signature(pattern);
      if (family.isEmpty()
          && !(UnknownValues.sizes(pattern, true).stream().allMatch(Term::isFixed)
              && held.stream().allMatch(one -> signature(one).equals(signature)))) {
        throw new Stop("the values of a map differ in shape or in length");
      }
      // A ceiling is state that the game does not keep. Guesses compare it with the game's
      // counters.
      // Of caches, only one whose keys are plain numbers is worth that.
      boolean counted = family.isEmpty() || requireNonNull(content.keys()).terms().size() == 1;
      SortedMap<Integer, Term> ceilings = counted ? content.ceilings() : new TreeMap<>();
      ceilings.replaceAll((place, ceiling) -> variableFor(ceiling, Interval.ALL));
      Name name = side.child(".table" + tables.size());
      Table.Base base =
          new Table.Base(
              Symbol.of(name.child(".keys"), Symbol.Role.VARIABLE, Sort.ATOM).apply(),
              Logic.equal(
                  Symbol.within(name.child(".paired"), Symbol.Role.VARIABLE, Interval.BIT).apply(),
                  Ints.ONE),
              Symbol.of(name.child(".values"), Symbol.Role.VARIABLE, Sort.ATOM).apply(),
              pattern,
              family,
              ceilings);
      FlatValue keys = requireNonNull(content.keys());
      Table general =
          new Table(
              family.isPresent() ? content.place() : Optional.empty(),
              keys,
              base,
              List.of(),
              content.keySizes());
      key.add(
          List.of(
              general.place(),
              keys.shape(),
              content.keySizes(),
              signature,
              family,
              List.copyOf(ceilings.keySet())));
      tables.add(new Slot(general, content));
      return general;
    }

    private static List<Object> signature(Value value) {
      return List.of(UnknownValues.signature(value), UnknownValues.sizes(value, true));
    }
  }
}
