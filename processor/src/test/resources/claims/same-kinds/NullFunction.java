// Expect: never proved. computeIfAbsent throws on a null function, even at a key that is present.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record NullFunction(int n) {
  interface Spec { int ask(); }

  @Oracle record Left(int n) implements Spec { public int ask() { Map<Integer, Integer> m = new HashMap<>(); m.put(0, 0); return n < 50 ? 0 : m.computeIfAbsent(0, null); } }
  @Oracle record Right(int n) implements Spec { public int ask() { return 0; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(NullFunctionGames.left(n), NullFunctionGames.right(n))).qed(); }
}
