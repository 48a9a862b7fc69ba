package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.logic.Term.Op;
import dev.hopcheck.processor.prover.symbolic.bytecode.LoopTurn.Place;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Guesses from a loop's first turn how many it has, the forms of its places, and invariants. {@link
 * CountedLoop} checks the guesses.
 */
final class TurnGuesses {
  private static final int MOST_NEEDS = 12;

  private final SymbolicPath path;
  private final LoopTurn loop;
  private final CountedLoop rule;
  private final CountedLoop.Forms forms =
      new CountedLoop.Forms(new LinkedHashMap<>(), new LinkedHashSet<>(), new LinkedHashSet<>());

  /** The invariants that have been proposed, whether or not they were kept. */
  private final Set<Term> tried = new HashSet<>();

  /** For each string that grows, what the first turn appends. */
  private final Map<Place, Term> blocks = new LinkedHashMap<>();

  /** For each string that keeps its length, what the first turn may have put at its start. */
  private final Map<Place, Term> overwritten = new LinkedHashMap<>();

  private TurnGuesses(SymbolicPath path, LoopTurn loop) {
    this.path = path;
    this.loop = loop;
    this.rule = new CountedLoop(path, loop);
  }

  /** Returns what the places that the loop changes hold at its last test. */
  static Map<Place, Value> lastValues(SymbolicPath path, LoopTurn loop) {
    TurnGuesses guesses = new TurnGuesses(path, loop);
    for (var first : loop.from(Map.of(), List.of())) {
      first.result().ifPresent(next -> next.forEach(guesses::guess));
    }
    if (guesses.forms.values().isEmpty()) {
      return Map.of();
    }
    Term count = guesses.count();
    return path.decide(Ints.atMost(Ints.ZERO, count)) ? guesses.refine(count) : Map.of();
  }

  /** A number, or the length of a string, may move by the same amount in every turn. */
  private void guess(Place place, Value second) {
    Value first = loop.entry(place);
    if (forms.values().containsKey(place)) {
      return;
    }
    if (!LoopSummary.canVary(first)) {
      throw changesShape();
    }
    forms.values().put(place, first);
    forms.open().add(place);
    if (first instanceof Leaf a && second instanceof Leaf b && a.width() != Leaf.Width.BOOLEAN) {
      Term step = Ints.minus(b.term(), a.term());
      if (step.isFixed()) {
        forms.values().put(place, a.with(Ints.plus(a.term(), Ints.times(rule.turn(), step))));
        forms.open().remove(place);
      }
    } else if (first instanceof Obj a
        && a.is(Kind.BITS)
        && second instanceof Obj b
        && b.is(Kind.BITS)) {
      Term length = BitStrings.length(a.term(0));
      Term step = Ints.minus(BitStrings.length(b.term(0)), length);
      if (step.equals(Ints.ZERO) && b.term(0).is(Op.CONCAT)) {
        overwritten.put(place, b.term(0).argument(0));
      } else if (!step.equals(Ints.ZERO) && !step.mentions(Symbol.Role.DRAW)) {
        blocks.put(place, BitStrings.slice(b.term(0), length, step));
        forms
            .values()
            .put(
                place,
                Values.bits(BitStrings.zeros(Ints.plus(length, Ints.times(rule.turn(), step)))));
      }
    }
  }

  /** The loop is left where some number, less the turns so far, is at most 0. */
  private Term count() {
    for (var any : loop.roughlyFrom(rule.start(forms))) {
      if (any.result().isEmpty() && any.path().conditions().size() == 1) {
        Term test = any.path().conditions().get(0);
        Term atom = test.is(Op.NOT) ? test.argument(0) : test;
        if (atom.is(Op.AT_MOST_ZERO)) {
          Term left = test.is(Op.NOT) ? Ints.minus(Ints.ONE, atom.argument(0)) : atom.argument(0);
          Term count = Ints.plus(left, rule.turn());
          if (!rule.varies(count)) {
            return count;
          }
        }
      }
    }
    throw new Stop(
        "a loop that samples, queries or changes an object must count its turns, as in"
            + " for (int i = 0; i < n; i++)");
  }

