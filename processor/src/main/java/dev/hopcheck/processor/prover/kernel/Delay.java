package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A draw that is stored, and that neither a branch nor an answer has depended on, is still uniform
 * and independent of all else. So it may be forgotten, and made anew at the next query.
 */
public final class Delay {
  private static final int MOST_DELAYED = 8;
  private static final int LARGEST_TERM = 24;

  private Delay() {}

  /** Returns the draws in a move's state that may wait. Leaving some out is always sound. */
  public static Set<Term> of(GamePath move) {
    List<Term> forced = new ArrayList<>(move.observed());
    List<Term> stored = new ArrayList<>();
    for (Obj object : GamePath.objects(move.state())) {
      if (object.is(Kind.TABLE)) {
        forced.addAll(((Table) object.data()).terms());
      }
      for (Value part : object.parts()) {
        if (part instanceof Leaf leaf) {
          (canWait(leaf.term()) ? stored : forced).add(leaf.term());
        }
      }
    }
    Set<Term> waiting = new LinkedHashSet<>(Term.draws(stored));
    Term.draws(forced).forEach(waiting::remove);
    return waiting.size() > MOST_DELAYED ? Set.of() : waiting;
  }

  /** What is kept of a term that waits must be small, and every size in it fixed. */
  private static boolean canWait(Term term) {
    Set<Term> parts = Term.subterms(List.of(term));
    return parts.size() <= LARGEST_TERM
        && parts.stream()
            .allMatch(
                part ->
                    (part.sort() != Sort.BITS || BitStrings.length(part).isFixed())
                        && (!part.is(Symbol.Role.DRAW)
                            || part.arguments().stream().allMatch(Term::isFixed)));
  }
}
