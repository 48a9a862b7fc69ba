package dev.hopcheck.definitions;

/** Which of two messages a game encrypts. */
public enum Side {
  /** The first. */
  LEFT,
  /** The second. */
  RIGHT;

  /** Returns the value on this side. */
  public <T> T pick(T left, T right) {
    return this == LEFT ? left : right;
  }
}
