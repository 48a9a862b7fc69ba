package dev.hopcheck.internal.run;

import java.util.Locale;

/** An element of the finite type that stands in for a type variable. */
public record Atom(String type, int index) {
  @Override
  public String toString() {
    return type.toLowerCase(Locale.ROOT) + (type.matches(".*\\d") ? "_" : "") + index;
  }
}
