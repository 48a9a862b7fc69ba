// Expect: never proved. No arguments meet the condition, and they are too many for the checker to find that out.
package noqueryamongmany;

import static noqueryamongmany.NoQueryAmongManyGames.*;

import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

@GameHop
record NoQueryAmongMany() {
  interface Spec { int get(Bits a, Bits b); }
  @Oracle record One() implements Spec { public int get(Bits a, Bits b) { return 1; } }
  @Oracle record Zero() implements Spec { public int get(Bits a, Bits b) { return 0; } }
  Proof<Spec> proof() {
    return Proof.of(Claim.of(one(), zero()).query(Spec::get, Domain.bits(64), Domain.bits(64), (a, b) -> a.length() != b.length())).qed();
  }
}
