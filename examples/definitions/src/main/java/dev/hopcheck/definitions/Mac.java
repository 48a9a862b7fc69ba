package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.annotations.In;
import dev.hopcheck.runtime.Domain;

/** A message authentication code with keys K, messages M and tags T. */
public interface Mac<K, M, T> {
  /** Returns all messages. */
  Domain<M> messages();

  /** Returns all tags. */
  Domain<T> tags();

  /** Samples a key. */
  K keyGen();

  /** Returns the one valid tag of a message. */
  @Deterministic
  @In("tags")
  T tag(K key, M message);
}
