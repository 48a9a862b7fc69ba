package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Pair;
import java.util.HashSet;
import java.util.Set;

/** Security of a MAC: checking a tag is as good as looking it up among those handed out. */
public interface Unforgeable<M, T> {
  /** Returns the message's tag. */
  T tag(M message);

  /** Returns whether the tag is accepted. */
  boolean check(M message, T tag);

  /** Claims that the MAC is unforgeable. */
  static <K, M, T> Claim<Unforgeable<M, T>> of(Mac<K, M, T> mac) {
    return Claim.of(UnforgeableGames.real(mac), UnforgeableGames.ideal(mac))
        .query(Unforgeable::tag, mac.messages())
        .query(Unforgeable::check, mac.messages(), mac.tags());
  }

  /** Computes the tag again. */
  @Oracle
  final class Real<K, M, T> implements Unforgeable<M, T> {
    private final Mac<K, M, T> mac;
    private final K key;

    Real(Mac<K, M, T> mac) {
      this.mac = mac;
      this.key = mac.keyGen();
    }

    @Override
    public T tag(M message) {
      return mac.tag(key, message);
    }

    @Override
    public boolean check(M message, T tag) {
      return tag(message).equals(tag);
    }
  }

  /** Accepts only what it has tagged. */
  @Oracle
  final class Ideal<K, M, T> implements Unforgeable<M, T> {
    private final Mac<K, M, T> mac;
    private final K key;
    private final Set<Pair<M, T>> tagged = new HashSet<>();

    Ideal(Mac<K, M, T> mac) {
      this.mac = mac;
      this.key = mac.keyGen();
    }

    @Override
    public T tag(M message) {
      T tag = mac.tag(key, message);
      tagged.add(new Pair<>(message, tag));
      return tag;
    }

    @Override
    public boolean check(M message, T tag) {
      return tagged.contains(new Pair<>(message, tag));
    }
  }
}
