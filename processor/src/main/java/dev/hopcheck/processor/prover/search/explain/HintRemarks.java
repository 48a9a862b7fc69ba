package dev.hopcheck.processor.prover.search.explain;

import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.search.HintConjunct;
import dev.hopcheck.processor.prover.search.StopContext;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.proof.Script;
import java.util.List;
import java.util.Map;

/** Says what became of the author's hints in an attempt that stopped. */
final class HintRemarks {
  private HintRemarks() {}

  /** Returns a remark on each hint, unless the stop is about one of them. */
  static List<String> of(World world, StopContext context) {
    if (context.lost().isPresent()) {
      return List.of();
    }
    return context.obligation().advice().hints().stream()
        .map(hint -> hint + " " + fate(world, context, hint))
        .distinct()
        .toList();
  }

  private static String fate(World world, StopContext context, Script.HintForm hint) {
    if (context.locations().isEmpty()) {
      return "is not used, for the prover stopped before the first query";
    }
    if (context.obligation().goal().games().size() == 1) {
      return "is not used to show that one game rarely sets its flag";
    }
    boolean withoutTable =
        hint.query().isEmpty()
            && context.asked().stream()
                .flatMap(
                    asked ->
                        HintConjunct.read(
                            world,
                            context.obligation(),
                            hint,
                            asked.from().first(),
                            Substitution.of(Map.of()))
                            .stream())
                .anyMatch(HintConjunct::isWithoutTable);
    return withoutTable
        ? "has a forAll that is of no use, for no one set or map is asked about all of its variables"
        : "holds so far, and is not enough";
  }
}
