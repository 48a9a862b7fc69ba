package dev.hopcheck.proof;

import dev.hopcheck.internal.game.Layer;
import dev.hopcheck.internal.proof.ConcreteDescriptions;
import dev.hopcheck.internal.proof.Derivations;
import dev.hopcheck.internal.proof.Theorems;
import dev.hopcheck.internal.value.Parameters;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The assumptions and lemmas that a chain may use, and the search for one that fits a hop. */
record Facts(List<Fact> facts, List<Claim<?>> assumptions) {
  static final Facts NONE = new Facts(List.of(), List.of());

  /** A claim, and what derives it. */
  record Fact(Claim<?> claim, Derivation derivation) {}

  Facts assuming(Claim<?> claim) {
    return with(new Fact(claim, new Derivation.Assumed(claim)), List.of(claim));
  }

  Facts using(Object theorem) {
    Proof<?> proof = Theorems.proofOf(theorem);
    Facts lemmas =
        new Facts(
            facts.stream().filter(fact -> fact.derivation() instanceof Derivation.Lemma).toList(),
            List.of());
    Function<Claim<?>, Optional<Derivation>> proved =
        claim -> lemmas.find(claim.left(), claim.right());
    Derivation premise =
        Derivations.substitute(
            proof.derivation(), assumed -> proved.apply(assumed.claim()).orElse(assumed));
    Derivation lemma = new Derivation.Lemma(Parameters.show(theorem), proof.claim(), premise);
    return with(
        new Fact(proof.claim(), lemma),
        proof.assumptions().stream().filter(claim -> proved.apply(claim).isEmpty()).toList());
  }

  private Facts with(Fact fact, List<Claim<?>> more) {
    return new Facts(
        Stream.concat(facts.stream(), Stream.of(fact)).toList(),
        Stream.concat(assumptions.stream(), more.stream()).toList());
  }

  /** Derives the hop without comparing what the games do, if their descriptions allow it. */
  Optional<Derivation> join(Game<?, ?> left, Game<?, ?> right) {
    return left.equals(right) ? Optional.of(new Derivation.Reflexive(left)) : find(left, right);
  }

  private Optional<Derivation> find(Game<?, ?> left, Game<?, ?> right) {
    return ConcreteDescriptions.INSTANCE
        .match(facts.stream().map(Fact::claim).toList(), left, right)
        .map(
            match -> {
              Fact fact = facts.get(match.index());
              Reducer reduction = Reducer.between(left, left.under(match.depth()));
              Derivation step =
                  match.depth() == 0
                      ? fact.derivation()
                      : new Derivation.Reduced(reduction, fact.claim(), fact.derivation());
              return match.forward() ? step : new Derivation.Symmetric(step);
            });
  }

  private static int sharedReductions(Game<?, ?> left, Game<?, ?> right) {
    int most = Math.min(left.layers().size(), right.layers().size()) - 1;
    int depth = 0;
    while (depth < most && left.layers().get(depth).equals(right.layers().get(depth))) {
      depth++;
    }
    return depth;
  }

  /** Says why a hop that looks like the use of an assumption is not one. */
  Optional<String> nearMiss(Game<?, ?> left, Game<?, ?> right) {
    for (Fact fact : facts) {
      Claim<?> claim = fact.claim();
      for (List<Game<?, ?>> ends : List.of(List.of(left, right), List.of(right, left))) {
        if (endsIn(ends.get(0), claim.left(), layer -> layer)
            && endsIn(ends.get(1), claim.right(), layer -> layer)) {
          return Optional.of(
              "The two sides apply different reductions to "
                  + claim
                  + ", so this hop is no use of it.");
        }
        if (endsIn(ends.get(0), claim.left(), Layer::type)
            && endsIn(ends.get(1), claim.right(), Layer::type)) {
          return Optional.of(
              claim + " is declared for other arguments than this hop's, so it does not apply.");
        }
      }
    }
    int depth = sharedReductions(left, right);
    return depth == 0
        ? Optional.empty()
        : Optional.of(
            "No assumption or lemma is declared between "
                + (left.under(depth) + " and " + right.under(depth))
                + "; add .assuming(...) or .using(...) before this hop.");
  }

  private static boolean endsIn(Game<?, ?> game, Game<?, ?> inner, Function<Layer, Object> aspect) {
    int depth = game.layers().size() - inner.layers().size();
    return depth >= 0
        && game.under(depth).layers().stream()
            .map(aspect)
            .toList()
            .equals(inner.layers().stream().map(aspect).toList());
  }
}
