// Expect: never proved. The games differ on every query, and the arguments are too many to see that none meets the condition.
package conditionnevermet;

import static conditionnevermet.ConditionNeverMetGames.*;

import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

@GameHop(sizes = "n = 1")
record ConditionNeverMet(int n) {
  interface Spec { boolean ask(Bits a, Bits b); }
  @Oracle record Says(boolean answer) implements Spec { public boolean ask(Bits a, Bits b) { return answer; } }
  Proof<Spec> proof() {
    return Proof.of(Claim.of(says(true), says(false)).query(Spec::ask, Domain.bits(64), Domain.bits(64), (a, b) -> a.length() != b.length())).qed();
  }
}
