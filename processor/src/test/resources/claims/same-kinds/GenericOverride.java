// Expect: never proved. A narrower interface overrides a generic default method.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record GenericOverride() {
  interface Spec<T> { int ask(); default int peek(T at) { return 0; } }
  interface Leaky extends Spec<Boolean> { default int peek(Boolean at) { return 1; } }
  @Oracle(Spec.class) record Left() implements Leaky { public int ask() { return 0; } }
  @Oracle record Right() implements Spec<Boolean> { public int ask() { return 0; } }
  Proof<Spec<Boolean>> proof() {
    return Proof.of(Claim.of(GenericOverrideGames.left(), GenericOverrideGames.right())).qed();
  }
}
