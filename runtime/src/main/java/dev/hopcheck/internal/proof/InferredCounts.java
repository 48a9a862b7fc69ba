package dev.hopcheck.internal.proof;

import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import java.util.Optional;

/**
 * The numbers that {@code Proof.innerQueries()} gives while one theorem is checked. The prover
 * proposes them, and each engine checks them as if the author had written them.
 */
public final class InferredCounts {
  private static final ClassValue<InferredCounts> BY_THEOREM =
      new ClassValue<>() {
        @Override
        protected InferredCounts computeValue(Class<?> theorem) {
          return new InferredCounts();
        }
      };

  /** Gives the number for the call on a line, at an instance of the theorem. */
  public interface Source {
    /** Throws an {@link IllegalArgumentException} with the reason if it has none. */
    int at(Site call, Object theorem);
  }

  private volatile Optional<Source> source = Optional.empty();
  private volatile boolean missed;

  private InferredCounts() {}

  public static InferredCounts of(Class<?> theorem) {
    return BY_THEOREM.get(theorem);
  }

  /** Returns the number for the calling line, in the theorem whose proof is being built. */
  public static int forCaller() {
    Object theorem =
        Theorems.outermost()
            .orElseThrow(
                () ->
                    Run.refuse(
                        Tag.BAD_PROOF,
                        "innerQueries() is for the proof() of a theorem that is being checked"));
    InferredCounts counts = of(theorem.getClass());
    if (counts.source.isEmpty()) {
      counts.missed = true;
      throw refuse("that takes the prover, and a proof() that it can read");
    }
    try {
      return counts.source.get().at(Site.ofCaller(), theorem);
    } catch (IllegalArgumentException none) {
      throw refuse(String.valueOf(none.getMessage()));
    }
  }

  private static Refusal refuse(String reason) {
    return Run.refuse(
        Tag.QUERY_BOUND,
        "innerQueries() is not inferred, so write the number in its place: " + reason);
  }

  public Optional<Source> source() {
    return source;
  }

  public void takeFrom(Source other) {
    source = Optional.of(other);
  }

  /** Returns whether a proof has asked for a number before there was any. */
  public boolean wasMissed() {
    return missed;
  }
}
