package dev.hopcheck.processor.report.result;

import dev.hopcheck.processor.report.result.Outline.Named;
import dev.hopcheck.processor.report.result.Outline.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One step of an {@link Outline}: a hop, or a whole hybrid argument or guess.
 *
 * @param abstraction {@code forward} or {@code backward}, if the author gave one
 * @param errorTerm what the hop, or the lemma that it uses, adds to the bound
 * @param witness for a hop until bad, the game that {@code uses} speaks of in place of {@code left}
 */
public record OutlineStep(
    String number,
    List<Named> left,
    List<Named> right,
    @Nullable Appeal uses,
    @Nullable Hybrid hybrid,
    @Nullable String abstraction,
    @Nullable Invariant invariant,
    @Nullable String errorTerm,
    @Nullable List<Named> witness) {

  /** The use of an assumption or a lemma, under the first {@code reductions} parts of the games. */
  public record Appeal(Statement claim, int reductions, boolean reversed, @Nullable Named lemma) {
    /** Returns the claim's game that the hop leaves. */
    public List<Named> from() {
      return reversed ? claim.right() : claim.left();
    }

    public List<Named> to() {
      return reversed ? claim.left() : claim.right();
    }
  }

  /**
   * The steps from one hybrid to the next. With no index, they are those from the first.
   *
   * @param guess true if they are the steps of a guess among {@code length} choices, else left out
   */
  public record Hybrid(
      @Nullable String index, String length, List<OutlineStep> steps, @Nullable Boolean guess) {}

  /** Returns a guess. Its steps count once for each choice, as a hybrid's do for each index. */
  public static OutlineStep ofGuess(
      String number, List<Named> left, List<Named> right, String choices, List<OutlineStep> steps) {
    Hybrid inside = new Hybrid(null, choices, steps, true);
    return new OutlineStep(number, left, right, null, inside, null, null, null, null);
  }

  /**
   * What the prover showed of the two states between any two queries.
   *
   * @param cases lists of formulas, all of at least one of which hold
   * @param remarks what it made of the games' coins
   */
  public record Invariant(List<List<String>> cases, List<String> remarks) {}

  /** Returns the reductions under which it uses an assumption or a lemma. */
  public List<Named> reductions() {
    return uses == null
        ? List.of()
        : (witness == null ? left : witness).subList(0, uses.reductions());
  }

  /** Returns the game that stands opposite the witness, in which no flag is ever set. */
  public List<Named> safe() {
    return uses == null || witness == null
        ? List.of()
        : Stream.concat(reductions().stream(), uses.to().stream()).toList();
  }

  /** Returns the steps, each followed by those inside it. */
  public static List<OutlineStep> flatten(List<OutlineStep> steps) {
    List<OutlineStep> all = new ArrayList<>();
    for (OutlineStep step : steps) {
      all.add(step);
      if (step.hybrid != null) {
        all.addAll(flatten(step.hybrid.steps));
      }
    }
    return all;
  }
}
