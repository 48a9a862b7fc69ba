// Expect: never proved. Making a Thing initialises its interface, which throws.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record InterfaceInitialiser(int n) {
  interface Spec { int ask(); }
  static int zero() { return 0; }
  interface Base { int QUOTIENT = 1 / zero(); default int get() { return 0; } }
  static final class Thing implements Base {}
  @Oracle record Left(int n) implements Spec { public int ask() { return n < 50 ? 0 : new Thing().get(); } }
  @Oracle record Right(int n) implements Spec { public int ask() { return 0; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(InterfaceInitialiserGames.left(n), InterfaceInitialiserGames.right(n))).qed(); }
}
