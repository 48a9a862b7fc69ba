package cases;

import static cases.InferredMisusedGames.*;

import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

/** A proposed number must not decide the claim, nor differ between the engines. */
final class InferredMisused {
  interface Echo { int ask(int x); }

  @Oracle record Fixed(int answer) implements Echo {
    public int ask(int x) { return answer; }
  }

  @Reduction record Twice(Echo inner) implements Echo {
    public int ask(int x) { return inner.ask(x) & inner.ask(x); }
  }

  static Claim<Echo> inner() { return Claim.of(fixed(0), fixed(1)).query(Echo::ask, Domain.range(0, 1)); }

  static Claim<Echo> outer() { return Claim.of(twice(fixed(0)), twice(fixed(1))).query(Echo::ask, Domain.range(0, 1)); }

  @GameHop(sizes = "q = 1") record ChoosesClaim(@Range(min = 1, max = 1000) int q) {
    Proof<Echo> proof() {
      int asked = Proof.innerQueries(); // error
      return Proof.of(outer().upTo(asked > 5 ? 1 : q)).assuming(inner().upTo(asked)).qed();
    }
  }

  @GameHop(sizes = "q = 1") record ChangesParameter(@Range(min = 1, max = 1000) int q) {
    ChangesParameter { q++; }

    Proof<Echo> proof() {
      return Proof.of(outer().upTo(q)).assuming(inner().upTo(Proof.innerQueries())).qed(); // error
    }
  }

  @GameHop(sizes = "q = 1") record ChoosesHops(@Range(min = 1, max = 1000) int q) {
    Proof<Echo> proof() {
      int asked = Proof.innerQueries();
      var chain = Proof.of(outer().upTo(q)).assuming(inner().upTo(asked));
      return asked > 5 ? chain.qed() : chain.hop(twice(fixed(1))).qed();
    }
  }
}
