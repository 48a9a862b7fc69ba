// Expect: never proved. Two claims come from one lambda, and differ in what it has captured.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record CapturedCondition() {
  interface Inner { int ask(int a, int b); }
  interface Outer { int get(); }
  @Oracle record First() implements Inner { public int ask(int a, int b) { return a; } }
  @Oracle record Second() implements Inner { public int ask(int a, int b) { return b; } }
  @Reduction record Fixed(Inner inner) implements Outer { public int get() { return inner.ask(0, 1); } }
  static Claim<Inner> apart(int most) {
    return Claim.of(CapturedConditionGames.first(), CapturedConditionGames.second())
        .query(Inner::ask, Domain.range(0, 1), Domain.range(0, 1), (a, b) -> Math.abs(a - b) <= most);
  }
  Proof<Outer> proof() {
    var left = CapturedConditionGames.fixed(CapturedConditionGames.first());
    var right = CapturedConditionGames.fixed(CapturedConditionGames.second());
    return Proof.of(Claim.of(left, right)).assuming(apart(1)).qed(Bound.advantage(apart(0)));
  }
}
