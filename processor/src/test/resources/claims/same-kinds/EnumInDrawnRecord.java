// Expect: never proved. At n = 5000 the constructor rejects every element of the function's outputs.
package enumindrawnrecord;

import static enumindrawnrecord.EnumInDrawnRecordGames.*;

import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1")
record EnumInDrawnRecord(int n) {
  enum Coin { HEADS, TAILS }
  record Tagged(Object tag, int size) {
    Tagged { if (tag instanceof Coin && size == 5000) throw new IllegalArgumentException(); }
  }
  interface Spec { boolean ask(); }
  @Oracle record Yes() implements Spec { public boolean ask() { return true; } }
  @Oracle static final class Drawn implements Spec {
    final RandomFunction<Bits, Tagged> f;
    Drawn(int n) { f = Sample.function(Domain.bits(1), Domain.records(Tagged.class, Domain.of(List.of(Coin.HEADS, Coin.TAILS)), Domain.of(List.of(n)))); }
    public boolean ask() { return f.apply(Bits.zeros(1)).size() > 0; }
  }
  Proof<Spec> proof() { return Proof.of(Claim.of(drawn(n), yes())).qed(); }
}
