// On the page: 1/3
package unproved;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.runtime.Sample;

/** Fails with a distinguisher. */
@GameHop(from = Differs.Left.class, to = Differs.Right.class)
final class Differs {
  interface Die {
    int roll();
  }

  @Oracle
  record Left() implements Die {
    public int roll() {
      return Sample.below(3);
    }
  }

  @Oracle
  record Right() implements Die {
    public int roll() {
      return Sample.below(2);
    }
  }
}
