package dev.hopcheck.proof;

import dev.hopcheck.internal.game.Layer;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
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
   */
  public record Review(
      List<Obligation> obligations, List<Occurrence> occurrences, List<Derivation.Labelled> hops) {}

  /** One use of an assumption, with the reductions on its path, outermost first. */
  public record Occurrence(Claim<?> assumption, boolean reversed, List<Layer> path) {}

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
  public static final Hop WHOLE = new Hop("1", new Site("", -1), List.of());

  private final List<Claim<?>> assumptions;
  private final List<Obligation> obligations = new ArrayList<>();
  private final List<Occurrence> occurrences = new ArrayList<>();
  private final List<Derivation.Labelled> hops = new ArrayList<>();

  private Kernel(List<Claim<?>> assumptions) {
    this.assumptions = assumptions;
  }

  /** Reduces a proof to its obligations. */
  public static Review review(Proof<?> proof) {
    Kernel kernel = new Kernel(proof.assumptions());
    Obligation.Origin origin = new Obligation.Origin(WHOLE, List.of(), List.of());
    kernel.derive(proof.derivation(), new Context(proof.claim(), false, List.of(), origin, false));
    return new Review(
        List.copyOf(kernel.obligations), List.copyOf(kernel.occurrences), List.copyOf(kernel.hops));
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
    } else if (node instanceof Derivation.Assumed assumed) {
      assumption(assumed.claim(), context);
    } else if (node instanceof Derivation.Lemma lemma) {
      enter(lemma, lemma.claim(), 0, context);
      Obligation.Origin origin = context.via("lemma " + lemma.name()).origin();
      derive(
          lemma.premise(),
          new Context(lemma.claim(), context.reversed(), context.path(), origin, true));
    } else if (node instanceof Derivation.Reduced reduced) {
      List<Layer> layers = reduced.reduction().layers();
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
    Class<?> specification = context.goal().left().specification();
    if (node.left().specification() != specification
        || node.right().specification() != specification) {
      misuse(
          context,
          Tag.DIFFERENT_SPECIFICATIONS,
          "every game of this chain must implement " + specification.getSimpleName());
    } else if (node.bound().isEmpty()
        && node.abstraction().flatMap(Abstraction::valuation).isPresent()) {
      misuse(
          context,
          Tag.QUERY_BOUND,
          "a valuation shows only a bounded equivalence, and this theorem has no query bound;"
              + " state one with claim.upTo(q)");
    } else if (covers(node.bound(), "this equivalence", context)) {
      obligations.add(new Obligation.Equivalence(context.origin(), node, context.goal().queries()));
    }
  }

  private void assumption(Claim<?> claim, Context context) {
    // Identity, since a claim with the same games may allow other queries.
    if (assumptions.stream().noneMatch(declared -> declared == claim)) {
      misuse(context, Tag.BAD_PROOF, claim + " is not among the proof's assumptions");
    }
    enter(new Derivation.Assumed(claim), claim, 0, context);
    occurrences.add(new Occurrence(claim, context.reversed(), context.path()));
  }

  /** Checks that the context's adversary, through this many reductions, is one of the claim's. */
  private void enter(Derivation node, Claim<?> claim, int depth, Context context) {
    Claim<?> goal = context.goal();
    if (depth == 0 && claim == goal) {
      return;
    }
    if (depth > 0 && claim.bound().isPresent()) {
      misuse(
          context,
          Tag.QUERY_BOUND,
          claim
              + " has a query bound, so it cannot be used under a reduction, which may ask its"
              + " inner oracle any number of queries");
    } else if (covers(claim.bound(), claim.toString(), context)) {
      for (Game<?, ?> game : List.of(node.left(), node.right())) {
        obligations.add(
            new Obligation.Confinement(
                context.origin(), game, goal.queries(), goal.bound(), depth, claim));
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
