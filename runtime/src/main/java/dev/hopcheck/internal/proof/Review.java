package dev.hopcheck.internal.proof;

import dev.hopcheck.internal.calculus.Calculus;
import dev.hopcheck.internal.game.Layer;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.proof.Bound;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Derivation;
import dev.hopcheck.proof.Hop;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.proof.Use;
import dev.hopcheck.runtime.Fraction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a proof object comes down to at one instance: if every obligation holds, so does the claim.
 *
 * @param hops each hop of the theorem, with what it derives
 * @param errors by its number, the error terms that a hop adds to the bound
 * @param error the sum of the error terms
 */
public record Review(
    List<Obligation> obligations,
    List<Occurrence> occurrences,
    List<Derivation.Labelled> hops,
    Map<String, Fraction> errors,
    Fraction error) {
  /** Stands for the proof as a whole, where a derivation has no labels. */
  public static final Hop WHOLE = new Hop("1", "", -1, List.of());

  /**
   * One use of an assumption, with the reductions on its path, outermost first.
   *
   * @param byFlag whether one of them guesses by its flag, and not as the adversary does
   */
  public record Occurrence(
      Claim<?> assumption, boolean reversed, List<Layer> path, boolean byFlag, Hop hop) {}

  /** Takes a proof through the {@link Calculus}. */
  public static Review of(Proof<?> proof) {
    Review found =
        new Review(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new HashMap<>(),
            errorOf(proof.derivation()));
    new Calculus<>(ConcreteRules.start(proof, found), proof.claim(), false)
        .derive(ConcreteRules.inference(proof.derivation()));
    Claim<?> claim = proof.claim();
    // Every hop that leaves an obligation runs its games.
    boolean alone = ConcreteDescriptions.INSTANCE.needsOwnRun(claim.left());
    if (alone
        || (found.obligations.isEmpty()
            && ConcreteDescriptions.INSTANCE.sameIfRun(claim.left(), claim.right()))) {
      Hop first = found.hops.isEmpty() ? WHOLE : found.hops.get(0).hop();
      found.obligations.add(
          new Obligation.Equivalence(
              new Obligation.Origin(first, List.of(), List.of()),
              new Derivation.Equivalent(
                  claim.left(),
                  alone ? claim.left() : claim.right(),
                  claim.bound(),
                  Optional.empty()),
              ProofInternals.OF.queries(claim),
              ProofInternals.OF.bounds(claim)));
    }
    return new Review(
        List.copyOf(found.obligations),
        List.copyOf(found.occurrences),
        List.copyOf(found.hops),
        Map.copyOf(found.errors),
        found.error);
  }

  /** Returns the sum of the error terms in a derivation. */
  public static Fraction errorOf(Derivation node) {
    if (node instanceof Derivation.Guessed guessed
        && ConcreteDescriptions.INSTANCE.endsInPerfectGuess(node.left())) {
      int choices = ConcreteDescriptions.INSTANCE.choices(node.left());
      return errorOf(guessed.premise()).times(Fraction.of(choices, 1));
    }
    return node instanceof Derivation.Near near
        ? ProofInternals.OF.terms(near.error()).error()
        : Derivations.premises(node).stream()
            .map(Review::errorOf)
            .reduce(Fraction.ZERO, Fraction::plus);
  }

  /** Returns one term for each directed assumption. */
  public List<Use> uses() {
    return Uses.gather(occurrences);
  }

  /** Returns why the proof does not support the bound that its author claims, if it does not. */
  public Optional<Refusal> objectionTo(Bound claimed) {
    return ClaimedBound.shortfall(ProofInternals.OF.terms(claimed), uses(), error)
        .map(
            needed ->
                new Refusal(
                    Tag.UNSUPPORTED_CLAIM,
                    "the claimed bound is " + claimed + ", but the proof needs " + needed,
                    ProofInternals.OF.terms(claimed).site().orElse(null)));
  }
}
