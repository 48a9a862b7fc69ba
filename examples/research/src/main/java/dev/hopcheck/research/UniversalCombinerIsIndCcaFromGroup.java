package dev.hopcheck.research;

import static dev.hopcheck.definitions.KemCorrectnessGames.honest;
import static dev.hopcheck.definitions.StrongDhGames.powers;
import static dev.hopcheck.research.GroupSufficesGames.viaAgreement;
import static dev.hopcheck.research.GroupSufficesGames.viaStrongDh;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.definitions.BitKem;
import dev.hopcheck.definitions.DhKem;
import dev.hopcheck.definitions.KemCorrectness;
import dev.hopcheck.definitions.NominalGroup;
import dev.hopcheck.definitions.RomKemIndCca;
import dev.hopcheck.definitions.StrongDh;
import dev.hopcheck.proof.Proof;

/**
 * The hybrid KEM that hashes both secrets, ciphertexts and public keys is IND-CCA under strong
 * Diffie-Hellman, if the KDF is a random oracle. Nothing is asked of the KEM. No decapsulation
 * reads the challenge's hash, since the whole ciphertext is hashed, and no other query does until
 * g^ab is found. The group's correctness error is the chance that (g^a)^b is not (g^b)^a, so 0 in
 * practice.
 *
 * <p>Source: the CFRG's draft "Hybrid PQ/T key encapsulation mechanisms",
 * draft-irtf-cfrg-hybrid-kems.
 */
@GameHop(seeds = 1)
public record UniversalCombinerIsIndCcaFromGroup<S, E>(
    BitKem<S> kem, NominalGroup<E> group, Label label, int kappa, int qH, int qD) {
  Proof<?> proof() {
    var hybrid = new HybridKem<>(kem, group, HybridKem.Context.UNIVERSAL, label, kappa);
    var dh = new DhKem<>(group);
    var uniform = viaStrongDh(hybrid, false, powers(group, true));
    return Proof.of(RomKemIndCca.of(hybrid).upTo("hash", qH).upTo("decapsulate", qD))
        .assuming(KemCorrectness.of(dh))
        .assuming(StrongDh.of(group).upTo("isPower", qH))
        .hop(viaAgreement(hybrid, honest(dh, false)))
        .hop(viaAgreement(hybrid, honest(dh, true)))
        .hop(viaStrongDh(hybrid, true, powers(group, true)))
        .hopUntilBad(uniform, uniform, viaStrongDh(hybrid, false, powers(group, false)))
        .qed();
  }
}
