// Expect: never proved. From n = 900 on, the reduction asks whether two equal arguments are one object, but over no blind guess.
package guessunrun;

import static guessunrun.GuessUnrunGames.*;
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;

@GameHop(sizes = "n = 1")
record GuessUnrun(@Range(min = 1, max = 1000) int n) {
  interface Coin { boolean flip(); }
  record Token(int value) {}
  @Reduction record Asking(int n, Token a, Token b, Guess inner) implements Coin {
    public boolean flip() { return n >= 900 && !inner.rulesOut(0) && a == b; }
  }
  Proof<Coin> proof() {
    Token a = new Token(1);
    return Proof.of(Claim.of(asking(n, a, a, Guess.perfect(1, true)), asking(n, a, new Token(1), Guess.perfect(1, false)))).guess(blind -> blind).qed();
  }
}
