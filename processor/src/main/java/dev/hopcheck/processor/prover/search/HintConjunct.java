package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.AnyKey;
import dev.hopcheck.processor.prover.kernel.Arrival;
import dev.hopcheck.processor.prover.kernel.Invariant;
import dev.hopcheck.processor.prover.kernel.ProofObligation;
import dev.hopcheck.processor.prover.kernel.StatePattern;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.Vm;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.proof.Script;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One part of what an author's hint says of two states.
 *
 * @param forms the kernel's conjuncts that each say it; it is shown if one of them is
 * @param unread why the hint could not be read where this part is false, if it could not
 */
public record HintConjunct(
    Script.HintForm hint, Term formula, List<Invariant> forms, Optional<Stop> unread) {

  /** Reads an invariant at the patterns of an arrival, whose random functions are defined so. */
  public static List<HintConjunct> read(
      World world,
      ProofObligation obligation,
      Script.HintForm hint,
      Arrival at,
      Substitution cells) {
    List<GameForm> games = obligation.goal().games();
    Obj left = StateRecords.of(world.classes(), games.get(0), at.patterns().get(0));
    Obj right = StateRecords.of(world.classes(), games.get(1), at.patterns().get(1));
    List<HintConjunct> conjuncts = new ArrayList<>();
    for (PredicateReader.Statement said :
        PredicateReader.read(
            world,
            obligation.hypotheses(),
            Vm.Host.NONE,
            vm ->
                vm.apply(
                    hint.predicate(), "test", org.objectweb.asm.Type.BOOLEAN_TYPE, left, right))) {
      Term formula = cells.apply(said.formula());
      conjuncts.add(new HintConjunct(hint, formula, forms(formula, at), said.unread()));
    }
    return conjuncts;
  }

  /** Returns whether it speaks of all values of something that is no table's key. */
  public boolean isWithoutTable() {
    return forms.stream()
        .anyMatch(
            form ->
                form instanceof Invariant.Holds holds
                    && !ForAllCalls.boundIn(List.of(holds.formula())).isEmpty());
  }

  /**
   * The kernel can say "for all" of a table's keys. So a formula about unknown values is said of
   * each table that it looks all of them up in. If there is none they stay, as arbitrary constants.
   */
  private static List<Invariant> forms(Term formula, Arrival at) {
    List<Term> bound = ForAllCalls.boundIn(List.of(formula));
    List<Invariant> forms = new ArrayList<>();
    for (StatePattern.Slot table : at.tables()) {
      for (List<Term> asked : lookups(formula, table.base().members())) {
        if (!bound.isEmpty() && asked.containsAll(bound)) {
          forms.add(
              new Invariant.ForAllKeys(
                  table.base().members(),
                  ofKey(formula, bound, asked, AnyKey.of(table.pattern()))));
        }
      }
    }
    return forms.isEmpty() ? List.of(new Invariant.Holds(formula)) : forms;
  }

  private static Term ofKey(Term formula, List<Term> bound, List<Term> asked, List<Term> key) {
    Substitution parts =
        Substitution.of(bound, bound.stream().map(one -> key.get(asked.indexOf(one))).toList());
    List<Term> given = new ArrayList<>(List.of(Logic.equal(key, parts.all(asked))));
    for (Term variable : bound) {
      if (variable.sort() == Sort.INT) {
        given.add(Ints.within(parts.apply(variable), variable.interval()));
        if (variable.symbol().sized()) {
          given.add(Ints.less(parts.apply(variable), variable.argument(0)));
        }
      }
    }
    return Logic.implies(Logic.and(given), parts.apply(formula));
  }

  private static List<List<Term>> lookups(Term formula, Term members) {
    return Term.subterms(List.of(formula)).stream()
        .filter(term -> Table.membersOf(term).equals(Optional.of(members)))
        .map(term -> term.arguments().subList(0, term.arguments().size() - 1))
        .toList();
  }

  /**
   * The kernel assumes a fact about all keys of those that a query looks up. This returns what such
   * facts say of the keys that other conjuncts look up.
   */
  static List<Invariant> consequences(List<Invariant> forms, Arrival at) {
    List<Invariant> found = new ArrayList<>();
    for (StatePattern.Slot table : at.tables()) {
      List<Term> key = AnyKey.of(table.pattern());
      Term members = table.base().members();
      Term general =
          Logic.and(
              forms.stream()
                  .filter(
                      one -> one instanceof Invariant.ForAllKeys all && all.table().equals(members))
                  .map(HintConjunct::formulaOf)
                  .toList());
      for (Invariant form : general.equals(Logic.TRUE) ? List.<Invariant>of() : forms) {
        for (List<Term> asked : lookups(formulaOf(form), members)) {
          if (general.mentions(Term.Op.SLICE) && isCut(asked)) {
            continue;
          }
          Term instance = Substitution.of(key, asked).apply(general);
          if (!(form instanceof Invariant.ForAllKeys all)) {
            found.add(new Invariant.Holds(instance));
          } else if (!instance.equals(general)) {
            found.add(new Invariant.ForAllKeys(all.table(), instance));
          }
        }
      }
    }
    return found;
  }

  /** Slices of slices make every later question dear, and a query's own look-ups cover them. */
  private static boolean isCut(List<Term> key) {
    return key.stream().anyMatch(term -> term.is(Term.Op.SLICE));
  }

  private static Term formulaOf(Invariant form) {
    return form instanceof Invariant.ForAllKeys all
        ? all.formula()
        : ((Invariant.Holds) form).formula();
  }
}
