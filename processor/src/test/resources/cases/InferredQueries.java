package cases;

import static cases.InferredQueriesGames.*;

import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

/** Theorems that leave a query bound to the prover. */
final class InferredQueries {
  interface Alarm { boolean rings(); }

  @Oracle record Rare(int n) implements Alarm {
    public boolean rings() { return Sample.below(n) == 0; }
  }

  @Oracle record Never() implements Alarm {
    public boolean rings() { return false; }
  }

  @Reduction record Twice(Alarm inner) implements Alarm {
    public boolean rings() { return inner.rings() | inner.rings(); }
  }

  @GameHop(sizes = "n = 3, q = 1") record Union(int n, int q) {
    Proof<Alarm> proof() {
      return Proof.of(Claim.of(rare(n), never()).upTo(q)).hopWithin(never(), Bound.of(q).over(n)).qed();
    }
  }

  @GameHop(sizes = "n = 5, q = 1..2") record Lemma(int n, int q) {
    Proof<Alarm> proof() {
      int asked = Proof.innerQueries();
      return Proof.of(Claim.of(twice(rare(n)), twice(never())).upTo(q))
          .using(new Union(n, asked))
          .qed(Bound.of(asked).over(n));
    }
  }

  @GameHop(sizes = "n = 5, q = 1") record Nested(int n, @Range(min = 1, max = 1000) int q) {
    Proof<Alarm> proof() {
      return Proof.of(Claim.of(twice(twice(rare(n))), twice(twice(never()))).upTo(q))
          .using(new Lemma(n, Proof.innerQueries()))
          .qed();
    }
  }

  @GameHop record Assumed() {
    Proof<Alarm> proof() {
      return Proof.of(Claim.of(twice(rare(3)), twice(never())).upTo(2))
          .assuming(Claim.of(rare(3), never()).upTo("rings", Proof.innerQueries()))
          .qed();
    }
  }

  @GameHop(sizes = "n = 5") record Unbounded(int n) {
    Proof<Alarm> proof() {
      return Proof.of(Claim.of(twice(rare(n)), twice(never())))
          .using(new Union(n, Proof.innerQueries())) // error
          .qed();
    }
  }
}
