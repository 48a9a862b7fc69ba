package dev.hopcheck.research;

import dev.hopcheck.definitions.DhGroup;
import dev.hopcheck.definitions.DhKem;
import dev.hopcheck.definitions.Kem;
import dev.hopcheck.definitions.RandomOracle;
import dev.hopcheck.definitions.RomKem;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Group.Element;
import dev.hopcheck.runtime.Pair;
import dev.hopcheck.runtime.Residue;
import java.util.Optional;

/** The ciphertext is g^b, and the shared key is the hash of g^b and g^ab. */
public record HashedElGamalKem<K>(Group group, Domain<K> outputs)
    implements RomKem<Pair<Element, Element>, K, Element, Residue, Element, K> {
  public Domain<Pair<Element, Element>> inputs() {
    return Domain.pairs(group.elements(), group.elements());
  }

  public Domain<Element> ciphertexts() {
    return group.elements();
  }

  public Kem<Element, Residue, Element, K> with(RandomOracle<Pair<Element, Element>, K> h) {
    return new Hashed<>(new DhKem<>(new DhGroup.Cyclic(group)), outputs, h);
  }

  private record Hashed<K>(
      DhKem<Element, Residue> dh, Domain<K> keys, RandomOracle<Pair<Element, Element>, K> h)
      implements Kem<Element, Residue, Element, K> {
    public Domain<Element> ciphertexts() {
      return dh.ciphertexts();
    }

    public Pair<Element, Residue> keyGen() {
      return dh.keyGen();
    }

    public Pair<Element, K> encapsulate(Element publicKey) {
      Pair<Element, Element> sent = dh.encapsulate(publicKey);
      return new Pair<>(sent.first(), h.hash(sent));
    }

    public Optional<K> decapsulate(Residue secretKey, Element c) {
      return dh.decapsulate(secretKey, c).map(shared -> h.hash(new Pair<>(c, shared)));
    }
  }
}
