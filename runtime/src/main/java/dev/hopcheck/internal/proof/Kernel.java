package dev.hopcheck.internal.proof;

import dev.hopcheck.internal.game.Layer;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.proof.Bound;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Derivation;
import dev.hopcheck.proof.Game;
import dev.hopcheck.proof.Hop;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.proof.Use;
import dev.hopcheck.runtime.Fraction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The only code that accepts a proof object. It checks that the rules fit together, and returns
 * what is left for an engine: if every obligation holds, then so does the claim.
 */
public final class Kernel {
  /**
   * What a proof comes down to.
   *
   * @param hops each hop of the theorem, with what it derives
   * @param error the sum of the error terms
   */
  public record Review(
      List<Obligation> obligations,
      List<Occurrence> occurrences,
      List<Derivation.Labelled> hops,
      Fraction error) {
    /** Returns one term for each directed assumption. */
    public List<Use> uses() {
      return Uses.gather(occurrences);
    }

    /** Returns why the proof does not support the bound that its author claims, if it does not. */
    public Optional<Refusal> objectionTo(Bound claimed) {
      return Claimed.shortfall(Inside.OF.terms(claimed), uses(), error)
          .map(
              needed ->
                  new Refusal(
                      Tag.UNSUPPORTED_CLAIM,
                      "the claimed bound is " + claimed + ", but the proof needs " + needed,
                      Inside.OF.terms(claimed).site().orElse(null)));
    }
  }

  /**
   * One use of an assumption, with the reductions on its path, outermost first.
   *
   * @param byFlag whether one of them guesses by its flag, and not as the adversary does
   */
  public record Occurrence(
      Claim<?> assumption, boolean reversed, List<Layer> path, boolean byFlag, Hop hop) {}

  /** Where the walk is. The adversary there is that of {@code goal}. */
  private record Context(
      Claim<?> goal,
      boolean reversed,
      List<Layer> path,
      Obligation.Origin origin,
      boolean inLemma) {
    Context at(Obligation.Origin next) {
      return new Context(goal, reversed, path, next, inLemma);
    }

    Context via(String step) {
      return at(
          new Obligation.Origin(origin.hop(), plus(origin.trail(), List.of(step)), List.of()));
    }
  }

  /** Stands for the proof as a whole, where a derivation has no labels. */
  public static final Hop WHOLE = new Hop("1", "", -1, List.of());

  private final List<Claim<?>> assumptions;
  private final List<Obligation> obligations = new ArrayList<>();
  private final List<Occurrence> occurrences = new ArrayList<>();
  private final List<Derivation.Labelled> hops = new ArrayList<>();

  private int underFlags;

  private Kernel(List<Claim<?>> assumptions) {
    this.assumptions = assumptions;
  }

  /** Reduces a proof to its obligations. */
  public static Review review(Proof<?> proof) {
    Kernel kernel = new Kernel(proof.assumptions());
    Obligation.Origin origin = new Obligation.Origin(WHOLE, List.of(), List.of());
    kernel.derive(proof.derivation(), new Context(proof.claim(), false, List.of(), origin, false));
    return new Review(
        List.copyOf(kernel.obligations),
        List.copyOf(kernel.occurrences),
        List.copyOf(kernel.hops),
        errorOf(proof.derivation()));
  }

  /** Returns the sum of the error terms in a derivation. */
  public static Fraction errorOf(Derivation node) {
    return node instanceof Derivation.Near near
        ? Inside.OF.terms(near.error()).error()
        : Derivations.premises(node).stream()
            .map(Kernel::errorOf)
            .reduce(Fraction.ZERO, Fraction::plus);
  }

  /** Checks that the derivation joins the two games of the context's goal. */
  private void derive(Derivation derivation, Context context) {
    meet(context.goal().left(), derivation.left(), context);
    visit(derivation, context);
    meet(derivation.right(), context.goal().right(), context);
  }

