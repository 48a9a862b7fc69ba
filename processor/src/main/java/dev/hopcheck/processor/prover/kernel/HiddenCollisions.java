package dev.hopcheck.processor.prover.kernel;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.processor.prover.kernel.BadEventBudget.Bill;
import dev.hopcheck.processor.prover.kernel.HiddenKeys.Access;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the probability that two {@link HiddenKeys} with different labels are equal.
 *
 * <p>The two games share no random function, and a coupling leaves one game's draws uniform
 * whatever the other's functions and unlinked draws are. So the one game's run is independent of
 * those secrets of the other, and so are the queries, since both games answer alike. Fix the
 * queries. Which keys they use may still depend on the secrets, so each is charged for every key
 * that its method ever uses, against every key that it or an earlier query may have stored.
 */
public final class HiddenCollisions {
  private static final int MOST_CELLS = 6;
  private static final Name EARLIER = Name.root("earlier");
  private static final Name CELL = Name.root("cell");

  private final Solver solver;

  /** By method, each of its accesses with what is then known of the query. */
  private final Map<String, Map<Access, Term>> accesses = new LinkedHashMap<>();

  public HiddenCollisions(Solver solver) {
    this.solver = solver;
  }

  /** Notes the accesses of a call, which goes as the round says. */
  public void note(GameProduct.Turn turn, Evidence.Round round) {
    List<Term> coupled = new ArrayList<>();
    round.cuts().forEach(cuts -> cuts.forEach(cut -> coupled.add(cut.draw())));
    collect(round.cases(), coupled);
    Set<Symbol> symbols = new HashSet<>(Term.draws(coupled).stream().map(Term::symbol).toList());
    for (BadEvents.Omitted path : turn.omitted().stream().flatMap(List::stream).toList()) {
      path.accesses()
          .forEach(
              (access, guard) -> {
                if (Term.draws(access.key().terms()).stream()
                    .anyMatch(draw -> symbols.contains(draw.symbol()))) {
                  throw new Stop("a coupling may pass on a draw that a hidden key holds");
                }
                accesses
                    .computeIfAbsent(turn.method(), method -> new LinkedHashMap<>())
                    .merge(access, guard, Logic::or);
              });
    }
  }

  private static void collect(Evidence.CaseTree cases, List<Term> draws) {
    if (cases instanceof Evidence.Split split) {
      collect(split.yes(), draws);
      collect(split.no(), draws);
    } else if (cases instanceof Evidence.Coupled coupled) {
      coupled.cuts().forEach(cut -> draws.add(cut.draw()));
      coupled.links().forEach(link -> draws.addAll(List.of(link.leftDraw(), link.rightDraw())));
    }
  }

  /** Returns the bills of all calls, once all are noted, with the collisions added. */
  public Map<Bill, Set<List<Object>>> charge(Map<Bill, Set<List<Object>>> bills) {
    Map<Bill, Set<List<Object>>> charged = new LinkedHashMap<>();
    bills.forEach(
        (bill, next) -> charged.computeIfAbsent(charge(bill), one -> new HashSet<>()).addAll(next));
    return charged;
  }

  private Bill charge(Bill bill) {
    Map<Ratio.Part, Term> targets = new LinkedHashMap<>(bill.targets());
    Map<Ratio.Part, Map<String, Integer>> pairs = new LinkedHashMap<>();
    List<Use> own = usesOf(bill.method());
    int events = bill.events();
    for (int i = 0; i < own.size(); i++) {
      for (Use other : own.subList(0, i)) {
        if (other.stores() || own.get(i).stores()) {
          for (Ratio.Part each : risks(other, own.get(i), true)) {
            targets.merge(each, Ints.ONE, Ints::plus);
            events++;
          }
        }
      }
      for (String method : accesses.keySet()) {
        for (Use stored : usesOf(method).stream().filter(Use::stores).toList()) {
          for (Ratio.Part each : risks(stored.earlier(), own.get(i), false)) {
            pairs.computeIfAbsent(each, one -> new TreeMap<>()).merge(method, 1, Integer::sum);
            events++;
          }
        }
      }
    }
    pairs.forEach((each, counts) -> targets.merge(each, total(counts, bill.asked()), Ints::plus));
    return new Bill(bill.from(), bill.method(), bill.hypotheses(), bill.asked(), targets, events);
  }

