package dev.hopcheck.processor.prover.kernel;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.KeyVariables;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The variables that stand for any key of a table or of a random function. What is shown of them is
 * shown of all keys, so no choice that the certificate makes may depend on them.
 */
public final class AnyKey {

  private AnyKey() {}

  /** Returns them for a table that has been written to. A bit string comes after its length. */
  public static List<Term> of(Table table) {
    return like(requireNonNull(table.keys()).terms());
  }

  /** Returns them for keys whose terms have the sorts of these. */
  public static List<Term> like(List<Term> example) {
    return KeyVariables.like(example, KeyVariables.ROOT);
  }

  /** Returns variables for a second key, which has nothing to do with the first. */
  static List<Term> another(List<Term> example) {
    return KeyVariables.like(example, KeyVariables.ROOT.child("'"));
  }

  /** Returns what a formula about all keys says of each that the terms look up in a set. */
  static List<Term> instances(Term general, List<Term> key, Term members, Collection<Term> terms) {
    List<Term> instances = new ArrayList<>();
    for (Term term : Term.subterms(terms)) {
      if (Table.membersOf(term).equals(Optional.of(members))
          && Term.sorts(askedIn(term)).equals(Term.sorts(key))) {
        instances.add(
            Logic.implies(
                covers(askedIn(term)), Substitution.of(key, askedIn(term)).apply(general)));
      }
    }
    return instances;
  }

  /** Does the same for a fact that a scan has left, in each set of which it asks about any key. */
  static List<Term> instances(Term general, Collection<Term> terms) {
    List<Term> instances = new ArrayList<>();
    for (Term asked : Term.subterms(List.of(general))) {
      Optional<Term> members = Table.membersOf(asked);
      if (members.isPresent() && askedIn(asked).stream().allMatch(AnyKey::isOne)) {
        instances.addAll(instances(general, askedIn(asked), members.get(), terms));
      }
    }
    return instances;
  }

  private static List<Term> askedIn(Term lookUp) {
    return lookUp.arguments().subList(0, lookUp.arguments().size() - 1);
  }

  /** Returns the formula that the variables can stand for these terms. */
  static Term covers(List<Term> key) {
    return Logic.and(
        IntStream.range(1, key.size())
            .filter(i -> key.get(i).sort() == Sort.BITS)
            .mapToObj(
                i ->
                    Logic.and(
                        Logic.equal(key.get(i - 1), BitStrings.length(key.get(i))),
                        Ints.within(key.get(i - 1), Interval.LENGTH)))
            .toList());
  }

  static boolean occursIn(Term term) {
    return term.mentions(Symbol.Role.VARIABLE)
        && Term.subterms(List.of(term)).stream().anyMatch(AnyKey::isOne);
  }

  private static boolean isOne(Term term) {
    return term.is(Symbol.Role.VARIABLE) && term.symbol().name().isWithin(KeyVariables.ROOT);
  }
}
