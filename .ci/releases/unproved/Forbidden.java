// On the page: reads a clock
package unproved;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;

/** Fails with an error outside any hop. */
@GameHop(from = Differs.Left.class, to = Forbidden.Clock.class)
final class Forbidden {
  @Oracle
  record Clock() implements Differs.Die {
    public int roll() {
      return (int) System.nanoTime();
    }
  }
}
