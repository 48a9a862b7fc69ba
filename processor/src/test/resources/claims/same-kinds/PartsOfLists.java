// Expect: never proved. Only one of the two lists can be asked for null.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record PartsOfLists() {
  interface Spec { void set(boolean b); boolean ask(); }
  static List<Integer> part(boolean b) { return (b ? java.util.stream.Stream.of(1, 2, 3).toList() : List.of(1, 2, 3)).subList(0, 1); }
  @Oracle static final class Left implements Spec {
    List<Integer> list = part(true);
    public void set(boolean b) { list = part(b); }
    public boolean ask() { try { return !list.contains(null); } catch (NullPointerException e) { return false; } }
  }
  @Oracle record Right() implements Spec { public void set(boolean b) {} public boolean ask() { return true; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(PartsOfListsGames.left(), PartsOfListsGames.right())).qed(); }
}
