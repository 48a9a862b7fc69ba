package dev.hopcheck.research;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.definitions.BitKem;
import dev.hopcheck.definitions.Hash;
import dev.hopcheck.definitions.KemIndCca;
import dev.hopcheck.definitions.NominalGroup;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Pair;

/**
 * The hybrid KEM that hashes both secrets, ciphertexts and public keys is IND-CCA if its KEM is
 * correct and IND-CCA, and the KDF is a PRF in that KEM's key. Nothing is asked of the group.
 * {@link FirstKemSuffices} has the games.
 *
 * <p>Source: the CFRG's draft "Hybrid PQ/T key encapsulation mechanisms",
 * draft-irtf-cfrg-hybrid-kems.
 */
@GameHop(sizes = "kappa = 1", seeds = 2)
public record UniversalCombinerIsIndCcaFromKem<S, E>(
    BitKem<S> kem, NominalGroup<E> group, Label label, Hash<Bits> kdf) {
  Proof<KemIndCca<Pair<Bits, Bits>, Pair<Bits, Bits>, Bits>> proof() {
    return FirstKemSuffices.proof(
        new HybridKem<>(kem, group, HybridKem.Context.UNIVERSAL, label, kdf.length()).with(kdf));
  }
}
