package dev.hopcheck.processor.prover.symbolic.game;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A claim whose games, domains and query bounds are symbolic. */
public record ClaimForm(
    String name, GameForm left, GameForm right, List<Rule> rules, QueryBounds<Term> bounds) {
  public ClaimForm {
    rules = List.copyOf(rules);
  }

  /** One call of {@code Claim.query}. */
  public record Rule(Obj ask, List<Obj> domains, Optional<Obj> allowed) {
    List<Obj> parts() {
      return Stream.of(List.of(ask), domains, allowed.stream().toList())
          .flatMap(List::stream)
          .toList();
    }
  }

  /** Returns whether the code of its games, or of its queries' rules, can reach a count. */
  public boolean givesCodeACount() {
    return Stream.concat(left.layers().stream(), right.layers().stream())
            .anyMatch(layer -> Values.holdCount(layer.arguments()))
        || rules.stream().anyMatch(rule -> Values.holdCount(rule.parts()));
  }

  /** Returns the terms of its games, its queries and its bounds. */
  public List<Term> terms() {
    List<Term> terms = new ArrayList<>(left.terms());
    terms.addAll(right.terms());
    rules.forEach(rule -> terms.addAll(Values.terms(rule.parts())));
    terms.addAll(bounds.most().values());
    return terms;
  }
}
