package dev.hopcheck.processor.prover.symbolic.bytecode;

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
import dev.hopcheck.processor.prover.logic.WellFormed;
import dev.hopcheck.processor.prover.symbolic.bytecode.LoopTurn.Place;
import dev.hopcheck.processor.prover.symbolic.value.Draws;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.UnknownValues;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Skips a number of turns of a loop, by induction. Each place that they change has a form: its
 * value after t turns, as a term in t. The forms hold at 0, and every path of turn t comes back to
 * the head with the forms at t + 1. Of an open place, the form gives only the shape and the sizes.
 * An invariant is a formula in t and the open places, and is shown by the same induction.
 *
 * <p>The strings that the turns draw under one name are the blocks of one long uniform string.
 */
final class CountedLoop {
  private static final Name TURN = Name.root("turn");
  private static final Name OPEN = Name.root("open");

  /** Forms in {@link #turn()}, the places among them that are open, and formulas about those. */
  record Forms(Map<Place, Value> values, Set<Place> open, Set<Term> invariants) {}

  /**
   * Either the values after the turns; or some places whose forms are wrong or missing; or some
   * invariants that are not shown.
   */
  record Outcome(Map<Place, Value> last, Set<Place> wrong, Set<Term> broken) {}

  private final SymbolicPath path;
  private final LoopTurn loop;
  private final Name name;
  private final Name variables;
  private final Term turn;
  private final Map<Term, Term> joined = new LinkedHashMap<>();

  CountedLoop(SymbolicPath path, LoopTurn loop) {
    this.path = path;
    this.loop = loop;
    this.name = path.fresh("turns");
    // The variables of a loop around this one have a lesser depth.
    this.variables = OPEN.child("" + path.depth());
    this.turn =
        Symbol.within(TURN.child("" + path.depth()), Symbol.Role.VARIABLE, Interval.LENGTH).apply();
  }

  /** Returns how many turns came before. */
  Term turn() {
    return turn;
  }

  /** Returns the string of all that the turns draw in place of this, if it is a block of one. */
  Optional<Term> joined(Term draw, Term count) {
    if (!draw.is(Symbol.Role.DRAW)
        || draw.sort() != Sort.BITS
        || !isLocal(draw)
        || !draw.argument(0).isFixed()) {
      return Optional.empty();
    }
    Term length = Ints.times(count, draw.argument(0));
    return Optional.of(Draws.bits(name.child("." + draw, draw), length));
  }

  /** Returns the values at the start of any turn, with variables in the open places. */
  Map<Place, Value> start(Forms forms) {
    Map<Place, Value> start = new LinkedHashMap<>(forms.values());
    for (Place place : forms.open()) {
      Value form = requireNonNull(start.get(place));
      Name own = variables.child("." + place.object() + "." + place.part());
      start.put(place, UnknownValues.like(form, own, Symbol.Role.VARIABLE, List.of(), true));
    }
    return start;
  }

  /** Checks the forms for so many turns. */
  Outcome skip(Term count, Forms forms) {
    List<Term> terms = Values.terms(List.copyOf(forms.values().values()));
    if (count.mentions(Symbol.Role.DRAW)
        || varies(count)
        || Term.subterms(terms).stream().anyMatch(this::isLocal)) {
      throw new Stop("the turns of a loop of symbolic length depend on draws");
    }
    path.require(Ints.within(count, Interval.LENGTH), "a loop may have too many turns");
    Set<Place> wrong = new LinkedHashSet<>();
    for (Place place : forms.values().keySet()) {
      List<Term> parts = FlatValue.ofData(requireNonNull(forms.values().get(place))).terms();
      Term wellFormed = Logic.and(parts.stream().map(WellFormed::of).toList());
      if (!path.proves(Logic.implies(Ints.atMost(turn, count), wellFormed))
          || !path.proves(fits(forms, place, Ints.ZERO, loop.entry(place)))) {
        wrong.add(place);
      }
    }
    if (!wrong.isEmpty()) {
      return new Outcome(Map.of(), wrong, Set.of());
    }
    Map<Place, Value> start = start(forms);
    OpenPlaces open = new OpenPlaces(this, List.copyOf(forms.open()), start);
    Set<Term> broken = new LinkedHashSet<>(forms.invariants());
    broken.removeIf(one -> path.proves(open.holds(one, Ints.ZERO, loop::entry)));
    if (!broken.isEmpty()) {
      return new Outcome(Map.of(), wrong, broken);
    }
    Term invariant = open.holds(Logic.and(forms.invariants()), turn, start::get);
    var paths = loop.from(start, List.of(Ints.less(turn, count), invariant));
    Substitution blocks = new Substitution(term -> block(term, count));
    for (var one : paths) {
      if (one.result().isEmpty()) {
        if (!one.path().proves(Logic.FALSE)) {
          throw new Stop("a loop that samples, queries or changes an object may end early");
        }
        continue;
      }
      List<Term> known = blocks.all(one.path().known());
      for (Map.Entry<Place, Value> next : one.result().get().entrySet()) {
        Term fits = fits(forms, next.getKey(), Ints.plus(turn, Ints.ONE), next.getValue());
        if (!path.world().solver().proves(known, blocks.apply(fits))) {
          wrong.add(next.getKey());
        }
      }
      for (Term formula : forms.invariants()) {
        Term kept = open.holds(formula, Ints.plus(turn, Ints.ONE), one.result().get()::get);
        if (wrong.isEmpty() && !path.world().solver().proves(known, blocks.apply(kept))) {
          broken.add(formula);
        }
      }
    }
    return wrong.isEmpty() && broken.isEmpty()
        ? new Outcome(finish(count, forms, open, paths, blocks), wrong, broken)
        : new Outcome(Map.of(), wrong, wrong.isEmpty() ? broken : Set.of());
  }

