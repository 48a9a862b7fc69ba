package dev.hopcheck.definitions;

import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import dev.hopcheck.runtime.Residue;

/** Tags a nonce n and a message m with hash(m) + prf(n), under two independent keys. */
public record CarterWegman<H, K, N, M>(Prf<H, M, Residue> hash, Prf<K, N, Residue> prf)
    implements Mac<Pair<H, K>, Pair<N, M>, Residue> {
  @Override
  public Domain<Pair<N, M>> messages() {
    return Domain.pairs(prf.inputs(), hash.inputs());
  }

  @Override
  public Domain<Residue> tags() {
    return prf.outputs();
  }

  @Override
  public Pair<H, K> keyGen() {
    return new Pair<>(hash.keyGen(), prf.keyGen());
  }

  @Override
  public Residue tag(Pair<H, K> key, Pair<N, M> input) {
    return hash.eval(key.first(), input.second()).plus(prf.eval(key.second(), input.first()));
  }
}
