package dev.hopcheck.definitions;

import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Residue;

/** Hashes m to a·m modulo p, under a uniform key a. */
public record LinearHash(int p) implements Prf<Residue, Residue, Integer> {
  @Override
  public Domain<Residue> inputs() {
    return Domain.residues(p);
  }

  @Override
  public Domain<Integer> outputs() {
    return Domain.range(0, p - 1);
  }

  @Override
  public Residue keyGen() {
    return inputs().sample();
  }

  @Override
  public Integer eval(Residue key, Residue input) {
    return key.times(input).value();
  }
}
