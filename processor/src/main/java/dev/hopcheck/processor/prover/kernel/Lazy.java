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
    GamePath copy = start.map(term -> term);
    Set<Term> terms = Term.subterms(copy.terms());
    Map<FunctionForm, Obj> lazy = new HashMap<>();
    for (Obj holder : GamePath.objects(copy.state())) {
      for (int i = 0; i < holder.parts().size(); i++) {
        if (holder.parts().get(i) instanceof Obj function
            && function.data() instanceof FunctionForm family
            && terms.stream().noneMatch(family::owns)) {
          holder.fill(i, lazy.computeIfAbsent(family, unused -> withTable(function)));
        }
      }
    }
    return copy;
  }

  private static Obj withTable(Obj function) {
    Obj table = Obj.value(Kind.TABLE, "java/util/HashMap", Table.empty(Optional.empty()));
    return Obj.value(Kind.FUNCTION, function.type(), function.data(), function.object(0), table);
  }
}
