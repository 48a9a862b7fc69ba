package dev.hopcheck.internal.value;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns the state of a running game into a key. Two states have equal keys only if their object
 * graphs have the same shape, sharing included, and the same contents.
 */
public final class StateKeys {
  private static final int NULL = 0;
  private static final int SEEN = 1;
  private static final int SYMBOLS = 2;

  private final Constants constants;
  private final Map<Object, Integer> symbols = new HashMap<>();
  private final IdentityHashMap<Object, Integer> seen = new IdentityHashMap<>();
  private byte[] buffer = new byte[64];
  private int length;

  public StateKeys(Constants constants) {
    this.constants = constants;
  }

  /** A state, packed. */
  public static final class Key {
    private final byte[] bytes;

    private Key(byte[] bytes) {
      this.bytes = bytes;
    }

    public int size() {
      return bytes.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Arrays.equals(bytes, key.bytes);
    }

    @Override
    public int hashCode() {
      int hash = 0x811c9dc5;
      for (byte b : bytes) {
        hash = (hash ^ b) * 0x01000193;
      }
      return hash;
    }
  }

  public Key of(Object game) {
    length = 0;
    seen.clear();
    write(game);
    return new Key(Arrays.copyOf(buffer, length));
  }

  private void write(@Nullable Object object) {
    if (object == null) {
      put(NULL);
    } else if (Leaves.has(object)) {
      putSymbol(object);
    } else if (constants.has(object)) {
      putSymbol(new Identity(object));
    } else if (seen.containsKey(object)) {
      put(SEEN);
      put(seen.get(object));
    } else {
      Anatomy anatomy = Anatomy.of(object);
      if (anatomy.hasIdentity()) {
        seen.put(object, seen.size());
      }
      putSymbol(new Label(anatomy.label(), anatomy.children().size()));
      anatomy.children().forEach(this::write);
    }
  }

  private record Label(Object label, int children) {}

  private void putSymbol(Object symbol) {
    put(symbols.computeIfAbsent(symbol, unused -> SYMBOLS + symbols.size()));
  }

  private void put(int number) {
    if (length + 5 > buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * buffer.length);
    }
    int rest = number;
    for (; rest >= 0x80; rest >>>= 7) {
      buffer[length++] = (byte) (rest | 0x80);
    }
    buffer[length++] = (byte) rest;
  }
}
