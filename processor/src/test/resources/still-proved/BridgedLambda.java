import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record BridgedLambda(int n) {
  interface Spec { int ask(); }
  interface Any { Object get(); }
  interface Whole { Integer get(); }
  interface Both extends Any, Whole {}
  @Oracle record Left(int n) implements Spec { public int ask() { Both both = () -> n; return both.get(); } }
  @Oracle record Right(int n) implements Spec { public int ask() { return n; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(BridgedLambdaGames.left(n), BridgedLambdaGames.right(n))).qed(); }
}
