package dev.hopcheck.research;

import static dev.hopcheck.definitions.KemCorrectnessGames.honest;
import static dev.hopcheck.definitions.KemSecondPreimageGames.preimages;
import static dev.hopcheck.definitions.StrongDhGames.powers;
import static dev.hopcheck.research.GroupSufficesGames.viaAgreement;
import static dev.hopcheck.research.GroupSufficesGames.viaStrongDh;
import static dev.hopcheck.research.XWingIsIndCcaFromGroupGames.viaPreimage;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.BitKem;
import dev.hopcheck.definitions.DhKem;
import dev.hopcheck.definitions.KemCorrectness;
import dev.hopcheck.definitions.KemSecondPreimage;
import dev.hopcheck.definitions.NominalGroup;
import dev.hopcheck.definitions.RomKemIndCca;
import dev.hopcheck.definitions.StrongDh;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Pair;

/**
 * X-Wing's combiner is IND-CCA under strong Diffie-Hellman, if its KEM resists second preimages and
 * the KDF is a random oracle. The KEM's ciphertext is not hashed, so another one for the same key
 * would read the challenge's hash. Once those are refused, only g^ab leads there. The group's
 * correctness error is the chance that (g^a)^b is not (g^b)^a, so 0 in practice.
 *
 * <p>Source: Barbosa and others, "X-Wing: the hybrid KEM you've been looking for", IACR ePrint
 * 2024/039.
 */
@GameHop(seeds = 1)
public record XWingIsIndCcaFromGroup<S, E>(
    BitKem<S> kem, NominalGroup<E> group, Label label, int kappa, int qH, int qD) {
  /** Refuses the second preimages that its inner game does not accept. */
  @Reduction
  static final class ViaPreimage<S, E> extends GroupSuffices.Simulation<S, E> {
    private final KemSecondPreimage<Bits, S, Bits, Bits> inner;
    private final E secret;

    ViaPreimage(
        HybridKem<S, E> hybrid, boolean real, KemSecondPreimage<Bits, S, Bits, Bits> inner) {
      this(hybrid, real, new DhKem<>(hybrid.group()).keyGen(), inner);
    }

    private ViaPreimage(
        HybridKem<S, E> hybrid,
        boolean real,
        Pair<Bits, E> keys,
        KemSecondPreimage<Bits, S, Bits, Bits> inner) {
      super(
          hybrid,
          real,
          inner.target(),
          new Pair<>(keys.first(), new DhKem<>(hybrid.group()).keyGen().first()));
      this.inner = inner;
      this.secret = keys.second();
    }

    Bits derive(Bits key, Pair<Bits, Bits> c) {
      return hashOf(key, hybrid.group().power(c.second(), secret), c);
    }

    boolean refuses(Bits collision) {
      return !inner.collides(collision);
    }
  }

  Proof<?> proof() {
    var hybrid = new HybridKem<>(kem, group, HybridKem.Context.X_WING, label, kappa);
    var dh = new DhKem<>(group);
    var uniform = viaStrongDh(hybrid, false, powers(group, true));
    return Proof.of(RomKemIndCca.of(hybrid).upTo("hash", qH).upTo("decapsulate", qD))
        .assuming(KemCorrectness.of(dh))
        .assuming(KemSecondPreimage.of(kem).upTo("collides", qD))
        .assuming(StrongDh.of(group).upTo("isPower", qH))
        .hop(viaAgreement(hybrid, honest(dh, false)))
        .hop(viaAgreement(hybrid, honest(dh, true)))
        .hop(viaPreimage(hybrid, true, preimages(kem, true)))
        .hop(viaPreimage(hybrid, true, preimages(kem, false)))
        .hop(viaStrongDh(hybrid, true, powers(group, true)))
        .hopUntilBad(uniform, uniform, viaStrongDh(hybrid, false, powers(group, false)))
        .hop(viaPreimage(hybrid, false, preimages(kem, false)))
        .hop(viaPreimage(hybrid, false, preimages(kem, true)))
        .qed();
  }
}
