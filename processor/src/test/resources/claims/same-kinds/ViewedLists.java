// Expect: never proved. Only one of the lists behind the view can be asked for null.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record ViewedLists() {
  interface Spec { void set(boolean b); boolean ask(); }
  
  @Oracle static final class Left implements Spec {
    List<Integer> view = Collections.unmodifiableList(new ArrayList<>(List.of(1)));
    public void set(boolean b) { view = Collections.unmodifiableList(b ? new ArrayList<>(List.of(1)) : List.of(1)); }
    public boolean ask() { try { return !view.contains(null); } catch (NullPointerException e) { return false; } }
  }
  @Oracle record Right() implements Spec { public void set(boolean b) {} public boolean ask() { return true; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(ViewedListsGames.left(), ViewedListsGames.right())).qed(); }
}
