package dev.hopcheck.processor.prover.search;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the least sizes in the solver's counter-model, for the exhaustive checker to run. */
public final class SuspectSizes {
  private static final int LARGEST = 4_096;

  private SuspectSizes() {}

  /** Returns them as {@code sizes} takes them, if they are small enough to run. */
  public static Optional<String> of(Stop stop, List<TheoremParameter> parameters, World world) {
    List<Term> witness = new ArrayList<>(stop.witness());
    Set<Term> mentioned = Term.subterms(witness);
    List<String> sizes = new ArrayList<>();
    try {
      for (TheoremParameter parameter : parameters) {
        if (parameter.isSized() && mentioned.contains(world.sizeOf(parameter))) {
          long least =
              parameter.nearest(
                  world.attempt(() -> least(world.solver(), witness, world.sizeOf(parameter))), 1);
          if (Math.abs(least) > LARGEST) {
            return Optional.empty();
          }
          witness.add(Logic.equal(world.sizeOf(parameter), Ints.of(least)));
          sizes.add(parameter.name() + " = " + least);
        }
      }
    } catch (Stop tooHard) {
      return Optional.empty();
    }
    return sizes.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", sizes));
  }

  /** Returns the least value of a size that the solver cannot rule out. */
  private static long least(Solver solver, List<Term> hypotheses, Term size) {
    long low = requireNonNull(size.interval().min()).longValue();
    BigInteger max = size.interval().max();
    long high = max == null ? Integer.MAX_VALUE : max.longValue();
    for (long step = 1; low < high; step *= 2) {
      long guess = Math.min(low + step - 1, low + (high - low) / 2);
      if (solver.proves(hypotheses, Ints.less(Ints.of(guess), size))) {
        low = guess + 1;
      } else {
        high = guess;
      }
    }
    return low;
  }
}
