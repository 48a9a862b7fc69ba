package dev.hopcheck.research;

import static dev.hopcheck.definitions.StrongDhGames.powers;
import static dev.hopcheck.research.HashedElGamalKemIsIndCcaGames.viaStrongDh;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.DhGroup;
import dev.hopcheck.definitions.RomKemIndCca;
import dev.hopcheck.definitions.StrongDh;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Group.Element;
import dev.hopcheck.runtime.Pair;
import dev.hopcheck.runtime.RandomFunction;
import dev.hopcheck.runtime.Sample;
import java.util.Optional;

/**
 * The hashed ElGamal KEM is IND-CCA under strong Diffie-Hellman, if the hash is a random oracle.
 * The reduction answers each ciphertext c from a table of its own, and programs the oracle to agree
 * at (c, c^a). Unless the adversary finds g^ab, nobody reads the challenge's entry.
 *
 * <p>Source: Abdalla, Bellare and Rogaway, "The oracle Diffie-Hellman assumptions and an analysis
 * of DHIES", CT-RSA 2001.
 */
@GameHop(sizes = "group = 3..4, kappa = 1, qH = 1, qD = 1")
public record HashedElGamalKemIsIndCca<K>(Group group, Domain<K> keys, int qH, int qD) {
  @Reduction
  static final class ViaStrongDh<K>
      implements RomKemIndCca<Pair<Element, Element>, K, Element, Element, K> {
    private final StrongDh<Element> inner;
    private final RandomFunction<Element, K> keyOf;
    private final RandomFunction<Pair<Element, Element>, K> elsewhere;

    ViaStrongDh(HashedElGamalKem<K> kem, StrongDh<Element> inner) {
      this.inner = inner;
      this.keyOf = Sample.function(kem.ciphertexts(), kem.outputs());
      this.elsewhere = Sample.function(kem.inputs(), kem.outputs());
    }

    public Challenge<Element, Element, K> challenge() {
      Pair<Element, Element> powers = inner.challenge();
      return new Challenge<>(powers.first(), powers.second(), keyOf.apply(powers.second()));
    }

    public Optional<K> decapsulate(Element c) {
      return c.equals(inner.challenge().second()) ? Optional.empty() : Optional.of(keyOf.apply(c));
    }

    public K hash(Pair<Element, Element> x) {
      return inner.isPower(x.first(), x.second()) ? keyOf.apply(x.first()) : elsewhere.apply(x);
    }
  }

  Proof<?> proof() {
    var kem = new HashedElGamalKem<>(group, keys);
    var cyclic = new DhGroup.Cyclic(group);
    return Proof.of(RomKemIndCca.of(kem).upTo("hash", qH).upTo("decapsulate", qD))
        .assuming(StrongDh.of(cyclic).upTo("isPower", qH))
        .hop(viaStrongDh(kem, powers(cyclic, true)))
        .hop(viaStrongDh(kem, powers(cyclic, false)))
        .qed();
  }
}
