package dev.hopcheck.processor.prover.numbers;

import dev.hopcheck.internal.check.Plan;
import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.processor.prover.Prover;
import dev.hopcheck.processor.prover.cost.InnerQueries;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.LargeCounts;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.proof.TheoremStatement;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Proposes which parameters to prove a theorem for at any size. Any choice is sound. */
final class CountChoice {

  private CountChoice() {}

  /**
   * Returns choices, widest first: all that bound queries and that no game of the statement is
   * given, then only those whose values need it, and last none.
   */
  static List<LargeCounts> of(NumbersRequest request, Plan plan, Supplier<World> worlds) {
    List<TheoremParameter> parameters = plan.typedParameters();
    // A product of two sizes may overflow, unless they are small or one is a count.
    Set<String> bounding =
        bounding(plan, parameters, worlds.get())
            .or(() -> bounding(plan, Prover.narrowed(plan), worlds.get()))
            .orElse(Set.of());
    Set<String> needed = new HashSet<>();
    Set<String> all = new HashSet<>();
    for (TheoremParameter parameter : parameters) {
      String name = parameter.name();
      if (parameter.kind() != TheoremParameter.Kind.SIZE
          || parameter.max() != TheoremParameter.LARGEST) {
        continue;
      }
      BigInteger most = BigInteger.valueOf(parameter.max());
      if (request.entries().stream()
          .anyMatch(entry -> entry.values().getOrDefault(name, most).compareTo(most) > 0)) {
        needed.add(name);
      }
      if (needed.contains(name) || bounding.contains(name)) {
        all.add(name);
      }
    }
    return Stream.of(new LargeCounts(true, all), new LargeCounts(true, needed), LargeCounts.NONE)
        .distinct()
        .toList();
  }

  private static Optional<Set<String>> bounding(
      Plan plan, List<TheoremParameter> parameters, World world) {
    try {
      TheoremStatement statement =
          Stop.onRefusal(() -> InnerQueries.read(world, plan.theorem(), parameters));
      List<Term> symbols =
          new ArrayList<>(
              ProvedBound.symbolsOf(ProvedBound.queryBounds(ProvedBound.claims(statement))));
      for (ClaimForm claim :
          Stream.concat(ProvedBound.claims(statement), statement.declared().stream()).toList()) {
        symbols.removeAll(Term.subterms(claim.left().terms()));
        symbols.removeAll(Term.subterms(claim.right().terms()));
      }
      return Optional.of(symbols.stream().map(Term::toString).collect(Collectors.toSet()));
    } catch (Stop unread) {
      return Optional.empty();
    }
  }
}
