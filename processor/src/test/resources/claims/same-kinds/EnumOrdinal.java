// Expect: never proved. Enum.ordinal() wins over a default.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record EnumOrdinal(int n) {
  interface Spec { int ask(); }
  interface Numbered { default int ordinal() { return 0; } }
  enum Mode implements Numbered { CBC, CTR }
  static int of(Numbered one) { return one.ordinal(); }
  @Oracle record Left(int n) implements Spec { public int ask() { return n < 50 ? 0 : of(Mode.CTR); } }
  @Oracle record Right(int n) implements Spec { public int ask() { return 0; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(EnumOrdinalGames.left(n), EnumOrdinalGames.right(n))).qed(); }
}
