// Expect: never proved. The JVM resolves the call to the private method, and that is out of reach.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record PrivateAboveDefault(int n) {
  interface Spec { int ask(); }
  interface Base { default int get() { return 0; } }
  static final class Thing extends Hidden implements Base {}
  @Oracle record Left(int n) implements Spec { public int ask() { return n < 50 ? 0 : new Thing().get(); } }
  @Oracle record Right(int n) implements Spec { public int ask() { return 0; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(PrivateAboveDefaultGames.left(n), PrivateAboveDefaultGames.right(n))).qed(); }
}

class Hidden { private int get() { return 0; } }
