package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.annotations.In;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Group.Element;
import dev.hopcheck.runtime.Residue;

/**
 * What Diffie-Hellman needs of a group: elements G that are raised to secret exponents E. It
 * promises no law, so it covers X25519 too, whose strings are no group.
 */
public interface DhGroup<G, E> {
  /** Returns all elements. */
  Domain<G> elements();

  /** Returns g. */
  @Deterministic
  @In("elements")
  G generator();

  /** Samples a secret exponent. */
  E exponent();

  /** Raises an element to a power. */
  @Deterministic
  @In("elements")
  G power(G base, E exponent);

  /** A cyclic group, with uniform exponents. */
  record Cyclic(Group group) implements DhGroup<Element, Residue> {
    @Override
    public Domain<Element> elements() {
      return group.elements();
    }

    @Override
    public Element generator() {
      return group.generator();
    }

    @Override
    public Residue exponent() {
      return group.exponents().sample();
    }

    @Override
    public Element power(Element base, Residue exponent) {
      return base.pow(exponent);
    }
  }
}
