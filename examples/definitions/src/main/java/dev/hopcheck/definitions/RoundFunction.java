package dev.hopcheck.definitions;

import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;

/** A PRF from bit strings of one length to those of the same, as a {@link Feistel} round needs. */
public interface RoundFunction<K> extends BitPrf<K, Bits> {
  @Override
  default Domain<Bits> inputs() {
    return outputs();
  }
}
