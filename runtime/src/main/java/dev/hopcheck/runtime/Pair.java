package dev.hopcheck.runtime;

/** Two values. */
public record Pair<A, B>(A first, B second) {
  @Override
  public String toString() {
    return "(" + first + ", " + second + ")";
  }
}