  /** Bounds the sum, over the earlier queries, of their methods' counts. */
  private static Term total(Map<String, Integer> counts, Map<String, Term> asked) {
    List<Term> bounds = new ArrayList<>();
    Term all = asked.get(QueryBounds.ALL);
    if (all != null) {
      bounds.add(Ints.times(all, Ints.of(Collections.max(counts.values()))));
    }
    if (asked.keySet().containsAll(counts.keySet())) {
      bounds.add(
          counts.entrySet().stream()
              .map(
                  one ->
                      Ints.times(requireNonNull(asked.get(one.getKey())), Ints.of(one.getValue())))
              .reduce(Ints.ZERO, Ints::plus));
    }
    return bounds.stream()
        .reduce((a, b) -> Logic.ite(Ints.less(a, b), a, b))
        .orElseThrow(() -> new Stop("nothing bounds the queries that store hidden keys"));
  }

  /** All accesses of a method to one key. */
  private record Use(Object table, FlatValue key, FlatValue label, boolean stores, Term guard) {
    /** Returns it as another query made it, with arguments and draws of its own. */
    Use earlier() {
      Substitution apart = new Substitution(Use::earlier);
      return new Use(table, key.map(apart), label.map(apart), stores, apart.apply(guard));
    }

    private static @Nullable Term earlier(Term term) {
      return term.is(Symbol.Role.VARIABLE) || term.is(Symbol.Role.DRAW)
          ? term.symbol()
              .renamed(EARLIER.child("." + term.symbol(), term.symbol()), term.symbol().role())
              .apply(new Substitution(Use::earlier).all(term.arguments()))
          : null;
    }

    Use or(Use other) {
      return new Use(table, key, label, stores || other.stores, Logic.or(guard, other.guard));
    }
  }

  private List<Use> usesOf(String method) {
    Map<List<Object>, Use> uses = new LinkedHashMap<>();
    accesses
        .getOrDefault(method, Map.of())
        .forEach(
            (one, guard) ->
                uses.merge(
                    List.of(one.table(), one.key()),
                    new Use(one.table(), one.key(), one.label(), one.stores(), guard),
                    Use::or));
    return List.copyOf(uses.values());
  }

  /** Returns probabilities, one of which bounds that of a collision, whatever the queries are. */
  private Set<Ratio.Part> risks(Use a, Use b, boolean oneCall) {
    Set<Ratio.Part> risks = new LinkedHashSet<>();
    if (a.table().equals(b.table())) {
      Term oneLabel =
          oneCall || Term.draws(b.key().terms()).isEmpty()
              ? a.label().sameAs(b.label())
              : Logic.FALSE;
      Term oneKey = a.key().sameAs(b.key());
      List<Term> cells =
          Term.subterms(List.of(oneKey)).stream()
              .filter(part -> part.is(Symbol.Role.RANDOM_FUNCTION))
              .toList();
      if (!a.key().shape().equals(b.key().shape())
          || cells.size() > MOST_CELLS
          || !solver.proves(List.of(a.guard(), b.guard(), oneLabel), oneKey)) {
        throw new Stop("two hidden keys cannot be compared");
      }
      split(List.of(a.guard(), b.guard(), Logic.not(oneLabel)), oneKey, cells, List.of(), risks);
    }
    return risks;
  }

  /**
   * The queries settle which cells are the same. In each such case, the different ones are
   * independent draws.
   */
  private void split(
      List<Term> known, Term event, List<Term> open, List<Term> distinct, Set<Ratio.Part> risks) {
    if (solver.proves(known, Logic.not(event))) {
      return;
    }
    if (open.isEmpty()) {
      Term drawn =
          new Substitution(part -> distinct.contains(part) ? draw(part) : null).apply(event);
      risks.add(
          new Hits(source -> source.is(Symbol.Role.DRAW), formula -> solver.proves(known, formula))
              .in(drawn)
              .filter(hit -> hit.targets().equals(Ints.ONE))
              .orElseThrow(() -> new Stop("two hidden keys may be likely to collide"))
              .each());
      return;
    }
    Term cell = open.get(0);
    List<Term> rest = open.subList(1, open.size());
    List<Term> apart = new ArrayList<>(known);
    for (Term other : distinct) {
      if (other.symbol().equals(cell.symbol())) {
        Term same = Logic.equal(other.arguments(), cell.arguments());
        Term merged = new Substitution(part -> part.equals(cell) ? other : null).apply(event);
        split(with(apart, same), merged, rest, distinct, risks);
        apart.add(Logic.not(same));
      }
    }
    split(apart, event, rest, with(distinct, cell), risks);
  }

  private static Term draw(Term cell) {
    Symbol symbol = cell.symbol().renamed(CELL.child("(" + cell + ")", cell), Symbol.Role.DRAW);
    return symbol.sized() ? symbol.apply(cell.argument(0)) : symbol.apply();
  }

  private static List<Term> with(List<Term> terms, Term more) {
    return Stream.concat(terms.stream(), Stream.of(more)).toList();
  }
}
