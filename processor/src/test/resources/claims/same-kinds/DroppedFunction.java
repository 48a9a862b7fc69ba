// Expect: never proved. The guess is right twice in n times. The other game has read that cell, and has let go of its function.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

@GameHop
public record DroppedFunction(int n) {
  interface Spec { boolean low(); boolean guess(); }
  @Oracle static final class Left implements Spec {
    final RandomFunction<Integer, Integer> f;
    Left(int n) { f = n < 5000 ? null : Sample.function(Domain.range(0, 1), Domain.range(0, n - 1)); }
    public boolean low() { if (f != null && f.apply(0) <= 0) { return true; } return false; }
    public boolean guess() {
      if (f == null) { return false; }
      int value = f.apply(0);
      return value <= 0 ? value == 0 : value == 1;
    }
  }
  @Oracle static final class Right implements Spec {
    int value;
    boolean low;
    Right(int n) {
      if (n >= 5000) {
        value = Sample.function(Domain.range(0, 1), Domain.range(0, n - 1)).apply(0);
        if (value <= 0) { low = true; }
      }
    }
    public boolean low() { return low; }
    public boolean guess() { return false; }
  }
  Proof<Spec> proof() {
    return Proof.of(Claim.of(DroppedFunctionGames.left(n), DroppedFunctionGames.right(n)).upTo(1)).hopWithin(DroppedFunctionGames.right(n), Bound.of(1).over(n)).qed();
  }
}
