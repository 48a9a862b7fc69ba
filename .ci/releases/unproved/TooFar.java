// On the page: 1/100
package unproved;

import dev.hopcheck.annotations.GameHop;

/** Fails with an adversary that beats the error term. */
@GameHop(from = Differs.Left.class, to = Differs.Right.class, queries = 1, within = "1/100")
final class TooFar {}
