// Expect: never proved. If K is Integer and the key is 0, the two cells are one.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record CellOfAnyType<K>(int n, CellOfAnyType.Scheme<K> scheme) {
  interface Spec { boolean ask(); }
  interface Scheme<K> { Domain<Object> things(); @Deterministic K key(); }
  @Oracle static final class Left<K> implements Spec {
    final Scheme<K> scheme;
    final RandomFunction<Object, Bits> f;
    Left(int n, Scheme<K> scheme) { this.scheme = scheme; f = n < 50 ? null : Sample.function(scheme.things(), Domain.bits(n)); }
    public boolean ask() {
      return f != null && scheme.things().contains(0) && scheme.things().contains(scheme.key()) && f.apply(0).equals(f.apply(scheme.key()));
    }
  }
  @Oracle record Right() implements Spec { public boolean ask() { return false; } }
  Proof<Spec> proof() {
    return Proof.of(Claim.of(CellOfAnyTypeGames.left(n, scheme), CellOfAnyTypeGames.right()).upTo(1)).hopWithin(CellOfAnyTypeGames.right(), Bound.of(1).over(Domain.bits(n))).qed();
  }
}
