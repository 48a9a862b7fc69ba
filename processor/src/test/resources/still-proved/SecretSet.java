// Expect: proved, by hiding the keys of a table.
package secretset;

import static secretset.SecretSetGames.*;
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "k = 3, q = 2")
record SecretSet(int k, int q) {
  interface Server { void issue(); boolean present(Bits token); }
  @Oracle static final class Real implements Server {
    final int k; final Set<Bits> live = new HashSet<>();
    Real(int k) { this.k = k; }
    public void issue() { live.add(Sample.bits(k)); }
    public boolean present(Bits token) { return live.contains(token); }
  }
  @Oracle record Shut() implements Server { public void issue() {} public boolean present(Bits token) { return false; } }
  Proof<Server> proof() {
    return Proof.of(Claim.of(real(k), shut()).query(Server::present, Domain.bits(k)).upTo(q))
        .hopWithin(shut(), Bound.of(q).times(q).over(Domain.bits(k))).qed();
  }
}
