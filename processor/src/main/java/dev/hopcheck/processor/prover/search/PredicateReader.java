package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.bytecode.Vm;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads an author's predicate, as formulas that all hold just if it returns true. */
final class PredicateReader {
  private static final Name HINT = Name.root("hint");
  private static final int MOST_DEMANDS = 30;

  /**
   * One of those formulas.
   *
   * @param unread why the predicate has no known result where the formula is false, if it has none
   */
  record Statement(Term formula, Optional<Stop> unread) {
    Statement given(Term condition) {
      return new Statement(Logic.implies(condition, formula), unread);
    }
  }

  private final Set<Term> choices = new HashSet<>();
  private final Function<Vm, Value> predicate;
  private final Vm.Host host;

  private PredicateReader(Function<Vm, Value> predicate, Vm.Host host) {
    this.predicate = predicate;
    this.host = host;
  }

  /** The host answers the calls into the proof package, but for those of {@code forAll}. */
  static List<Statement> read(
      World world, List<Term> hypotheses, Vm.Host host, Function<Vm, Value> predicate) {
    PredicateReader reader = new PredicateReader(predicate, host);
    try {
      return reader.join(
          SymbolicPath.explore(world, SymbolicPath.Mode.PURE, HINT, hypotheses, reader::run), 0);
    } catch (Stop stop) {
      return unread(world, stop);
    }
  }

  private static List<Statement> unread(World world, Stop stop) {
    if (world.solver().isSpent()) {
      throw stop;
    }
    return List.of(new Statement(Logic.FALSE, Optional.of(stop)));
  }

  /**
   * Code that may throw, as an xor of unknown lengths may, says that it does not. So the path forks
   * on what the code demands, and where that holds the code is run again.
   */
  private List<Statement> run(SymbolicPath path) {
    for (int demands = 0; ; demands++) {
      ForAllCalls quantifiers = new ForAllCalls(host, choices);
      try {
        return quantifiers.holds(path, predicate)
            ? List.of()
            : List.of(new Statement(Logic.not(quantifiers.premise()), Optional.empty()));
      } catch (Stop stop) {
        List<Term> witness = stop.witness();
        if (demands == MOST_DEMANDS
            || witness.size() != path.known().size() + 1
            || !path.decide(Logic.not(witness.get(witness.size() - 1)))) {
          return unread(path.world(), stop).stream()
              .map(one -> one.given(quantifiers.premise()))
              .toList();
        }
      }
    }
  }

  /** Joins paths that share this many conditions. What both branches say is said outright. */
  private List<Statement> join(List<SymbolicPath.Ended<List<Statement>>> paths, int depth) {
    if (paths.isEmpty() || paths.get(0).path().conditions().size() == depth) {
      return paths.isEmpty() ? List.of() : paths.get(0).result();
    }
    Term test = paths.get(0).path().conditions().get(depth);
    Function<Term, List<Statement>> where =
        taken ->
            join(
                paths.stream()
                    .filter(one -> one.path().conditions().get(depth).equals(taken))
                    .toList(),
                depth + 1);
    List<Statement> yes = where.apply(test);
    List<Statement> no = where.apply(Logic.not(test));
    if (choices.contains(test) || choices.contains(Logic.not(test))) {
      return Stream.concat(no.stream(), yes.stream()).distinct().toList();
    }
    return Stream.concat(branch(test, yes, no), branch(Logic.not(test), no, yes))
        .sorted(Comparator.comparing(one -> !Logic.conjuncts(test).contains(one.formula())))
        .distinct()
        .toList();
  }

  private static Stream<Statement> branch(Term taken, List<Statement> own, List<Statement> other) {
    boolean mustBeTaken = isFalse(other);
    return own.stream()
        .map(one -> mustBeTaken || other.contains(one) ? one : one.given(taken))
        .flatMap(
            one ->
                Logic.conjuncts(one.formula()).stream()
                    .map(part -> new Statement(part, one.unread())));
  }

  private static boolean isFalse(List<Statement> statements) {
    return statements.stream().anyMatch(one -> one.formula().equals(Logic.FALSE));
  }
}
