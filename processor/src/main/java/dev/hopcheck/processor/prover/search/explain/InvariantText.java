package dev.hopcheck.processor.prover.search.explain;

import dev.hopcheck.processor.prover.kernel.Location;
import dev.hopcheck.processor.prover.kernel.QueryCounters;
import dev.hopcheck.processor.prover.logic.Equations;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.search.Relation;
import dev.hopcheck.processor.prover.symbolic.bytecode.Classes;
import dev.hopcheck.processor.report.result.OutlineStep;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Writes a relation between two states with the names of the games' fields. */
public final class InvariantText {
  private static final List<List<String>> GLOSSARY =
      List.of(
          List.of(
              "\\bqueries\\b(?<![.]queries)", "The adversary has asked `queries` queries so far."),
          List.of(
              "paired\\(",
              "In a table that is `paired`, keys that differ only in their last bit come together."),
          List.of("ceiling\\(", "All keys of a table lie below its `ceiling`."),
          List.of(
              "known\\(",
              "The `known` part of a random function is the entries that have been read."));

  private InvariantText() {}

  /** The spelling renames the indices of hybrids. */
  public static OutlineStep.Invariant of(
      Relation relation, Classes classes, UnaryOperator<String> spelling) {
    Map<List<String>, List<String>> told = new LinkedHashMap<>();
    for (Location one : relation.cases()) {
      StateNames names = new StateNames(classes, relation.games(), one.first().patterns());
      told.put(facts(one, names).stream().map(spelling).distinct().toList(), names.remarks());
    }
    // A case that says all that another does, and more, adds no state.
    List<List<String>> cases =
        told.keySet().stream()
            .filter(
                one ->
                    told.keySet().stream()
                        .noneMatch(other -> other.size() < one.size() && one.containsAll(other)))
            .toList();
    Set<String> remarks = new LinkedHashSet<>();
    cases.forEach(one -> remarks.addAll(told.get(one)));
    String all = cases.toString();
    GLOSSARY.stream()
        .filter(entry -> Pattern.compile(entry.get(0)).matcher(all).find())
        .forEach(entry -> remarks.add(entry.get(1)));
    if (relation.matched()) {
      remarks.add("The random functions of the two games are matched, entry by entry.");
    }
    return new OutlineStep.Invariant(cases, List.copyOf(remarks));
  }

  static List<String> facts(Location one, StateNames names) {
    Equations solved = Equations.solve(one.hypotheses(), one.variables());
    Phrases phrases = new Phrases(names);
    List<String> facts = new ArrayList<>(names.shapes(phrases, solved.solution()));
    for (Term variable : one.variables()) {
      Term value = solved.solution().apply(variable);
      boolean free = value.is(Term.Op.APPLY) && value.symbol().equals(variable.symbol());
      boolean named = names.isField(variable) || QueryCounters.isVariable(variable);
      if (!free && named && !names.isArgument(variable)) {
        facts.add(phrases.equation(variable, value));
      }
    }
    List<Term> rest =
        one.hypotheses().stream()
            .flatMap(formula -> Logic.conjuncts(solved.solution().apply(formula)).stream())
            .filter(formula -> !formula.isFixed())
            // A logarithm lies below the order of its group in any case.
            .filter(
                formula ->
                    Phrases.atMostZero(formula).isEmpty()
                        || Term.subterms(List.of(formula)).stream().noneMatch(names::isLogarithm))
            .distinct()
            .toList();
    rest.stream()
        .filter(formula -> rest.stream().noneMatch(other -> isTighter(other, formula)))
        .map(phrases::term)
        .forEach(facts::add);
    return facts;
  }

  /** Returns whether both bound the same sum, and the first by more. */
  private static boolean isTighter(Term first, Term second) {
    Optional<Term> a = Phrases.atMostZero(first);
    Optional<Term> b = Phrases.atMostZero(second);
    return a.isPresent()
        && b.isPresent()
        && !first.equals(second)
        && Ints.atMost(b.get(), a.get()).equals(Logic.TRUE);
  }
}
