package dev.hopcheck.paper;

import static dev.hopcheck.definitions.Side.LEFT;
import static dev.hopcheck.definitions.Side.RIGHT;
import static dev.hopcheck.definitions.UnforgeableGames.ideal;
import static dev.hopcheck.definitions.UnforgeableGames.real;
import static dev.hopcheck.paper.EncryptThenMacIsIndCcaGames.viaCpa;
import static dev.hopcheck.paper.EncryptThenMacIsIndCcaGames.viaMac;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.EncryptThenMac;
import dev.hopcheck.definitions.IndCca;
import dev.hopcheck.definitions.IndCpa;
import dev.hopcheck.definitions.IndCpaGames;
import dev.hopcheck.definitions.Mac;
import dev.hopcheck.definitions.Side;
import dev.hopcheck.definitions.SymEnc;
import dev.hopcheck.definitions.Unforgeable;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Pair;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Encrypt-then-MAC is IND-CCA if the encryption is IND-CPA and the MAC unforgeable. With an ideal
 * MAC every decryption is refused, and what is left is the IND-CPA game.
 */
@GameHop(sizes = "kappa = 1..2")
public record EncryptThenMacIsIndCca<K, J, M, C, T>(SymEnc<K, M, C> enc, Mac<J, C, T> mac) {
  @Reduction
  static final class ViaMac<K, M, C, T> implements IndCca<M, Pair<C, T>> {
    private final SymEnc<K, M, C> enc;
    private final Side side;
    private final Unforgeable<C, T> inner;
    private final K key;
    private final Set<Pair<C, T>> challenges = new HashSet<>();

    ViaMac(SymEnc<K, M, C> enc, Side side, Unforgeable<C, T> inner) {
      this.enc = enc;
      this.side = side;
      this.inner = inner;
      this.key = enc.keyGen();
    }

    @Override
    public Pair<C, T> encrypt(M left, M right) {
      C ciphertext = enc.encrypt(key, side.pick(left, right));
      Pair<C, T> tagged = new Pair<>(ciphertext, inner.tag(ciphertext));
      challenges.add(tagged);
      return tagged;
    }

    @Override
    public Optional<M> decrypt(Pair<C, T> tagged) {
      if (challenges.contains(tagged) || !inner.check(tagged.first(), tagged.second())) {
        return Optional.empty();
      }
      return enc.decrypt(key, tagged.first());
    }
  }

  @Reduction
  static final class ViaCpa<J, M, C, T> implements IndCca<M, Pair<C, T>> {
    private final Mac<J, C, T> mac;
    private final IndCpa<M, C> inner;
    private final J key;

    ViaCpa(Mac<J, C, T> mac, IndCpa<M, C> inner) {
      this.mac = mac;
      this.inner = inner;
      this.key = mac.keyGen();
    }

    @Override
    public Pair<C, T> encrypt(M left, M right) {
      C ciphertext = inner.eavesdrop(left, right);
      return new Pair<>(ciphertext, mac.tag(key, ciphertext));
    }

    @Override
    public Optional<M> decrypt(Pair<C, T> tagged) {
      return Optional.empty();
    }
  }

  Proof<IndCca<M, Pair<C, T>>> proof() {
    return Proof.of(IndCca.of(new EncryptThenMac<>(enc, mac)))
        .assuming(Unforgeable.of(mac))
        .assuming(IndCpa.of(enc))
        .hop(viaMac(enc, LEFT, real(mac)))
        .hop(viaMac(enc, LEFT, ideal(mac)))
        .hop(viaCpa(mac, IndCpaGames.left(enc)))
        .hop(viaCpa(mac, IndCpaGames.right(enc)))
        .hop(viaMac(enc, RIGHT, ideal(mac)))
        .hop(viaMac(enc, RIGHT, real(mac)))
        .qed();
  }
}