  /** Opens each place whose form is wrong, and drops each invariant that is, until none is. */
  private Map<Place, Value> refine(Term count) {
    Map<Place, Value> sizes = new HashMap<>(forms.values());
    blocks.forEach(
        (place, block) ->
            stretch(block, count).ifPresent(all -> close(place, stringAt(place), all)));
    overwritten.forEach(
        (place, block) ->
            stretch(block, count)
                .ifPresent(
                    all -> {
                      Term done = BitStrings.length(all);
                      Term rest = Ints.minus(BitStrings.length(stringAt(place)), done);
                      close(place, all, BitStrings.slice(stringAt(place), done, rest));
                    }));
    for (int needs = 0; ; ) {
      proposeBits();
      CountedLoop.Outcome outcome;
      try {
        outcome = rule.skip(count, forms);
      } catch (Stop stop) {
        if (++needs > MOST_NEEDS || !proposeToAvoid(stop, count)) {
          throw stop;
        }
        continue;
      }
      if (outcome.wrong().isEmpty() && outcome.broken().isEmpty()) {
        return outcome.last();
      }
      forms.invariants().removeAll(outcome.broken());
      if (!outcome.wrong().isEmpty()) {
        // What failed under a wrong form may hold without it.
        tried.retainAll(forms.invariants());
      }
      for (Place place : outcome.wrong()) {
        if (!forms.open().add(place) || !LoopSummary.canVary(loop.entry(place))) {
          throw changesShape();
        }
        forms.values().put(place, sizes.getOrDefault(place, loop.entry(place)));
      }
    }
  }

  private Term stringAt(Place place) {
    return ((Obj) loop.entry(place)).term(0);
  }

  private void close(Place place, Term head, Term tail) {
    forms.values().put(place, Values.bits(join(head, tail)));
    forms.open().remove(place);
  }

  /**
   * Joins two xors part by part, if each part of the second goes on where one of the first ends.
   */
  private static Term join(Term head, Term tail) {
    List<Term> joined = new ArrayList<>();
    if (head.is(Op.XOR) && tail.is(Op.XOR)) {
      for (Term part : head.arguments()) {
        tail.arguments().stream()
            .map(next -> BitStrings.concat(part, next))
            .filter(both -> !both.is(Op.CONCAT))
            .forEach(joined::add);
      }
    }
    return !joined.isEmpty() && joined.size() == tail.arguments().size()
        ? joined.stream().reduce(BitStrings::xor).orElseThrow()
        : BitStrings.concat(head, tail);
  }

  /** The JVM keeps a local boolean as an int. */
  private void proposeBits() {
    Map<Place, Value> start = rule.start(forms);
    for (Place place : forms.open()) {
      if (loop.entry(place) instanceof Leaf first
          && first.term().interval().isWithin(Interval.BIT)
          && start.get(place) instanceof Leaf any) {
        boolean unused = propose(Ints.within(any.term(), Interval.BIT));
      }
    }
  }

  /**
   * Proposes that no turn gets to where one has stopped, such as an assert that fails; and that
   * none would after the last. Returns whether that is new.
   */
  private boolean proposeToAvoid(Stop stop, Term count) {
    OpenPlaces open = new OpenPlaces(rule, List.copyOf(forms.open()), rule.start(forms));
    Term inside = Ints.less(rule.turn(), count);
    List<Term> way = new ArrayList<>(stop.witness());
    way.removeAll(path.known());
    way.remove(open.holds(Logic.and(forms.invariants()), rule.turn(), open.start()::get));
    way.removeIf(step -> step.equals(inside) || !open.canState(step));
    if (way.isEmpty()) {
      return false;
    }
    Term avoided = Logic.not(Logic.and(way));

    return propose(avoided) || propose(Logic.implies(inside, avoided));
  }

  private boolean propose(Term invariant) {
    return !invariant.equals(Logic.TRUE)
        && tried.add(invariant)
        && forms.invariants().add(invariant);
  }

  /** Returns the blocks of the turns so far, if each goes on where the last one ended. */
  private Optional<Term> stretch(Term block, Term count) {
    Term length = Ints.times(rule.turn(), BitStrings.length(block));
    if (block.is(Op.XOR)) {
      return block.arguments().stream()
          .map(part -> stretch(part, count))
          .reduce((a, b) -> a.flatMap(x -> b.map(y -> BitStrings.xor(x, y))))
          .orElseThrow();
    } else if (block.is(Op.ZEROS)) {
      return Optional.of(BitStrings.zeros(length));
    } else if (block.is(Op.SLICE) && !rule.varies(block)) {
      return Optional.of(BitStrings.slice(block.argument(0), block.argument(1), length));
    }
    return rule.joined(block, count).map(all -> BitStrings.slice(all, Ints.ZERO, length));
  }

  private static Stop changesShape() {
    return new Stop(
        "a loop of symbolic length changes the shape of a value, or its length by uneven steps");
  }
}
