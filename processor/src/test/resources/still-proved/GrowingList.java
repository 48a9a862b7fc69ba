// Expect: proved.
package growinglist;

import static growinglist.GrowingListGames.*;
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "k = 1, q = 1..2")
record GrowingList(int k, int q) {
  interface Users { void create(); Optional<Bits> key(int user); }
  @Oracle static final class World implements Users {
    final int k; final List<Bits> keys = new ArrayList<>();
    World(int k, boolean unused) { this.k = k; }
    public void create() { keys.add(Sample.bits(k)); }
    public Optional<Bits> key(int user) { return user < keys.size() ? Optional.of(keys.get(user)) : Optional.empty(); }
  }
  Proof<Users> proof() { return Proof.of(Claim.of(world(k, true), world(k, false)).query(Users::key, Domain.range(0, q - 1)).upTo(q)).qed(); }
}
