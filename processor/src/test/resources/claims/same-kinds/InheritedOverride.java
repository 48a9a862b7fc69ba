// Expect: never proved. The override of a default method comes from a superclass.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record InheritedOverride() {
  interface Spec { int ask(); default int twice() { return 2 * ask(); } }
  static class Base { public int twice() { return 1; } }
  @Oracle static final class Left extends Base implements Spec { public int ask() { return 0; } }
  @Oracle record Right() implements Spec { public int ask() { return 0; } }
  Proof<Spec> proof() {
    return Proof.of(Claim.of(InheritedOverrideGames.left(), InheritedOverrideGames.right())).qed();
  }
}
