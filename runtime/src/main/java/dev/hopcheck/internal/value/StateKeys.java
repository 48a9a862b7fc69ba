package dev.hopcheck.internal.value;

import dev.hopcheck.internal.run.Calls;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns the state of a running game into a key, and holds the last one. Two states have equal keys
 * only if their object graphs have the same shape, sharing included, and the same contents.
 *
 * <p>A key is a list of numbers. An odd one is a small {@code Integer}, and an even one a symbol or
 * one of two marks. A symbol says how many numbers and objects follow it.
 */
public final class StateKeys {
  private static final int NULL = 0;
  private static final int SEEN = 2;
  private static final int SYMBOLS = 4;

  private final LeafNumbering symbols;
  private final Constants constants;
  private final Visited visited = new Visited();
  private byte[] buffer = new byte[64];
  private int length;
  private int numbers;
  private int hash;

  /** Counts the objects that are neither leaves nor records, and so may have changed. */
  private int mutables;

  public StateKeys(LeafNumbering symbols) {
    this.symbols = symbols;
    this.constants = symbols.constants();
  }

  /** Makes the key of a game's state. */
  public void read(Object game) {
    length = 0;
    numbers = 0;
    hash = 0;
    visited.clear();
    write(game);
  }

  /** Returns how many numbers the key has. Unlike its length, that is the same in every run. */
  public int size() {
    return numbers;
  }

  public int hash() {
    return hash;
  }

  public boolean is(byte[] key) {
    return Arrays.equals(buffer, 0, length, key, 0, key.length);
  }

  public byte[] bytes() {
    return Arrays.copyOf(buffer, length);
  }

  private void write(@Nullable Object object) {
    if (object instanceof Integer number && number >= 0) {
      put(2 * number + 1);
    } else if (object == null) {
      put(NULL);
    } else {
      writeObject(object, symbols.shapeOf(object));
    }
  }

  private void writeObject(Object object, ClassLayout layout) {
    if (layout.kind == ClassLayout.Kind.LEAF) {
      putSymbol(symbols.numberOf(object));
      return;
    }
    if (constants.has(object)) {
      mutables++;
      putSymbol(symbols.numberOf(new Identity(object)));
      return;
    }
    if (layout.hasIdentity) {
      mutables++;
      int earlier = visited.numberOf(object);
      if (earlier >= 0) {
        put(SEEN);
        put(earlier);
        return;
      }
      visited.add(object);
    }
    putSymbol(layout.symbol);
    if (layout.kind == ClassLayout.Kind.FIELDS) {
      for (Field field : layout.fields) {
        write(Calls.read(field, object));
      }
    } else if (layout.kind == ClassLayout.Kind.HASH_TABLE) {
      writeTable(object);
    } else if (layout.kind == ClassLayout.Kind.PROXY) {
      writeProxy(object);
    } else if (object instanceof int[] ints) {
      put(ints.length);
      for (int one : ints) {
        put(one);
      }
    } else {
      ObjectStructure structure = ObjectStructure.of(object);
      put(structure.label() == object.getClass() ? 0 : 1 + symbols.numberOf(structure.label()));
      put(structure.children().size());
      for (Object child : structure.children()) {
        write(child);
      }
    }
  }

  private void writeProxy(Object proxy) {
    if (Proxy.getInvocationHandler(proxy) instanceof Wrapper wrapper) {
      write(wrapper.wrapped());
    } else {
      putSymbol(symbols.numberOf(new Identity(proxy)));
    }
  }

  /** The table's size and load factor decide the order in which later elements will be met. */
  private void writeTable(Object table) {
    boolean isMap = table instanceof HashMap<?, ?>;
    Set<?> keys = isMap ? ((HashMap<?, ?>) table).keySet() : (HashSet<?>) table;
    boolean tuned = symbols.mayTuneTables();
    int settings =
        tuned
            ? symbols.numberOf(SerialForm.of(table).settings())
            : Integer.numberOfTrailingZeros(HashTables.buckets(keys));
    put(4 * settings + (tuned ? 2 : 0) + (UnstableTables.has(table) ? 1 : 0));
    @Nullable Object[] contents = HashTables.contents(table);
    put(contents.length);
    for (int i = 0; i < contents.length; i++) {
      int before = mutables;
      write(contents[i]);
      if (mutables != before && (!isMap || i % 2 == 0)) {
        HashTables.requireInPlace(keys, contents[i]);
      }
    }
  }

  private void putSymbol(int symbol) {
    put(SYMBOLS + 2 * symbol);
  }

  private void put(int number) {
    if (length + 5 > buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * buffer.length);
    }
    numbers++;
    hash = (hash + number) * 0x9E3779B1;
    int rest = number;
    for (; (rest & ~0x7F) != 0; rest >>>= 7) {
      buffer[length++] = (byte) (rest | 0x80);
    }
    buffer[length++] = (byte) rest;
  }
}
