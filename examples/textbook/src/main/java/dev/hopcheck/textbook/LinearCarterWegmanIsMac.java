package dev.hopcheck.textbook;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Prime;
import dev.hopcheck.definitions.CarterWegman;
import dev.hopcheck.definitions.LinearHash;
import dev.hopcheck.definitions.Modulo;
import dev.hopcheck.definitions.NonceUnforgeable;
import dev.hopcheck.definitions.Prf;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Residue;

/** The tag a·m + F(k, nonce) modulo a prime is a MAC, by composing two theorems. */
@GameHop(sizes = "kappa = 1, p = 2, q = 2")
public record LinearCarterWegmanIsMac<K, N>(Prf<K, N, Integer> prf, @Prime int p, int q) {
  Proof<NonceUnforgeable<N, Residue, Residue>> proof() {
    var hash = new LinearHash(p);
    var mac = new CarterWegman<>(new Modulo<>(hash, p), new Modulo<>(prf, p));
    return Proof.of(NonceUnforgeable.of(mac).upTo(q))
        .using(new LinearHashIsUniversal(p, q))
        .using(new CarterWegmanIsMac<>(hash, prf, p, q))
        .qed();
  }
}
