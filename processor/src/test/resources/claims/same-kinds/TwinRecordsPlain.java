// Expect: never proved. The game compares two equal records with ==.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record TwinRecordsPlain() {
  interface Spec { boolean ask(); }
  record Size(int n) {}
  @Oracle record Both(Size a, Size b) implements Spec { public boolean ask() { return a == b; } }
  Size make() { int size = 1; return new Size(size); }
  Proof<Spec> proof() {
    Size one = make();
    return Proof.of(Claim.of(TwinRecordsPlainGames.both(one, one), TwinRecordsPlainGames.both(one, make()))).qed();
  }
}
