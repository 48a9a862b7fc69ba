package dev.hopcheck.processor.prover.symbolic.proof;

import dev.hopcheck.internal.run.Site;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import java.util.List;
import java.util.Optional;

/**
 * A chain as its author wrote it, on one way through the code that builds it. Each line begins at
 * the game where the last one ended.
 */
public record Script(ClaimForm claim, List<Line> lines) {
  public Script {
    lines = List.copyOf(lines);
  }

  /** One call on the chain. */
  public sealed interface Line {}

  /** Later hops may rely on the claim. */
  public record Assuming(ClaimForm assumption) implements Line {}

  /** Later hops may rely on a theorem, which has this chain. */
  public record Using(Obj theorem, Script lemma) implements Line {}

  /** A hop. Each is an object of its own, even if another has the same games. */
  public static final class Hop implements Line {
    private final String number;
    private final GameForm left;
    private final GameForm right;
    private final Advice advice;

    Hop(String number, GameForm left, GameForm right, Advice advice) {
      this.number = number;
      this.left = left;
      this.right = right;
      this.advice = advice;
    }

    public String number() {
      return number;
    }

    public GameForm left() {
      return left;
    }

    public GameForm right() {
      return right;
    }

    public Advice advice() {
      return advice;
    }
  }

  /**
   * A hybrid argument. Its games are made by code that changes nothing, so the game that ends step
   * i is the game that begins step i + 1, and the same holds of the first and the last.
   */
  public static final class Hybrid implements Line {
    private final Hop whole;
    private final List<Term> given;
    private final Term index;
    private final Term length;
    private final List<Branch> steps;

    Hybrid(Hop whole, List<Term> given, Term index, Term length, List<Branch> steps) {
      this.whole = whole;
      this.given = given;
      this.index = index;
      this.length = length;
      this.steps = steps;
    }

    /** Returns the hop from the first hybrid to the last. */
    public Hop whole() {
      return whole;
    }

    /**
     * Returns the hypotheses that it was read under. They imply that the length is not negative.
     */
    public List<Term> given() {
      return given;
    }

    public Term index() {
      return index;
    }

    public Term length() {
      return length;
    }

    /** Returns the step from the index to the next. For each index, some branch applies. */
    public List<Branch> steps() {
      return steps;
    }
  }

  /** A guess, which is the whole hop, with the chain between the two blind guesses. */
  public record Guessed(Hop whole, Script steps) implements Line {}

  /** The lines that lead from one game to another wherever the hypotheses hold. */
  public record Branch(List<Term> hypotheses, GameForm from, GameForm to, Script script) {}

  /**
   * A hint, and the line that states it.
   *
   * @param query the query whose draws it couples; empty for an invariant
   */
  public record HintForm(Optional<String> query, Obj predicate, Site site) {
    @Override
    public String toString() {
      return (query.isEmpty() ? "the invariant" : "the coupling")
          + (site.line() < 0 ? "" : " of line " + site.line());
    }
  }

  /** What the author says of a hop. Only the search reads it. */
  public sealed interface Advice {
    /** Returns the hints, in the author's order. */
    default List<HintForm> hints() {
      return List.of();
    }

    /**
     * The author says nothing. If the hop only closes a chain, it is none when its games are one.
     */
    record None(boolean closing) implements Advice {}

    /** An abstraction, which maps one game's state to the other's. */
    record Mapped(boolean backward, Obj map, Optional<Obj> valuation) implements Advice {}

    /** Hints for an equivalence. */
    record Hinted(List<HintForm> hints) implements Advice {}

    /** An error term, with any hints. */
    record Within(BoundForm error, List<HintForm> hints) implements Advice {}

    /** The two sides of a reduction that bounds the bad event. */
    record UntilBad(GameForm witness, GameForm safe) implements Advice {}
  }
}
