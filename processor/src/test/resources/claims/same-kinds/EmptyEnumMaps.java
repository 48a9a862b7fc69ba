// Expect: never proved. Two empty maps differ in the keys that they take.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record EmptyEnumMaps() {
  interface Spec { void set(boolean b); boolean ask(); }
  enum A { X } enum B { Y }
  @Oracle static final class Left implements Spec {
    EnumMap<?, Integer> map = new EnumMap<>(A.class);
    public void set(boolean b) { map = b ? new EnumMap<A, Integer>(A.class) : new EnumMap<B, Integer>(B.class); }
    public boolean ask() { try { @SuppressWarnings("unchecked") Map<Object, Integer> copy = (Map<Object, Integer>) (Map<?, ?>) map.clone(); copy.put(A.X, 1); return true; } catch (ClassCastException e) { return false; } }
  }
  @Oracle record Right() implements Spec { public void set(boolean b) {} public boolean ask() { return true; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(EmptyEnumMapsGames.left(), EmptyEnumMapsGames.right())).qed(); }
}
