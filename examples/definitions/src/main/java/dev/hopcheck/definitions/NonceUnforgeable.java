package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Pair;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Security of a MAC on a nonce and a message, if no nonce is tagged twice: checking a tag is as
 * good as looking it up. A forgery may have any nonce, used or not.
 */
public interface NonceUnforgeable<N, M, T> {
  /** Returns the tag, or nothing if the nonce has had one. */
  Optional<T> tag(Pair<N, M> input);

  /** Returns whether the tag is accepted. */
  boolean check(Pair<N, M> input, T tag);

  /** Claims that the MAC is unforgeable. */
  static <K, N, M, T> Claim<NonceUnforgeable<N, M, T>> of(Mac<K, Pair<N, M>, T> mac) {
    return Claim.of(
            NonceUnforgeableGames.verifier(mac, true), NonceUnforgeableGames.verifier(mac, false))
        .query(NonceUnforgeable::tag, mac.messages())
        .query(NonceUnforgeable::check, mac.messages(), mac.tags());
  }

  /** Accepts every valid tag, or only those that it has handed out. */
  @Oracle
  final class Verifier<K, N, M, T> implements NonceUnforgeable<N, M, T> {
    private final Mac<K, Pair<N, M>, T> mac;
    private final boolean forgeable;
    private final K key;
    private final Map<N, M> tagged = new HashMap<>();

    Verifier(Mac<K, Pair<N, M>, T> mac, boolean forgeable) {
      this.mac = mac;
      this.forgeable = forgeable;
      this.key = mac.keyGen();
    }

    @Override
    public Optional<T> tag(Pair<N, M> input) {
      if (tagged.containsKey(input.first())) {
        return Optional.empty();
      }
      tagged.put(input.first(), input.second());
      return Optional.of(mac.tag(key, input));
    }

    @Override
    public boolean check(Pair<N, M> input, T tag) {
      return (forgeable || input.second().equals(tagged.get(input.first())))
          && mac.tag(key, input).equals(tag);
    }
  }
}
