package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.value.FunctionForm;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A random function that nobody has read is an empty cache, the converse of {@link Caches}. Its
 * value at a key that it was never asked for is then a fresh draw.
 */
public final class Lazy {
  private Lazy() {}

  /** Returns whether a path of a constructor leaves a random function in the state. */
  public static boolean appliesTo(GamePath start) {
    return GamePath.objects(start.state()).stream()
        .anyMatch(one -> one.data() instanceof FunctionForm);
  }

  /** Gives an empty table to each function of which a constructor's path has read nothing. */
  public static GamePath of(GamePath start) {
    return of(
        start,
        function -> true,
        function -> Obj.value(Kind.TABLE, "java/util/HashMap", Table.empty(Optional.empty())));
  }

  /** Does so for the chosen ones that have no table yet. */
  static GamePath of(
      GamePath start, Predicate<FunctionForm> chosen, Function<FunctionForm, Obj> table) {
    GamePath copy = start.map(term -> term);
    Set<Term> terms = Term.subterms(copy.terms());
    Map<FunctionForm, Obj> lazy = new HashMap<>();
    for (Obj holder : GamePath.objects(copy.state())) {
      for (int i = 0; i < holder.parts().size(); i++) {
        if (holder.parts().get(i) instanceof Obj function
            && function.data() instanceof FunctionForm family
            && function.parts().size() == 1
            && chosen.test(family)
            && terms.stream().noneMatch(family::owns)) {
          holder.fill(
              i, lazy.computeIfAbsent(family, unused -> withTable(function, table.apply(family))));
        }
      }
    }
    return copy;
  }

  private static Obj withTable(Obj function, Obj table) {
    return Obj.value(Kind.FUNCTION, function.type(), function.data(), function.object(0), table);
  }
}
