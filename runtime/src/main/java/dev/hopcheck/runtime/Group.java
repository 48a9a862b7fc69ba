package dev.hopcheck.runtime;

import dev.hopcheck.internal.run.Coins;
import org.jspecify.annotations.Nullable;

/**
 * A cyclic group with a fixed generator. Up to renaming there is one of each order, so this model
 * serves for proofs; it is no group in which to keep real secrets.
 *
 * @param order the number of elements, which need not be prime
 */
public record Group(int order) {
  /** Checks that the order is positive. */
  public Group {
    if (order < 1) {
      throw new IllegalArgumentException("a group cannot have order " + order);
    }
  }

  /** Returns g. */
  public Element generator() {
    return new Element(Residue.of(1, order));
  }

  /** Returns the neutral element. */
  public Element identity() {
    return new Element(Residue.of(0, order));
  }

  /** Returns the domain of the group's elements. */
  public Domain<Element> elements() {
    return new Domains.Elements(order);
  }

  /** Returns the domain of the exponents, which are residues modulo the order. */
  public Domain<Residue> exponents() {
    return Domain.residues(order);
  }

  /** Returns the domain of the exponents other than 0. The order must be at least 2. */
  public Domain<Residue> nonzeroExponents() {
    return Domain.nonzeroResidues(order);
  }

  /** An element of a cyclic group. */
  public static final class Element {
    private final Residue logarithm;

    Element(Residue logarithm) {
      this.logarithm = logarithm;
    }

    /** Returns the product with an element of the same group. */
    public Element times(Element other) {
      Coins.performed("times");
      return new Element(logarithm.plus(other.logarithm));
    }

    /** Returns a power. The exponent's modulus is the order of the group. */
    public Element pow(Residue exponent) {
      Coins.performed("pow");
      return new Element(logarithm.times(exponent));
    }

    /**
     * Returns g^xy, if this is g^x and the other is g^y. It is not efficient, so only the class of
     * an {@code @Oracle} may call it, as one that decides DDH does.
     */
    public Element diffieHellman(Element other) {
      return pow(other.logarithm);
    }

    /** Returns the inverse. */
    public Element inverse() {
      Coins.performed("inverse");
      return new Element(logarithm.negate());
    }

    Residue logarithm() {
      return logarithm;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Element that && logarithm.equals(that.logarithm);
    }

    @Override
    public int hashCode() {
      return logarithm.hashCode();
    }

    @Override
    public String toString() {
      return "g^" + logarithm;
    }
  }
}
