package dev.hopcheck.internal.engine;

import dev.hopcheck.runtime.Fraction;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable sparse vector of fractions. */
final class Weights {
  private final int[] columns;
  private final Fraction[] values;

  /** The columns ascend, and no value is zero. */
  private Weights(int[] columns, Fraction[] values) {
    this.columns = columns;
    this.values = values;
  }

  /** Adds up positive entries, in any order. */
  static final class Sum {
    private int[] columns = new int[4];
    private Fraction[] values = new Fraction[4];
    private int size;
    private boolean ascends = true;

    void add(int column, Fraction value) {
      if (size == columns.length) {
        columns = Arrays.copyOf(columns, 2 * size);
        values = Arrays.copyOf(values, 2 * size);
      }
      ascends &= size == 0 || columns[size - 1] < column;
      columns[size] = column;
      values[size++] = value;
    }

    Weights over(Fraction divisor) {
      if (!ascends) {
        sort();
      }
      Fraction[] quotients = new Fraction[size];
      for (int i = 0; i < size; i++) {
        boolean again = i > 0 && values[i].equals(values[i - 1]);
        quotients[i] = again ? quotients[i - 1] : values[i].over(divisor);
      }
      return new Weights(Arrays.copyOf(columns, size), quotients);
    }

    private void sort() {
      long[] order = new long[size];
      for (int i = 0; i < size; i++) {
        order[i] = (long) columns[i] << Integer.SIZE | i;
      }
      Arrays.sort(order);
      Fraction[] unsorted = values;
      values = new Fraction[columns.length];
      size = 0;
      for (long entry : order) {
        int column = (int) (entry >> Integer.SIZE);
        if (size > 0 && columns[size - 1] == column) {
          values[size - 1] = values[size - 1].plus(unsorted[(int) entry]);
        } else {
          columns[size] = column;
          values[size++] = unsorted[(int) entry];
        }
      }
      ascends = true;
    }
  }

  int size() {
    return columns.length;
  }

  int column(int index) {
    return columns[index];
  }

  Fraction value(int index) {
    return values[index];
  }

  int lastColumn() {
    return columns[columns.length - 1];
  }

  /** Returns what it costs to compute with this vector. */
  long cost() {
    long cost = 0;
    for (Fraction value : values) {
      long words = FractionLengths.of(value) / 16;
      cost += 2 + 4 * words + words * words / 8;
    }
    return cost;
  }

  /** Subtracts the multiple of a row that clears the last column, which both must have. */
  Weights eliminate(Weights row) {
    Fraction factor = values[size() - 1].over(row.values[row.size() - 1]).negate();
    int[] sumColumns = new int[size() + row.size()];
    Fraction[] sumValues = new Fraction[sumColumns.length];
    int length = 0;
    int i = 0;
    int j = 0;
    while (i < size()) {
      int column = Math.min(columns[i], row.columns[j]);
      Fraction value = columns[i] == column ? values[i++] : Fraction.ZERO;
      if (row.columns[j] == column) {
        value = value.plus(row.values[j++].times(factor));
      }
      if (value.signum() != 0) {
        sumColumns[length] = column;
        sumValues[length++] = value;
      }
    }
    return new Weights(Arrays.copyOf(sumColumns, length), Arrays.copyOf(sumValues, length));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Weights that
        && Arrays.equals(columns, that.columns)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    int hash = Arrays.hashCode(values);
    for (int column : columns) {
      hash = (hash ^ column) * 0x01000193;
    }
    return hash;
  }
}
