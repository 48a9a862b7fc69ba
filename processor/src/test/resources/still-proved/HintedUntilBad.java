// Expect: proved. An invariant on a hop with an error term, which holds only until the guess is right.
package hinteduntilbad;

import static hinteduntilbad.HintedUntilBadGames.*;
import static dev.hopcheck.proof.Hint.*;

import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "k = 2, q = 2")
record HintedUntilBad(@Range(min = 1, max = 1000) int k, int q) {
  interface Line { Bits push(Bits block); }
  @Oracle static final class Plain implements Line {
    final int k; Bits older, newer;
    Plain(int k) { this.k = k; older = newer = Bits.zeros(k); }
    public Bits push(Bits block) {
      if (Sample.bits(k).equals(block)) return older;
      Bits answer = older; older = newer; newer = block; return answer;
    }
  }
  @Oracle static final class Mixed implements Line {
    Bits sum, last;
    Mixed(int k) { sum = last = Bits.zeros(k); }
    public Bits push(Bits block) { Bits answer = sum.xor(last); sum = last.xor(block); last = block; return answer; }
  }
  Proof<Line> proof() {
    return Proof.of(Claim.of(plain(k), mixed(k)).query(Line::push, Domain.bits(k)).upTo(q))
        .from(plain(k))
        .hopWithin(mixed(k), Bound.of(q).over(Domain.bits(k)), invariant((l, r) -> r.sum().equals(l.older().xor(l.newer()))))
        .qed();
  }
}
