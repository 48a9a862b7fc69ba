// Expect: proved, by hiding the keys of a table.
package hiddencollision;

import static hiddencollision.HiddenCollisionGames.*;
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "k = 1..2, q = 2")
record HiddenCollision(int k, int q) {
  interface Watch { boolean clashes(Bits l, Bits r); }
  @Oracle static final class Real implements Watch {
    final RandomFunction<Bits, Bits> f; final Set<Pair<Bits, Bits>> asked = new HashSet<>(); final Set<Bits> seen = new HashSet<>();
    Real(int k) { f = Sample.function(Domain.bits(k), Domain.bits(k)); }
    public boolean clashes(Bits l, Bits r) { return asked.add(new Pair<>(l, r)) && !seen.add(l.xor(f.apply(r))); }
  }
  @Oracle record Never() implements Watch { public boolean clashes(Bits l, Bits r) { return false; } }
  Proof<Watch> proof() {
    var B = Domain.bits(k);
    return Proof.of(Claim.of(real(k), never()).query(Watch::clashes, B, B).upTo(q)).hopWithin(never(), Bound.birthday(q, B)).qed();
  }
}
