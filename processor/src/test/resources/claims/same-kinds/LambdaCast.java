// Expect: never proved. A method reference casts its argument to the type that it was written at.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record LambdaCast(int n) {
  interface Spec { int ask(); }
  static int zero(Object any) { return 0; }
  @SuppressWarnings({"unchecked", "rawtypes"})
  static int polluted() { ToIntFunction<Bits> f = LambdaCast::zero; return ((ToIntFunction) f).applyAsInt("text"); }
  @Oracle record Left(int n) implements Spec { public int ask() { return n < 50 ? 0 : polluted(); } }
  @Oracle record Right(int n) implements Spec { public int ask() { return 0; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(LambdaCastGames.left(n), LambdaCastGames.right(n))).qed(); }
}
