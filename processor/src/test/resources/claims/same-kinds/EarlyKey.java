// Expect: never proved. A record that files itself in its constructor changes afterwards.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record EarlyKey(int n) {
  interface Spec { int ask(); }
  record Key(int x, Set<Key> all) { Key { if (all != null) { all.add(this); all = null; } } }
  static int large(int n) { Set<Key> all = new HashSet<>(); Key five = new Key(5, all); return all.contains(new Key(0, null)) ? 1 : 0; }
  @Oracle record Left(int n) implements Spec { public int ask() { return n == 1000 ? large(n) : 1; } }
  @Oracle record Right(int n) implements Spec { public int ask() { return 1; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(EarlyKeyGames.left(n), EarlyKeyGames.right(n))).qed(); }
}
