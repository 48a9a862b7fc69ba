package dev.hopcheck.internal.game;

import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.proof.Guess;
import dev.hopcheck.runtime.Sample;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The oracles of the rule for guessing. Both engines run this code as they run a user's.
 *
 * <p>Fix all coins but the guess. The real and the ideal oracle part only at a win that counts, at
 * some index i. A blind run gets there just if the perfect run does and the guess is i, and it is
 * then the perfect run, call for call and to its end.
 */
public final class Guessing {
  private Guessing() {}

  /** Returns the layers of the game that is one of the two oracles alone. */
  public static List<Layer> game(Class<? extends Guess> oracle, int n, boolean real) {
    if (n < 1) {
      throw Run.refuse(Tag.BAD_PROOF, "a guess cannot have " + n + " choices");
    }
    return List.of(
        new Layer(
            Calls.open(oracle.getDeclaredConstructors()[0]),
            Guess.class,
            Object.class,
            -1,
            List.of(n, real)));
  }

  /** Counts the win at whatever index it is. */
  public static final class Perfect implements Guess {
    private final int n;
    private final boolean real;
    private final Set<Integer> ruledOut = new HashSet<>();
    private boolean reported;

    Perfect(int n, boolean real) {
      this.n = n;
      this.real = real;
    }

    @Override
    public boolean winsAt(int index) {
      boolean counts = !reported && 0 <= index && index < n && !ruledOut.contains(index);
      reported = true;
      return real && counts;
    }

    @Override
    public boolean rulesOut(int index) {
      ruledOut.add(index);
      return false;
    }
  }

  /** Counts the win at one uniform index. */
  public static final class Blind implements Guess {
    private final boolean real;
    private final int guess;
    private boolean reported;
    private boolean right;
    private boolean wrong;

    Blind(int n, boolean real) {
      this.real = real;
      this.guess = Sample.below(n);
    }

    @Override
    public boolean winsAt(int index) {
      boolean counts = !reported && index == guess && !wrong;
      reported = true;
      right |= counts;
      return real && counts;
    }

    @Override
    public boolean rulesOut(int index) {
      wrong |= index == guess && !right;
      return wrong;
    }
  }
}
