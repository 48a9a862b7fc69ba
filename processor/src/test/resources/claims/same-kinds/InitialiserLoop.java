// Expect: never proved. The loop read the table before the initialiser changed it.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record InitialiserLoop(int n) {
  interface Spec { int ask(); }
  static final class Table {
    static final int[] CELLS = {0};
    static final int EARLY = last(2, true);
    static { CELLS[0] = 1; }
  }
  static int last(int rounds, boolean reads) {
    int result = 0;
    for (int i = 0; i < rounds; i++) { result = reads ? Table.CELLS[0] : 0; }
    return result;
  }
  @Oracle record Left(int n) implements Spec { public int ask() { last(n, false); return n < 50 ? 0 : Table.EARLY; } }
  @Oracle record Right(int n) implements Spec { public int ask() { return n < 50 ? 0 : last(2, true); } }
  Proof<Spec> proof() { return Proof.of(Claim.of(InitialiserLoopGames.left(n), InitialiserLoopGames.right(n))).qed(); }
}
