// Expect: never proved. At q = 65535 Java builds another game than exact arithmetic does.
import dev.hopcheck.annotations.*; import dev.hopcheck.proof.*;
@GameHop(sizes = "q = 1..2", numbers = "q = 65535") record CountChoosesAGame(int q) {
  interface S { boolean ask(); }
  @Oracle record G(boolean b) implements S { public boolean ask() { return b; } }
  Proof<S> proof() { return Proof.of(Claim.of(CountChoosesAGameGames.g(q * q >= 0), CountChoosesAGameGames.g(true)).upTo(q)).qed(); } }