  private void visit(Derivation node, Context context) {
    if (node instanceof Derivation.Equivalent equivalent) {
      equivalence(equivalent, context);
    } else if (node instanceof Derivation.Near near) {
      closeness(near, context);
    } else if (node instanceof Derivation.UntilBad untilBad) {
      untilBad(untilBad, context);
    } else if (node instanceof Derivation.Assumed assumed) {
      assumption(assumed.claim(), context);
    } else if (node instanceof Derivation.Lemma lemma) {
      enter(lemma, lemma.claim(), 0, context);
      Obligation.Origin origin = context.via("lemma " + lemma.name()).origin();
      derive(
          lemma.premise(),
          new Context(lemma.claim(), context.reversed(), context.path(), origin, true));
    } else if (node instanceof Derivation.Reduced reduced) {
      List<Layer> layers = Inside.OF.layers(reduced.reduction());
      enter(reduced, reduced.inner(), layers.size(), context);
      List<Layer> path = plus(context.path(), layers);
      derive(
          reduced.premise(),
          new Context(
              reduced.inner(), context.reversed(), path, context.origin(), context.inLemma()));
    } else if (node instanceof Derivation.Symmetric symmetric) {
      visit(
          symmetric.premise(),
          new Context(
              context.goal(),
              !context.reversed(),
              context.path(),
              context.origin(),
              context.inLemma()));
    } else if (node instanceof Derivation.Transitive transitive) {
      visit(transitive.first(), context);
      meet(transitive.first().right(), transitive.second().left(), context);
      visit(transitive.second(), context);
    } else if (node instanceof Derivation.LongSequence sequence) {
      Game<?, ?> reached = sequence.left();
      for (int i = 0; i < sequence.steps().size(); i++) {
        Derivation step = sequence.steps().get(i);
        meet(reached, step.left(), context);
        visit(step, context.via("step " + i + " of the hybrid"));
        reached = step.right();
      }
    } else if (node instanceof Derivation.Labelled labelled) {
      visit(labelled.premise(), label(labelled, context));
    } else if (!(node instanceof Derivation.Reflexive)) {
      throw new AssertionError(node);
    }
  }

  private void equivalence(Derivation.Equivalent node, Context context) {
    if (!answersTheQueries(node, context)) {
      return;
    }
    if (node.bound().isEmpty()
        && node.abstraction().flatMap(one -> Inside.OF.mapping(one).valuation()).isPresent()) {
      misuse(
          context,
          Tag.QUERY_BOUND,
          "a valuation shows only a bounded equivalence, and this theorem has no query bound;"
              + " state one with claim.upTo(q)");
    } else if (covers(node.bound(), "this equivalence", context)) {
      obligations.add(
          new Obligation.Equivalence(context.origin(), node, Inside.OF.queries(context.goal())));
    }
  }

  private void closeness(Derivation.Near node, Context context) {
    OptionalInt asked = context.goal().bound();
    if (!Inside.OF.terms(node.error()).shares().isEmpty()) {
      misuse(
          context,
          Tag.BAD_PROOF,
          "a hop's error term cannot hold an advantage; hop by the assumption, or use hopUntilBad");
    } else if (asked.isEmpty()) {
      misuse(
          context,
          Tag.QUERY_BOUND,
          "an error term is for a number of queries, and this theorem has no query bound; state one with claim.upTo(q)");
    } else if (answersTheQueries(node, context) && covers(node.bound(), "this hop", context)) {

      obligations.add(
          new Obligation.Closeness(
              context.origin(),
              node.left(),
              node.right(),
              Inside.OF.queries(context.goal()),
              asked.getAsInt(),
              Inside.OF.terms(node.error()).error()));
    }
  }

  /**
   * Both games agree with the witness up to its bad event, so they differ by no more than that
   * event's probability. The reduction sees its own flags, and only those count.
   */
  private void untilBad(Derivation.UntilBad node, Context context) {
    Derivation premise = node.premise();
    Derivation rule = premise instanceof Derivation.Symmetric turned ? turned.premise() : premise;
    if (!(rule instanceof Derivation.Reduced reduced)) {
      misuse(
          context,
          Tag.BAD_PROOF,
          "a bad event is bounded by one reduction on both sides of an assumption or a lemma");
      return;
    }
    int depth = Inside.OF.layers(reduced.reduction()).size();
    Game<?, ?> witness = stopping(premise.left(), depth);
    for (Game<?, ?> game : List.of(node.left(), node.right())) {
      alike(
          stopping(game, Integer.MAX_VALUE),
          witness,
          context.via("the games' agreement until bad"));
    }
    alike(
        stopping(premise.right(), depth),
        premise.right(),
        context.via("the game in which bad must never happen"));
    underFlags++;
    visit(premise, context);
    underFlags--;
  }