  private @Nullable Term block(Term term, Term count) {
    Optional<Term> all = joined(term, count);
    if (all.isEmpty()) {
      return null;
    }
    joined.put(term, all.get());
    return BitStrings.slice(all.get(), Ints.times(turn, term.argument(0)), term.argument(0));
  }

  /** Returns the formula that the value is what the place's form says after so many turns. */
  private Term fits(Forms forms, Place place, Term turns, Value value) {
    Value form = forms.values().get(place);
    if (form == null
        || !LoopSummary.canVary(value)
        || !UnknownValues.signature(form).equals(UnknownValues.signature(value))) {
      return Logic.FALSE;
    }
    Value then = Values.map(form, null, Substitution.of(turn, turns));
    return forms.open().contains(place)
        ? Logic.equal(UnknownValues.sizes(then, true), UnknownValues.sizes(value, true))
        : FlatValue.ofData(then).sameAs(FlatValue.ofData(value));
  }

  /** An open place ends as a recurrence says; or, where no probability matters, as anything. */
  private Map<Place, Value> finish(
      Term count,
      Forms forms,
      OpenPlaces open,
      List<SymbolicPath.Ended<Optional<Map<Place, Value>>>> paths,
      Substitution blocks) {
    List<SymbolicPath.Ended<List<Term>>> steps = new ArrayList<>();
    for (var one : paths) {
      one.result()
          .ifPresent(
              next -> steps.add(new SymbolicPath.Ended<>(one.path(), open.terms(next::get))));
    }
    List<Value> entry = open.places().stream().map(loop::entry).toList();
    Optional<Recurrence> recurrence = Recurrence.of(this, entry, open.variables(), steps, blocks);
    if (!entry.isEmpty() && recurrence.isEmpty() && !path.toleratesUnknowns()) {
      if (!path.world().reads(World.Reading.FUNCTIONS_AS_BLOCKS)) {
        throw path.world().summarise(World.Reading.FUNCTIONS_AS_BLOCKS);
      }
      throw new Stop(
          "a loop of symbolic length computes from a random function at a key that is no counter,"
              + " or from draws other than strings of one length; draw one long string, and read"
              + " its blocks");
    }
    Function<Term, Map<Place, Value>> after = turns -> after(turns, forms, open, recurrence);
    Map<Place, Value> last = after.apply(count);
    Term invariant = Logic.and(forms.invariants());
    path.assume(open.holds(invariant, count, last::get));
    List<Term> unfolding =
        entry.isEmpty() || recurrence.isEmpty() || !path.world().reads(World.Reading.LOOPS_IN_STEP)
            ? List.of()
            : List.of(open.unfolding(count, invariant, loop::entry, after, steps, blocks));
    unfolding.forEach(path::assume);
    path.note(
        new PathEvent.Turns(
            turn,
            count,
            path.nestedName(),
            Map.copyOf(joined),
            open.variables(),
            open.terms(loop::entry),
            steps,
            open.terms(last::get),
            unfolding));
    return last;
  }

  private Map<Place, Value> after(
      Term turns, Forms forms, OpenPlaces open, Optional<Recurrence> recurrence) {
    Map<Place, Value> values = new LinkedHashMap<>(forms.values());
    values.replaceAll((place, form) -> Values.map(form, null, Substitution.of(turn, turns)));
    for (Place place : open.places()) {
      Value form = requireNonNull(values.get(place));
      int index = open.places().indexOf(place);
      values.put(
          place,
          recurrence.isPresent()
              ? recurrence.get().result(index, turns, form)
              : UnknownValues.like(
                  form, name.child("." + index), Symbol.Role.VARIABLE, List.of(), true));
    }
    return values;
  }

  /** Returns whether the term may differ from one turn to the next. */
  boolean varies(Term term) {
    return Term.subterms(List.of(term)).stream()
        .anyMatch(part -> part.equals(turn) || isLocal(part));
  }

  /** Returns whether it is a draw of one turn, or the variable of an open place. */
  boolean isLocal(Term term) {
    return term.is(Term.Op.APPLY)
        && (term.symbol().name().isWithin(path.nestedName())
            || term.symbol().name().isWithin(variables));
  }
}
