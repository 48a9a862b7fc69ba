package dev.hopcheck.definitions;

import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Group.Element;
import dev.hopcheck.runtime.Residue;

/** Commits to m as g^m h^r, where h is a uniform element other than 1. */
public record Pedersen(Group group) implements Commitment<Element, Residue, Residue, Element> {
  @Override
  public Domain<Residue> messages() {
    return group.exponents();
  }

  @Override
  public Domain<Residue> openings() {
    return group.exponents();
  }

  @Override
  public Element setup() {
    return group.generator().pow(group.nonzeroExponents().sample());
  }

  @Override
  public Element commit(Element h, Residue message, Residue opening) {
    return group.generator().pow(message).times(h.pow(opening));
  }
}