  /** Returns the game that ends once one of its outermost layers has a flag set. */
  private static Game<?, ?> stopping(Game<?, ?> game, int depth) {
    List<Layer> layers = Inside.OF.layers(game);
    return Inside.OF.game(
        IntStream.range(0, layers.size())
            .mapToObj(i -> i < depth ? layers.get(i).untilBad() : layers.get(i))
            .toList());
  }

  private void alike(Game<?, ?> left, Game<?, ?> right, Context context) {
    if (!left.equals(right)) {
      equivalence(
          new Derivation.Equivalent(left, right, context.goal().bound(), Optional.empty()),
          context);
    }
  }

  private boolean answersTheQueries(Derivation node, Context context) {
    Class<?> specification = context.goal().left().specification();
    if (node.left().specification() == specification
        && node.right().specification() == specification) {
      return true;
    }
    misuse(
        context,
        Tag.DIFFERENT_SPECIFICATIONS,
        "every game of this chain must implement " + specification.getSimpleName());
    return false;
  }

  private void assumption(Claim<?> claim, Context context) {
    // Identity, since a claim with the same games may allow other queries.
    if (assumptions.stream().noneMatch(declared -> declared == claim)) {
      misuse(context, Tag.BAD_PROOF, claim + " is not among the proof's assumptions");
    }
    enter(new Derivation.Assumed(claim), claim, 0, context);
    occurrences.add(
        new Occurrence(
            claim, context.reversed(), context.path(), underFlags > 0, context.origin().hop()));
  }

  /** Checks that the context's adversary, through this many reductions, is one of the claim's. */
  private void enter(Derivation node, Claim<?> claim, int depth, Context context) {
    Claim<?> goal = context.goal();
    if (depth == 0 && claim == goal) {
      return;
    }
    // Under a reduction, the engines count the inner queries.
    if (depth > 0 || covers(claim.bound(), claim.toString(), context)) {
      for (Game<?, ?> game : List.of(node.left(), node.right())) {
        obligations.add(
            new Obligation.Confinement(
                context.origin(), game, Inside.OF.queries(goal), goal.bound(), depth, claim));
      }
    }
  }

  private boolean covers(OptionalInt bound, String what, Context context) {
    OptionalInt needed = context.goal().bound();
    if (bound.isEmpty() || (needed.isPresent() && needed.getAsInt() <= bound.getAsInt())) {
      return true;
    }
    misuse(
        context,
        Tag.QUERY_BOUND,
        (what + " has a query bound of " + bound.getAsInt() + ", but the theorem ")
            + (needed.isPresent() ? "allows " + needed.getAsInt() : "has none")
            + "; bound the theorem with claim.upTo(q)");
    return false;
  }

  private void meet(Game<?, ?> reached, Game<?, ?> next, Context context) {
    if (!reached.equals(next)) {
      misuse(context, Tag.WRONG_END, "nothing leads from " + reached + " to " + next);
    }
  }

  private Context label(Derivation.Labelled labelled, Context context) {
    Hop hop = labelled.hop();
    Obligation.Origin origin = context.origin();
    if (context.inLemma()) {
      List<String> trail = plus(origin.trail(), List.of("its hop " + hop.number()));
      return context.at(new Obligation.Origin(origin.hop(), trail, hop.notes()));
    }
    hops.add(labelled);
    return context.at(new Obligation.Origin(hop, origin.trail(), hop.notes()));
  }

  private void misuse(Context context, Tag tag, String message) {
    obligations.add(new Obligation.Misuse(context.origin(), tag, message));
  }

  private static <T> List<T> plus(List<T> list, List<T> more) {
    return Stream.concat(list.stream(), more.stream()).toList();
  }
}
