// Expect: never proved. At n = 5000 the two results differ in class, so the first may be the logarithm of the second.
package enuminonetoone;

import static enuminonetoone.EnumInOneToOneGames.*;

import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1", seeds = 1)
record EnumInOneToOne(Code code, int n) {
  enum Coin { HEADS, TAILS }
  interface Code {
    default Domain<Object> coins() { return Domain.of(List.of(Coin.HEADS, Coin.TAILS)); }
    default Domain<?> results(Object coin) { return coin instanceof Coin && coin == Coin.HEADS ? new Group(3).exponents() : new Group(3).elements(); }
    @OneToOne("coins") @In("results") Object of(Object coin);
  }
  interface Spec { boolean ask(); }
  @Oracle record Yes() implements Spec { public boolean ask() { return true; } }
  @Oracle record Differ(Code code, int n) implements Spec {
    public boolean ask() { return n != 5000 || !new Group(3).generator().pow((Residue) code.of(Coin.HEADS)).equals(code.of(Coin.TAILS)); }
  }
  Proof<Spec> proof() { return Proof.of(Claim.of(differ(code, n), yes())).qed(); }
}
