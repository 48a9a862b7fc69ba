// Expect: never proved. Making a lambda initialises its interface, which throws.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record LambdaInitialiser(int n) {
  interface Spec { int ask(); }
  static int zero() { return 0; }
  interface Base { int QUOTIENT = 1 / zero(); int get(); default int twice() { return 2 * get(); } }
  @Oracle record Left(int n) implements Spec { public int ask() { if (n < 50) { return 0; } Base base = () -> 0; return base.get(); } }
  @Oracle record Right(int n) implements Spec { public int ask() { return 0; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(LambdaInitialiserGames.left(n), LambdaInitialiserGames.right(n))).qed(); }
}
