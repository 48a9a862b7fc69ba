package dev.hopcheck.internal.proof;

import dev.hopcheck.internal.calculus.Calculus;
import dev.hopcheck.internal.calculus.Inference;
import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.internal.game.Layer;
import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Derivation;
import dev.hopcheck.proof.Game;
import dev.hopcheck.proof.Hop;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Fraction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Notes what the {@link Calculus} finds in a proof object, for the exhaustive checker. A detail is
 * the node of the proof object, or the words for a step of a hybrid.
 *
 * @param path the reductions that the walk has come through
 * @param byFlag whether one of them guesses by its flag
 * @param times the product of the choices of the guesses that the walk is in
 */
record ConcreteRules(
    Proof<?> proof,
    Review found,
    Obligation.Origin origin,
    List<Layer> path,
    boolean byFlag,
    boolean inLemma,
    int times)
    implements Calculus.Engine<Game<?, ?>, Claim<?>, Object> {

  static ConcreteRules start(Proof<?> proof, Review found) {
    return new ConcreteRules(
        proof,
        found,
        new Obligation.Origin(Review.WHOLE, List.of(), List.of()),
        List.of(),
        false,
        false,
        1);
  }

  /** Writes a proof object in the rules of the calculus. */
  static Inference<Game<?, ?>, Claim<?>, Object> inference(Derivation node) {
    List<Inference<Game<?, ?>, Claim<?>, Object>> premises = new ArrayList<>();
    Derivations.premises(node).forEach(premise -> premises.add(inference(premise)));
    if (node instanceof Derivation.Labelled) {
      return new Inference.Marked<>(node, premises.get(0));
    } else if (node instanceof Derivation.Symmetric) {
      return new Inference.Symmetric<>(premises.get(0));
    } else if (node instanceof Derivation.Transitive) {
      return new Inference.Sequence<>(premises.get(0).left(), premises.get(1).right(), premises);
    }
    Game<?, ?> left = node.left();
    Game<?, ?> right = node.right();
    if (node instanceof Derivation.Equivalent) {
      return new Inference.Equivalent<>(left, right, node);
    } else if (node instanceof Derivation.Near) {
      return new Inference.Near<>(left, right, node);
    } else if (node instanceof Derivation.UntilBad) {
      return new Inference.UntilBad<>(left, right, premises.get(0));
    } else if (node instanceof Derivation.Guessed) {
      return new Inference.Guessed<>(left, right, premises.get(0));
    } else if (node instanceof Derivation.Assumed assumed) {
      return new Inference.Assumed<>(left, right, assumed.claim());
    } else if (node instanceof Derivation.Lemma lemma) {
      return new Inference.Reduced<>(
          left, right, 0, lemma.claim(), new Inference.Marked<>(node, premises.get(0)));
    } else if (node instanceof Derivation.Reduced reduced) {
      int depth = ProofInternals.OF.layers(reduced.reduction()).size();
      return new Inference.Reduced<>(left, right, depth, reduced.inner(), premises.get(0));
    }
    // What is left is a hybrid argument, or reflexivity, which has no steps.
    for (int i = 0; i < premises.size(); i++) {
      premises.set(i, new Inference.Marked<>("step " + i + " of the hybrid", premises.get(i)));
    }
    return new Inference.Sequence<>(left, right, premises);
  }

  @Override
  public ConcreteDescriptions descriptions() {
    return ConcreteDescriptions.INSTANCE;
  }

  @Override
  public ConcreteRules within(Inference<Game<?, ?>, Claim<?>, Object> rule) {
    if (rule instanceof Inference.Reduced<?, ?, ?> reduced) {
      List<Layer> more = ProofInternals.OF.layers(rule.left()).subList(0, reduced.depth());
      return new ConcreteRules(proof, found, origin, plus(path, more), byFlag, inLemma, times);
    }
    if (!(rule instanceof Inference.Marked<?, ?, ?> marked)) {
      return new ConcreteRules(
          proof, found, origin, path, byFlag || rule instanceof Inference.UntilBad, inLemma, times);
    }
    if (marked.detail() instanceof Derivation.Lemma lemma) {
      return new ConcreteRules(
          proof, found, via("lemma " + lemma.name(), List.of()), path, byFlag, true, times);
    }
    if (!(marked.detail() instanceof Derivation.Labelled labelled)) {
      return at(via(marked.detail().toString(), List.of()));
    }
    Hop hop = labelled.hop();
    if (!inLemma) {
      found.hops().add(labelled);
    }
    List<String> trail =
        inLemma ? plus(origin.trail(), List.of("its hop " + hop.number())) : origin.trail();
    ConcreteRules inside =
        at(
            new Obligation.Origin(
                inLemma ? origin.hop() : hop, trail, hop.notes(), HintedNotes.hintsOf(hop)));
    if (!HintedNotes.hintsOf(hop).isEmpty()
        && !(labelled.premise() instanceof Derivation.Equivalent
            || labelled.premise() instanceof Derivation.Near)) {
      inside.refuse(Tag.BAD_PROOF, "only an equivalence, or a hop with an error term, takes hints");
    }
    return inside;
  }

  private ConcreteRules at(Obligation.Origin next) {
    return new ConcreteRules(proof, found, next, path, byFlag, inLemma, times);
  }

  private Obligation.Origin via(String step, List<String> notes) {
    return new Obligation.Origin(origin.hop(), plus(origin.trail(), List.of(step)), notes);
  }

  @Override
  public boolean declares(Claim<?> assumption) {
    return proof.assumptions().stream().anyMatch(declared -> declared == assumption);
  }

  @Override
  public void use(Claim<?> assumption, boolean reversed) {
    found
        .occurrences()
        .addAll(
            Collections.nCopies(
                times, new Review.Occurrence(assumption, reversed, path, byFlag, origin.hop())));
  }

  @Override
  public void equivalent(Inference.Equivalent<Game<?, ?>, Claim<?>, Object> rule, Claim<?> goal) {
    Derivation.Equivalent node = (Derivation.Equivalent) rule.detail();
    if (node.bound().isEmpty()
        && node.abstraction()
            .flatMap(one -> ProofInternals.OF.mapping(one).valuation())
            .isPresent()) {
      refuse(
          Tag.QUERY_BOUND,
          "a valuation shows only a bounded equivalence, and this theorem has no query bound"
              + " on all methods together; state one with claim.upTo(q)");
    } else if (covers(node.bound(), "this equivalence", goal)) {
      found
          .obligations()
          .add(
              new Obligation.Equivalence(
                  origin, node, ProofInternals.OF.queries(goal), ProofInternals.OF.bounds(goal)));
      hints(node, Fraction.ZERO, goal);
    }
  }

  @Override
  public void near(Inference.Near<Game<?, ?>, Claim<?>, Object> rule, Claim<?> goal) {
    Derivation.Near node = (Derivation.Near) rule.detail();
    ProofInternals.Terms error = ProofInternals.OF.terms(node.error());
    if (!error.shares().isEmpty()) {
      refuse(
          Tag.BAD_PROOF,
          "a hop's error term cannot hold an advantage; hop by the assumption, or use hopUntilBad");
    } else if (covers(node.bound(), "this hop", goal)) {
      found
          .obligations()
          .add(
              new Obligation.Closeness(
                  origin,
                  node.left(),
                  node.right(),
                  ProofInternals.OF.queries(goal),
                  ProofInternals.OF.bounds(goal),
                  error.error()));
      found
          .errors()
          .merge(origin.hop().number(), error.error().times(Fraction.of(times, 1)), Fraction::plus);
      hints(node, error.error(), goal);
    }
  }

  private void hints(Derivation node, Fraction error, Claim<?> goal) {
    List<StatedInvariant> invariants =
        origin.hints().stream()
            .flatMap(hint -> ProofInternals.OF.invariant(hint).stream())
            .toList();
    if (!invariants.isEmpty()) {
      found
          .obligations()
          .add(
              new Obligation.Invariance(
                  origin,
                  node.left(),
                  node.right(),
                  ProofInternals.OF.queries(goal),
                  ProofInternals.OF.bounds(goal),
                  error,
                  invariants));
    }
  }

  @Override
  public void alikeUntilBad(Game<?, ?> game, Game<?, ?> witness, int depth, Claim<?> goal) {
    alike(
        stopping(game, Integer.MAX_VALUE),
        stopping(witness, depth),
        "the games' agreement until bad",
        goal);
  }

  @Override
  public void neverBad(Game<?, ?> game, int depth, Claim<?> goal) {
    alike(stopping(game, depth), game, "the game in which bad must never happen", goal);
  }

  /** Returns the game that ends once one of its outermost layers has a flag set. */
  private static Game<?, ?> stopping(Game<?, ?> game, int depth) {
    List<Layer> layers = ProofInternals.OF.layers(game);
    return ProofInternals.OF.game(
        IntStream.range(0, layers.size())
            .mapToObj(i -> i < depth ? layers.get(i).untilBad() : layers.get(i))
            .toList());
  }

  private void alike(Game<?, ?> left, Game<?, ?> right, String step, Claim<?> goal) {
    if (!left.equals(right)) {
      Derivation.Equivalent node =
          new Derivation.Equivalent(left, right, goal.bound(), Optional.empty());
      found
          .obligations()
          .add(
              new Obligation.Equivalence(
                  via(step, List.of()),
                  node,
                  ProofInternals.OF.queries(goal),
                  ProofInternals.OF.bounds(goal)));
    }
  }

  @Override
  public void confined(Game<?, ?> game, int depth, Claim<?> inner, Claim<?> goal) {
    found
        .obligations()
        .add(
            new Obligation.Confinement(
                origin,
                game,
                ProofInternals.OF.queries(goal),
                ProofInternals.OF.bounds(goal),
                depth,
                inner));
  }

  @Override
  public void schematic(
      Inference.Schematic<Game<?, ?>, Claim<?>, Object> rule,
      Calculus<Game<?, ?>, Claim<?>, Object> walk) {
    throw new IllegalArgumentException("a proof object writes out every step");
  }

  @Override
  public void perChoice(
      Game<?, ?> game, Consumer<Calculus.Engine<Game<?, ?>, Claim<?>, Object>> walk) {
    int product = (int) Math.min((long) times * descriptions().choices(game), Integer.MAX_VALUE);
    Run.within(Limit.QUERIES, product);
    walk.accept(new ConcreteRules(proof, found, origin, path, byFlag, inLemma, product));
  }

  /** A node of a proof object may state a query bound of its own. */
  private boolean covers(OptionalInt bound, String what, Claim<?> goal) {
    boolean covers =
        bound.isEmpty() || goal.bound().stream().anyMatch(asked -> asked <= bound.getAsInt());
    if (!covers) {
      refuseBound(what, bound.getAsInt(), goal);
    }
    return covers;
  }

  @Override
  public void refuseBound(Claim<?> claim, Claim<?> goal) {
    QueryBounds<Integer> asked = ProofInternals.OF.bounds(goal);
    if (asked.byMethod().isEmpty() && ProofInternals.OF.bounds(claim).byMethod().isEmpty()) {
      refuseBound(claim.toString(), claim.bound().getAsInt(), goal);
    } else {
      refuse(
          Tag.QUERY_BOUND,
          (claim + " allows fewer queries than the theorem, which ")
              + (asked.isEmpty() ? "has no query bound" : "allows " + asked)
              + "; use that claim at higher bounds, or lower the theorem's");
    }
  }

  private void refuseBound(String what, int bound, Claim<?> goal) {
    refuse(
        Tag.QUERY_BOUND,
        (what + " has a query bound of " + bound + ", but the theorem ")
            + (goal.bound().isPresent() ? "allows " + goal.bound().getAsInt() : "has none")
            + "; bound the theorem with claim.upTo(q)");
  }

  @Override
  public void refuse(Tag tag, String message) {
    found.obligations().add(new Obligation.Misuse(origin, tag, message));
  }

  @Override
  public String describe(Game<?, ?> game) {
    return game.toString();
  }

  @Override
  public String nameOf(Claim<?> claim) {
    return claim.toString();
  }

  private static <T> List<T> plus(List<T> list, List<T> more) {
    return Stream.concat(list.stream(), more.stream()).toList();
  }
}
