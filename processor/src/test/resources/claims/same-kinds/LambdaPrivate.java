// Expect: never proved. A private method is not overridden by a lambda of the same signature.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record LambdaPrivate(int n) {
  interface Spec { int ask(); }
  interface Base { private int get() { return 1; } default int viaPrivate() { return get(); } }
  interface Sub extends Base { int get(); }
  @Oracle record Left(int n) implements Spec { public int ask() { Sub sub = () -> 0; return n < 50 ? 0 : sub.viaPrivate(); } }
  @Oracle record Right(int n) implements Spec { public int ask() { return 0; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(LambdaPrivateGames.left(n), LambdaPrivateGames.right(n))).qed(); }
}
