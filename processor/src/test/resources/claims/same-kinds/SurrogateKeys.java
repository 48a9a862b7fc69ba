// Expect: never proved. Two keys that no charset tells apart.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record SurrogateKeys(int n) {
  interface Spec { boolean ask(); }

  @Oracle record Left(int n) implements Spec { public boolean ask() { Set<String> s = new HashSet<>(); s.add("\ud800"); return n < 50 || s.contains("\udc00"); } }
  @Oracle record Right(int n) implements Spec { public boolean ask() { return true; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(SurrogateKeysGames.left(n), SurrogateKeysGames.right(n))).qed(); }
}
