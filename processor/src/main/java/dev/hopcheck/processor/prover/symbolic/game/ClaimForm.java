package dev.hopcheck.processor.prover.symbolic.game;

import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A claim whose games, domains and query bound are symbolic. */
public record ClaimForm(
    String name, GameForm left, GameForm right, List<Rule> rules, Optional<Term> bound) {
  /** One call of {@code Claim.query}. */
  public record Rule(Obj ask, List<Obj> domains, Optional<Obj> allowed) {}

  /** Returns whether the two are plainly the same claim, down to its queries and its bound. */
  public boolean isLike(ClaimForm other) {
    return bound.equals(other.bound)
        && hasQueriesOf(other)
        && Logic.and(left.sameAs(other.left), right.sameAs(other.right)).equals(Logic.TRUE);
  }

  public boolean hasQueriesOf(ClaimForm other) {
    return queries().equals(other.queries());
  }

  /** Returns the terms of its games, its queries and its bound. */
  public List<Term> terms() {
    List<Term> terms = new ArrayList<>(left.terms());
    terms.addAll(right.terms());
    queries().forEach(rule -> terms.addAll(rule.terms()));
    bound.ifPresent(terms::add);
    return terms;
  }

  private List<FlatValue> queries() {
    return rules.stream()
        .map(
            rule ->
                FlatValue.ofAnything(
                    Stream.of(List.of(rule.ask()), rule.domains(), rule.allowed().stream().toList())
                        .flatMap(List::stream)
                        .toList()))
        .toList();
  }
}
