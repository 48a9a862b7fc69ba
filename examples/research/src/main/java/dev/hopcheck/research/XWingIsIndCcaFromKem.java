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
 * X-Wing's combiner, which leaves out the KEM's ciphertext and public key, is IND-CCA if that KEM
 * is correct and IND-CCA, and the KDF is a PRF in its key. Nothing is asked of the group. {@link
 * FirstKemSuffices} has the games.
 *
 * <p>Source: Barbosa and others, "X-Wing: the hybrid KEM you've been looking for", IACR ePrint
 * 2024/039.
 */
@GameHop(sizes = "kappa = 1", seeds = 2)
public record XWingIsIndCcaFromKem<S, E>(
    BitKem<S> kem, NominalGroup<E> group, Label label, Hash<Bits> kdf) {
  Proof<KemIndCca<Pair<Bits, Bits>, Pair<Bits, Bits>, Bits>> proof() {
    return FirstKemSuffices.proof(
        new HybridKem<>(kem, group, HybridKem.Context.X_WING, label, kdf.length()).with(kdf));
  }
}
