// Expect: never proved. What First.VALUE is depends on which class is initialised first.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record InitialiserOrder(int n) {
  interface Spec { int ask(); }
  static final class First { static final int VALUE = Second.VALUE; static int five() { return 5; } }
  static final class Second { static final int VALUE = First.five(); }
  @Oracle record Left(int n) implements Spec { public int ask() { return n < 50 ? 5 : First.VALUE; } }
  @Oracle record Right(int n) implements Spec { public int ask() { return n < 50 ? 5 : 0 * Second.VALUE + First.VALUE; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(InitialiserOrderGames.left(n), InitialiserOrderGames.right(n))).qed(); }
}
