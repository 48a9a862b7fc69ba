package dev.hopcheck.proof;

import dev.hopcheck.internal.proof.ProofInternals;
import dev.hopcheck.internal.proof.ProofInternals.Share;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Fraction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A bound on an advantage: an error term, and multiples of the advantages against assumptions. The
 * arithmetic is exact, and the prover reads it as a formula in the theorem's parameters.
 */
public final class Bound {
  private final Fraction error;
  private final List<Share> shares;

  private final Optional<Site> site;

  private Bound(Fraction error, List<Share> shares) {
    this(error, shares, Optional.empty());
  }

  private Bound(Fraction error, List<Share> shares, Optional<Site> site) {
    this.site = site;
    this.error = error;
    this.shares = shares;
  }

  /** Returns a number that is not negative. */
  public static Bound of(int number) {
    return new Bound(Fraction.ONE, List.of()).times(number);
  }

  /** Returns q(q-1)/2 over the domain's size: a bound on q uniform elements not being distinct. */
  public static Bound birthday(int q, Domain<?> domain) {
    return of(q).times(Math.max(0, q - 1)).over(2).over(domain);
  }

  /** Returns the advantage against an assumption, for the bound that {@code qed} claims. */
  public static Bound advantage(Claim<?> assumption) {
    return new Bound(Fraction.ZERO, List.of(new Share(assumption, Fraction.ONE)));
  }

  /** Returns the sum. */
  public Bound plus(Bound other) {
    return new Bound(
        error.plus(other.error), Stream.concat(shares.stream(), other.shares.stream()).toList());
  }

  /** Multiplies by a number that is not negative. */
  public Bound times(int factor) {
    if (factor < 0) {
      throw Run.refuse(Tag.BAD_PROOF, "a bound cannot have the negative factor " + factor);
    }
    return scale(Fraction.of(factor, 1));
  }

  /** Divides by a positive number. */
  public Bound over(int divisor) {
    if (divisor < 1) {
      throw Run.refuse(Tag.BAD_PROOF, "a bound cannot be divided by " + divisor);
    }
    return scale(Fraction.of(1, divisor));
  }

  /** Divides by the size of a domain, such as 2^kappa for {@code Domain.bits(kappa)}. */
  public Bound over(Domain<?> domain) {
    return scale(Fraction.of(BigInteger.ONE, domain.size()));
  }

  private Bound scale(Fraction factor) {
    return new Bound(
        error.times(factor),
        shares.stream()
            .map(one -> new Share(one.assumption(), one.times().times(factor)))
            .toList());
  }

  /** Returns this bound with the line that claims it. */
  Bound at(Site line) {
    return new Bound(error, shares, Optional.of(line));
  }

  ProofInternals.Terms terms() {
    return new ProofInternals.Terms(error, shares, site);
  }

  @Override
  public String toString() {
    List<String> terms = new ArrayList<>();
    for (Share share : shares) {
      terms.add(
          (share.times().equals(Fraction.ONE) ? "" : share.times() + " * ")
              + ("Adv[" + share.assumption() + "]"));
    }
    if (terms.isEmpty() || error.signum() > 0) {
      terms.add(error.toString());
    }
    return String.join(" + ", terms);
  }
}
