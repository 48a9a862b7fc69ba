package dev.hopcheck.definitions;

import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Residue;

/**
 * Takes a keyed function's values modulo n. Every keyed function into the residues is of this form.
 */
public record Modulo<K, X>(Prf<K, X, Integer> function, int n) implements Prf<K, X, Residue> {
  @Override
  public Domain<X> inputs() {
    return function.inputs();
  }

  @Override
  public Domain<Residue> outputs() {
    return Domain.residues(n);
  }

  @Override
  public K keyGen() {
    return function.keyGen();
  }

  @Override
  public Residue eval(K key, X input) {
    return Residue.of(function.eval(key, input), n);
  }
}
