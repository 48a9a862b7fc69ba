// Expect: never proved. flatMap casts the result of its function to Optional.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record FlatMapCast(int n) {
  interface Spec { int ask(); }
  @SuppressWarnings({"unchecked", "rawtypes"})
  static int polluted() { Function f = x -> "text"; Object unused = Optional.of(1).flatMap(f); return 0; }
  @Oracle record Left(int n) implements Spec { public int ask() { return n < 50 ? 0 : polluted(); } }
  @Oracle record Right(int n) implements Spec { public int ask() { return 0; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(FlatMapCastGames.left(n), FlatMapCastGames.right(n))).qed(); }
}
