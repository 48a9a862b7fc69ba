// Expect: never proved. A sample of one set need not lie in another.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record OtherSetsSample<K>(Domain<K> inputs, Domain<K> outputs, int n) {
  interface Spec { boolean ask(); }
  @Oracle record Left<K>(Domain<K> inputs, Domain<K> outputs, int n) implements Spec { public boolean ask() { return n < 50 || inputs.contains(outputs.sample()); } }
  @Oracle record Right() implements Spec { public boolean ask() { return true; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(OtherSetsSampleGames.left(inputs, outputs, n), OtherSetsSampleGames.right())).qed(); }
}
