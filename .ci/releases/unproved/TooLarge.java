// On the page: hopcheck.maxOutcomes
package unproved;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.runtime.Sample;

/** Is unknown, since a limit is reached. */
@GameHop(from = Differs.Left.class, to = TooLarge.Huge.class)
final class TooLarge {
  @Oracle
  record Huge() implements Differs.Die {
    public int roll() {
      return Sample.below(3_000_000) % 3;
    }
  }
}
