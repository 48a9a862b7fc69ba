package dev.hopcheck.internal.value;

/** The handler of a proxy whose whole state is that of another object. */
public interface Wrapper {
  Object wrapped();
}
