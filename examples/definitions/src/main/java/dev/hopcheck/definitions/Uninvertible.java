package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;

/** One-wayness of a function: one attempt finds no preimage of a uniform input's image. */
public interface Uninvertible<X, Y> {
  /** Returns the image, the same every time. */
  Y image();

  /** Returns whether the guess is accepted as a preimage. */
  boolean inverts(X guess);

  /** Claims that the function is one-way. */
  static <X, Y> Claim<Uninvertible<X, Y>> of(OneWayFunction<X, Y> f) {
    return Claim.of(UninvertibleGames.hidden(f, true), UninvertibleGames.hidden(f, false))
        .query(Uninvertible::inverts, f.inputs())
        .upTo("inverts", 1);
  }

  /** Accepts any preimage, or nothing at all. */
  @Oracle
  final class Hidden<X, Y> implements Uninvertible<X, Y> {
    private final OneWayFunction<X, Y> f;
    private final boolean solvable;
    private final Y image;

    Hidden(OneWayFunction<X, Y> f, boolean solvable) {
      this.f = f;
      this.solvable = solvable;
      this.image = f.apply(f.inputs().sample());
    }

    @Override
    public Y image() {
      return image;
    }

    @Override
    public boolean inverts(X guess) {
      return solvable && f.apply(guess).equals(image);
    }
  }
}
