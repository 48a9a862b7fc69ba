package dev.hopcheck.processor.prover.chain;

import dev.hopcheck.processor.prover.hop.Goal;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.search.Hint;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A chain of hops between symbolic games: the rules of the {@code Kernel}, and the recognition of
 * {@code Chain}, for all parameters at once. Two games count as the same only if they provably are.
 */
record Links(
    ClaimForm claim,
    List<Fact> facts,
    Origin origin,
    GameForm current,
    int hops,
    Duties reading,
    List<Stage> stages) {
  /** A claim that hops may use, and what one use of it comes down to. */
  record Fact(ClaimForm claim, Duties reading, Optional<Obj> lemma) {
    boolean isLemma() {
      return lemma.isPresent();
    }
  }

  /** A fact that joins two games under this many reductions, and what that use comes down to. */
  record Match(Fact fact, int depth, boolean forward, Duties reading) {}

  /** Where a chain began. Each beginning has an object of its own. */
  static final class Origin {
    final String prefix;

    Origin(String prefix) {
      this.prefix = prefix;
    }
  }

  static Links start(ClaimForm claim) {
    return new Links(claim, List.of(), new Origin(""), claim.left(), 0, Duties.NOTHING, List.of());
  }

  Links assuming(ClaimForm assumption) {
    return with(
        new Fact(
            assumption,
            new Duties(List.of(), List.of(new Duties.Use(assumption, false, Ints.ONE))),
            Optional.empty()));
  }

  /**
   * Adds a finished chain as a lemma. Earlier lemmas stand in for the assumptions that they prove.
   */
  Links using(Obj theorem, Links lemma, SymbolicPath path) {
    List<Fact> lemmas = facts.stream().filter(Fact::isLemma).toList();
    Duties all = new Duties(lemma.reading.duties(), List.of(), lemma.reading.error());
    for (Duties.Use use : lemma.reading.uses()) {
      ClaimForm assumed = use.assumption();
      all =
          all.plus(
              find(lemmas, assumed.left(), assumed.right(), assumed, path)
                  .map(proved -> proved.reading().reversed(use.reversed()).times(use.count()))
                  .orElse(new Duties(List.of(), List.of(use))));
    }
    return with(new Fact(lemma.claim, all, Optional.of(theorem)));
  }

  private Links with(Fact fact) {
    return new Links(
        claim,
        Stream.concat(facts.stream(), Stream.of(fact)).toList(),
        origin,
        current,
        hops,
        reading,
        stages);
  }

  Links hop(GameForm next, Optional<Hint> hint, SymbolicPath path) {
    requireSpecification(next);
    boolean same = hint.isEmpty() && path.proves(current.sameAs(next));
    Optional<Match> match =
        same || hint.isPresent() ? Optional.empty() : find(facts, current, next, claim, path);
    Optional<Duties> known = same ? Optional.of(Duties.NOTHING) : match.map(Match::reading);
    Duties step = known.orElseGet(() -> Duties.of(new Goal.Equivalent(current, next, claim, hint)));
    return single(next, step, match, hint, Optional.empty());
  }

  Links hopWithin(GameForm next, BoundForm bound) {
    requireSpecification(next);
    if (claim.bound().isEmpty() || !bound.shares().isEmpty()) {
      throw new Stop("an error term needs a query bound, and cannot hold an advantage");
    }
    Duties step =
        Duties.of(new Goal.Near(current, next, claim, bound.error()))
            .plus(new Duties(List.of(), List.of(), bound.error()));
    return single(next, step, Optional.empty(), Optional.empty(), Optional.empty());
  }

  Links hopUntilBad(GameForm next, GameForm witness, GameForm safe, SymbolicPath path) {
    List.of(next, witness, safe).forEach(this::requireSpecification);
    Match match =
        find(facts, witness, safe, claim, path)
            .filter(found -> found.depth() > 0)
            .orElseThrow(
                () ->
                    new Stop(
                        "the bad event is not bounded by one reduction on both sides of an assumption or a lemma"));
    Duties step =
        Duties.of(
            new Goal.UntilBad(current, witness, match.depth(), claim),
            new Goal.UntilBad(next, witness, match.depth(), claim),
            new Goal.NeverBad(safe, match.depth(), claim));
    return single(
        next,
        step.plus(match.reading()),
        Optional.of(match),
        Optional.empty(),
        Optional.of(witness));
  }

  private void requireSpecification(GameForm game) {
    if (!game.specification().equals(claim.left().specification())) {
      throw new Stop("the games of a chain have different specifications");
    }
  }

  private Links single(
      GameForm next,
      Duties step,
      Optional<Match> match,
      Optional<Hint> hint,
      Optional<GameForm> witness) {
    return then(
        next,
        step.plus(Duties.of(new Goal.Holds(Logic.TRUE, ""))).onHop(nextNumber()),
        new Stage.Single(nextNumber(), current, next, match, hint, step.error(), witness));
  }

  Links close(GameForm end, SymbolicPath path) {
    return hops > 0 && path.proves(current.sameAs(end)) ? this : hop(end, Optional.empty(), path);
  }

  Links then(GameForm next, Duties more, Stage stage) {
    return new Links(
        claim,
        facts,
        origin,
        next,
        hops + 1,
        reading.plus(more),
        Stream.concat(stages.stream(), Stream.of(stage)).toList());
  }

  /** Starts the chain of a hybrid's step. */
  Links stepFrom(GameForm game) {
    return new Links(
        claim, facts, new Origin(nextNumber() + "."), game, 0, Duties.NOTHING, List.of());
  }

  String nextNumber() {
    return origin.prefix + (hops + 1);
  }

  private static Optional<Match> find(
      List<Fact> facts, GameForm left, GameForm right, ClaimForm context, SymbolicPath path) {
    int most = Math.min(left.layers().size(), right.layers().size());
    for (int depth = 0; depth < most; depth++) {
      GameForm a = left.under(depth);
      GameForm b = right.under(depth);
      for (Fact fact : facts) {
        ClaimForm inner = fact.claim();
        boolean forward = path.proves(Logic.and(inner.left().sameAs(a), inner.right().sameAs(b)));
        if (forward || path.proves(Logic.and(inner.left().sameAs(b), inner.right().sameAs(a)))) {
          return Optional.of(
              new Match(
                  fact,
                  depth,
                  forward,
                  enter(left, right, depth, inner, context)
                      .plus(fact.reading().reversed(!forward))));
        }
      }
      if (!path.proves(left.layers().get(depth).sameAs(right.layers().get(depth)))) {
        break;
      }
    }
    return Optional.empty();
  }

  /**
   * The context's adversary, through the reductions, must be one that the inner claim speaks of.
   */
  private static Duties enter(
      GameForm left, GameForm right, int depth, ClaimForm inner, ClaimForm context) {
    String name = Names.of(inner);
    // Under a reduction, the goals count the inner queries.
    Term covered =
        inner.bound().isEmpty() || depth > 0
            ? Logic.TRUE
            : context.bound().isEmpty()
                ? Logic.FALSE
                : Ints.atMost(context.bound().get(), inner.bound().get());
    return Duties.of(
        new Goal.Holds(covered, "the query bound of " + name + " may be too low"),
        new Goal.Confined(left, context, depth, inner, name),
        new Goal.Confined(right, context, depth, inner, name));
  }
}
