package dev.hopcheck.processor.prover.replay;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.run.Atom;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.DomainModel;
import dev.hopcheck.processor.prover.symbolic.bytecode.OneToOneMethods;
import dev.hopcheck.processor.prover.symbolic.value.ValueShape;
import dev.hopcheck.runtime.Bits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The values that a run has given to symbols so far. A symbol gets one only where the run forces
 * it, so a term that is false here is false of the run.
 */
final class Interpretation {

  /**
   * The value of an atom that stands for a set.
   *
   * @param source the JVM's domain, or the entries of a table
   * @param keys the shapes of the members, by the values of their terms
   */
  record KeySet(Object source, Map<List<Object>, Set<ValueShape>> keys) {}

  private final Map<Object, Object> cells;
  private final List<Object> trail;
  private final Object run;
  private final Object call;
  private final Map<Symbol, Object> locals;

  /** For the name that the draws of a loop's turn lie below, which turn it is. */
  private final Map<Name, Object> turns = new HashMap<>();

  Interpretation() {
    this(new HashMap<>(), new ArrayList<>(), "", "", Map.of());
  }

  private Interpretation(
      Map<Object, Object> cells,
      List<Object> trail,
      Object run,
      Object call,
      Map<Symbol, Object> locals) {
    this.cells = cells;
    this.trail = trail;
    this.run = run;
    this.call = call;
    this.locals = locals;
  }

  /** Returns one for another game, which shares only the fixed functions, such as schemes. */
  Interpretation nextRun() {
    return new Interpretation(cells, trail, new Object(), new Object(), Map.of());
  }

  /** Returns one for the next call, which has variables and draws of its own. */
  Interpretation nextCall() {
    return new Interpretation(cells, trail, run, new Object(), Map.of());
  }

  /** Returns one in which these variables have these values. */
  Interpretation with(Map<Symbol, Object> variables) {
    Map<Symbol, Object> all = new HashMap<>(locals);
    all.putAll(variables);
    Interpretation inner = new Interpretation(cells, trail, run, call, all);
    inner.turns.putAll(turns);
    return inner;
  }

  /** Returns one for another turn of a loop, whose draws lie below the name and are its own. */
  Interpretation nextTurn(Name draws) {
    Interpretation inner = with(Map.of());
    inner.turns.put(draws, new Object());
    return inner;
  }

  /** Returns a mark to undo to. */
  int mark() {
    return trail.size();
  }

  /** Forgets the values that were given since the mark, and returns how to give them again. */
  Runnable undo(int mark) {
    List<Object> newer = trail.subList(mark, trail.size());
    Map<Object, Object> removed = new HashMap<>();
    newer.forEach(cell -> removed.put(cell, requireNonNull(cells.remove(cell))));
    newer.clear();
    return () -> {
      cells.putAll(removed);
      trail.addAll(removed.keySet());
    };
  }

  /** Returns a Boolean, a BigInteger, a Bits or an atom; or null if the value is not known. */
  @Nullable Object value(Term term) {
    return new Evaluation(this::lookUp).of(term);
  }

  /** Returns their values, or null if one is not known. */
  @Nullable List<Object> values(List<Term> terms) {
    return new Evaluation(this::lookUp).ofAll(terms);
  }

  Truth holds(List<Term> formulas) {
    return Truth.all(formulas.size(), i -> compare(formulas.get(i), true));
  }

  Truth compare(Term term, Object wanted) {
    Object known = value(term);
    return known == null ? Truth.UNKNOWN : Truth.of(known.equals(wanted));
  }

  /** Like {@link #compare}, but gives a symbol a value if just one makes the two equal. */
  Truth unify(Term term, Object wanted) {
    Truth known = compare(term, wanted);
    if (known != Truth.UNKNOWN) {
      return known;
    }
    if (term.is(Term.Op.SUM)) {
      return solve(term, (BigInteger) wanted);
    }
    List<Object> arguments = term.is(Term.Op.APPLY) ? values(term.arguments()) : null;
    if (arguments == null) {
      return Truth.UNKNOWN;
    }
    if (!fits(term.symbol(), arguments, wanted)) {
      return Truth.FALSE;
    }
    Object cell = cell(term.symbol(), arguments);
    cells.put(cell, wanted);
    trail.add(cell);
    return Truth.TRUE;
  }

  private Truth solve(Term sum, BigInteger wanted) {
    List<Term> open = sum.arguments().stream().filter(part -> value(part) == null).toList();
    BigInteger factor = requireNonNull(Ints.monomials(sum).get(open.get(0)));
    if (open.size() > 1 || !factor.abs().equals(BigInteger.ONE)) {
      return Truth.UNKNOWN;
    }
    Object rest = requireNonNull(value(Ints.minus(sum, Ints.scale(open.get(0), factor))));
    return unify(open.get(0), wanted.subtract((BigInteger) rest).multiply(factor));
  }

  private static boolean fits(Symbol symbol, List<Object> arguments, Object value) {
    if (value instanceof BigInteger number) {
      return new Interval(number, number).isWithin(symbol.range())
          && (!symbol.sized() || number.compareTo((BigInteger) arguments.get(0)) < 0);
    }
    return !(value instanceof Bits bits)
        || arguments.get(0).equals(BigInteger.valueOf(bits.length()));
  }

  /** The owner of a cell says for how long its value holds: an instance, a run or a call. */
  private Object cell(Symbol symbol, List<Object> arguments) {
    Object owner =
        switch (symbol.role()) {
          case OPAQUE -> "";
          case PARAMETER, RANDOM_FUNCTION -> run;
          case VARIABLE, DRAW ->
              List.of(
                  call,
                  turns.keySet().stream()
                      .filter(symbol.name()::isWithin)
                      .map(turns::get)
                      .collect(Collectors.toSet()));
        };
    return List.of(owner, symbol, arguments);
  }

  private @Nullable Object lookUp(Symbol symbol, List<Object> arguments) {
    Object given = locals.containsKey(symbol) ? locals.get(symbol) : Literals.valueOf(symbol);
    if (given != null) {
      return given;
    }
    if (symbol.equals(OneToOneMethods.HAS_TYPE)) {
      return arguments.get(1) instanceof Atom;
    }
    for (int i = 0; symbol.sort() == Sort.BOOL && i < arguments.size(); i++) {
      // The other predicates are those of membership.
      if (arguments.get(i) instanceof KeySet set) {
        List<Object> key = new ArrayList<>(arguments);
        key.remove(i);
        Set<ValueShape> shapes = set.keys().getOrDefault(key, Set.of());
        return DomainModel.memberShape(symbol).map(shapes::contains).orElse(!shapes.isEmpty());
      }
    }
    Object cell = cell(symbol, arguments);
    boolean random =
        symbol.role() == Symbol.Role.DRAW || symbol.role() == Symbol.Role.RANDOM_FUNCTION;
    // A coin is a real number, so it differs from every other.
    return random && symbol.sort() == Sort.ATOM ? cell : cells.get(cell);
  }
}
