package dev.hopcheck.internal.value;

/**
 * The hash tables that were filled in an order that changes between runs. Such a table may not be
 * iterated where its like may, so the mark is part of a state.
 */
public final class UnstableTables {
  private static final WeakLinks TABLES = new WeakLinks();

  private UnstableTables() {}

  public static void add(Object table) {
    TABLES.put(table, table);
  }

  public static boolean has(Object table) {
    return TABLES.get(table) != null;
  }
}
