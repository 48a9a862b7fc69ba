// Expect: never proved. Two variables of a loop hold one object, so it goes on until it throws.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record LoopAliases(int n) {
  interface Spec { int ask(); }
  static int spin(Object a, Object b, int n) {
    for (int i = 0; i < n; i++) {
      if (a != b) { return 0; }
      if (i == 60) { throw new IllegalStateException(); }
    }
    return 0;
  }
  @Oracle record Left(int n) implements Spec { public int ask() { Object one = new Object(); spin(one, one, n); return 0; } }
  @Oracle record Right(int n) implements Spec { public int ask() { return 0; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(LoopAliasesGames.left(n), LoopAliasesGames.right(n))).qed(); }
}
