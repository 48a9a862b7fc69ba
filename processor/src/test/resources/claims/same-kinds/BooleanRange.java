// Expect: never proved. A range on a boolean component would hide the answer to true.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record BooleanRange(int n) {
  record Flag<T>(@Range(min = 0, max = 0) boolean set) { Flag(boolean set) { this.set = set; } public boolean set() { return set; } }
  interface Spec { boolean ask(Flag<Bits> flag); }
  @Oracle record Left(int n) implements Spec { public boolean ask(Flag<Bits> flag) { return n > 50 && flag.set(); } }
  @Oracle record Right() implements Spec { public boolean ask(Flag<Bits> flag) { return false; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(BooleanRangeGames.left(n), BooleanRangeGames.right())).qed(); }
}
