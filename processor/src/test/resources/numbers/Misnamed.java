import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

/** A true theorem, with numbers that make no sense for it. */
final class Misnamed {
  @GameHop(sizes = "kappa = 1, q = 1", numbers = "q = 2, X = 4")
  record Unknown<X>(Domain<X> all, int q) {
    Proof<?> proof() { return new Covered.Birthday<>(all, q).proof(); }
  }

  @GameHop(sizes = "kappa = 1, q = 1", numbers = "kappa = 128, q = 2")
  record Missing<X>(Domain<X> all, int q) {
    Proof<?> proof() { return new Covered.Birthday<>(all, q).proof(); }
  }

  @GameHop(sizes = "kappa = 1, q = 1", numbers = "q = 2, q = 3")
  record Twice<X>(Domain<X> all, int q) {
    Proof<?> proof() { return new Covered.Birthday<>(all, q).proof(); }
  }

  @GameHop(sizes = "kappa = 1, q = 1", numbers = "q")
  record NoValue<X>(Domain<X> all, int q) {
    Proof<?> proof() { return new Covered.Birthday<>(all, q).proof(); }
  }

  @GameHop(sizes = "kappa = 1, q = 1", numbers = "q = 2^-1")
  record Fractional<X>(Domain<X> all, int q) {
    Proof<?> proof() { return new Covered.Birthday<>(all, q).proof(); }
  }

  @GameHop(sizes = "kappa = 1, q = 1", target = "2^-32")
  record LoneTarget<X>(Domain<X> all, int q) {
    Proof<?> proof() { return new Covered.Birthday<>(all, q).proof(); }
  }

  @GameHop(sizes = "kappa = 1, q = 1", numbers = "q = 2, |X| = 4", target = "2^32")
  record LargeTarget<X>(Domain<X> all, int q) {
    Proof<?> proof() { return new Covered.Birthday<>(all, q).proof(); }
  }
}
