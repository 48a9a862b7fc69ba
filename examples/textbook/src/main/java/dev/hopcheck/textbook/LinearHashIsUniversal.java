package dev.hopcheck.textbook;

import static dev.hopcheck.definitions.UniversalHashGames.differences;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Prime;
import dev.hopcheck.definitions.LinearHash;
import dev.hopcheck.definitions.Modulo;
import dev.hopcheck.definitions.UniversalHash;
import dev.hopcheck.proof.Bound;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Residue;

/**
 * The hash a·m modulo a prime is universal. For m ≠ m′, just one key a gives a·m − a·m′ the value
 * that is guessed.
 */
@GameHop(sizes = "p = 2..5, q = 1..2")
public record LinearHashIsUniversal(@Prime int p, int q) {
  Proof<UniversalHash<Residue>> proof() {
    var hash = new Modulo<>(new LinearHash(p), p);
    return Proof.of(UniversalHash.of(hash).upTo(q))
        .hopWithin(differences(hash, false), Bound.of(q).over(p))
        .qed();
  }
}
