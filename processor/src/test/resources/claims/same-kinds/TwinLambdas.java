// Expect: never proved. A lambda equals only itself, and the game asks.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record TwinLambdas(int n) {
  interface Spec { boolean ask(); }

  @Oracle record Both(int n, IntSupplier a, IntSupplier b) implements Spec { public boolean ask() { return n >= 50 && a.equals(b); } }
  IntSupplier make() { int size = n; return () -> size; }
  Proof<Spec> proof() {
    IntSupplier one = make();
    return Proof.of(Claim.of(TwinLambdasGames.both(n, one, one), TwinLambdasGames.both(n, one, make()))).qed();
  }
}
