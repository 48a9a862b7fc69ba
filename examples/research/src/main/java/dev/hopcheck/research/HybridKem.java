package dev.hopcheck.research;

import dev.hopcheck.definitions.BitKem;
import dev.hopcheck.definitions.DhKem;
import dev.hopcheck.definitions.Hash;
import dev.hopcheck.definitions.Kdf;
import dev.hopcheck.definitions.Kem;
import dev.hopcheck.definitions.NominalGroup;
import dev.hopcheck.definitions.Prf;
import dev.hopcheck.definitions.RandomOracle;
import dev.hopcheck.definitions.RomKem;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;

/**
 * A KEM beside Diffie-Hellman. The shared key is the hash of one string: the KEM's key, the shared
 * element, a context, and the label.
 */
public record HybridKem<S, E>(
    BitKem<S> kem, NominalGroup<E> group, Context context, Label label, int keyLength)
    implements RomKem<
        Bits, Bits, Pair<Bits, Bits>, Combiner.Secret<Bits, S, Bits, E>, Pair<Bits, Bits>, Bits> {
  /** What is hashed beside the two secrets. */
  public enum Context {
    /** Both ciphertexts, and both public keys. */
    UNIVERSAL,
    /** Only the group's ciphertext and public key. */
    X_WING;

    /** Returns the KEM's part, or nothing in its place. */
    Bits keep(Bits part) {
      return this == UNIVERSAL ? part : Bits.zeros(0);
    }
  }

  /** Returns what follows the two secrets. */
  Bits suffix(Pair<Bits, Bits> publicKey, Pair<Bits, Bits> c) {
    return context
        .keep(c.first())
        .concat(c.second())
        .concat(context.keep(publicKey.first()))
        .concat(publicKey.second())
        .concat(label.bits());
  }

  /** Returns the length of the KEM's ciphertext in a suffix, which the group's follows. */
  int offset() {
    return context == Context.UNIVERSAL ? kem.ciphertextLength() : 0;
  }

  int suffixLength() {
    return offset()
        + (context == Context.UNIVERSAL ? kem.publicKeyLength() : 0)
        + 2 * group.length()
        + label.length();
  }

  public Domain<Bits> inputs() {
    return Domain.bits(kem.keyLength() + group.length() + suffixLength());
  }

  public Domain<Bits> outputs() {
    return Domain.bits(keyLength);
  }

  public Domain<Pair<Bits, Bits>> ciphertexts() {
    return Domain.pairs(kem.ciphertexts(), group.elements());
  }

  public Combiner<Bits, S, Bits, Bits, Bits, E, Bits, Bits, Bits, Bits> with(
      RandomOracle<Bits, Bits> kdf) {
    return new Hashed<>(this, kdf);
  }

  /** Returns the KEM that calls a fixed function, whose digests must be as long as a key. */
  public Combiner<Bits, S, Bits, Bits, Bits, E, Bits, Bits, Bits, Bits> with(Hash<Bits> kdf) {
    return with(new Fixed(kdf));
  }

  private record Fixed(Hash<Bits> kdf) implements RandomOracle<Bits, Bits> {
    public Bits hash(Bits input) {
      return kdf.hash(input);
    }
  }

  /** The hash as a keyed function, whose key is the start of its input. */
  private record Keyed(
      RandomOracle<Bits, Bits> kdf, Domain<Bits> keys, Domain<Bits> inputs, Domain<Bits> outputs)
      implements Kdf<Bits, Bits, Bits> {
    public Bits eval(Bits key, Bits input) {
      return kdf.hash(key.concat(input));
    }
  }

  private record Hashed<S, E>(HybridKem<S, E> parts, RandomOracle<Bits, Bits> kdf)
      implements Combiner<Bits, S, Bits, Bits, Bits, E, Bits, Bits, Bits, Bits> {
    public Kem<Bits, S, Bits, Bits> first() {
      return parts.kem;
    }

    public Kem<Bits, E, Bits, Bits> second() {
      return new DhKem<>(parts.group);
    }

    public Prf<Bits, Bits, Bits> prf() {
      return new Keyed(
          kdf,
          parts.kem.keys(),
          Domain.bits(parts.group.length() + parts.suffixLength()),
          parts.outputs());
    }

    public Bits input(Bits shared, Pair<Bits, Bits> publicKey, Pair<Bits, Bits> c) {
      return shared.concat(parts.suffix(publicKey, c));
    }
  }
}
