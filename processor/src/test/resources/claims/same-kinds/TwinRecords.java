// Expect: never proved. The game compares two equal records with ==.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record TwinRecords(int n) {
  interface Spec { boolean ask(); }
  record Size(int n) {}
  @Oracle record Both(int n, Size a, Size b) implements Spec { public boolean ask() { return n >= 50 && a == b; } }
  Size make() { int size = n; return new Size(size); }
  Proof<Spec> proof() {
    Size one = make();
    return Proof.of(Claim.of(TwinRecordsGames.both(n, one, one), TwinRecordsGames.both(n, one, make()))).qed();
  }
}
