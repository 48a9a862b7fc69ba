package dev.hopcheck.processor.prover.search;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.logic.Injection;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Inverses;
import dev.hopcheck.processor.prover.logic.Primes;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.logic.Term.Op;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Some terms, and the values that they take under one meaning of their symbols. Every value is a
 * {@code long}: a truth is 0 or 1, and a bit string has its first bit lowest. Where a value does
 * not fit, an {@link ArithmeticException} is thrown.
 */
final class TrialModel {
  private static final int LONGEST = 60;

  /** A term, with its value at the last {@link #evaluate}. */
  static final class Node {
    final Term term;
    final Node[] parts;

    /** For a sum, the coefficients and then the constant. */
    final long[] numbers;

    long value;

    /** For a bit string. */
    long length;

    /** For an application, where its value is kept. */
    private long cell;

    private final long symbol;
    private final long min;
    private final long max;

    private Node(Term term, Node[] parts, long symbol) {
      this.term = term;
      this.parts = parts;
      this.symbol = symbol;
      this.numbers = new long[term.is(Op.SUM) ? parts.length + 1 : 0];
      if (term.is(Op.SUM)) {
        Map<Term, BigInteger> monomials = Ints.monomials(term);
        for (int i = 0; i < parts.length; i++) {
          numbers[i] = requireNonNull(monomials.get(term.argument(i))).longValueExact();
        }
        numbers[parts.length] = Ints.constant(term).longValueExact();
      }
      Interval range = term.is(Op.APPLY) ? term.symbol().range() : Interval.ALL;
      this.min = range.min() == null ? Long.MIN_VALUE : range.min().longValueExact();
      this.max = range.max() == null ? Long.MAX_VALUE : range.max().longValueExact();
    }
  }

  private final Map<Term, Node> nodes = new LinkedHashMap<>();
  private final Map<Symbol, Integer> symbols = new HashMap<>();

  /** By a hash of the symbol and the arguments. Two cells that collide are still a function. */
  private final Map<Long, Long> cells = new HashMap<>();

  private long salt;

  /** Returns the node of a term, which is evaluated from now on. */
  Node add(Term term) {
    Node node = nodes.get(term);
    if (node == null) {
      Node[] parts = new Node[term.arguments().size()];
      for (int i = 0; i < parts.length; i++) {
        parts[i] = add(term.argument(i));
      }
      if (term.is(Op.APPLY)) {
        symbols.putIfAbsent(term.symbol(), symbols.size() + 1);
      }
      node = new Node(term, parts, term.is(Op.APPLY) ? symbols.getOrDefault(term.symbol(), 0) : 0);
      nodes.put(term, node);
    }
    return node;
  }

  int size() {
    return nodes.size();
  }

  /** Gives every symbol a new meaning, with small numbers and atoms that all differ. */
  void scramble() {
    cells.clear();
    salt++;
  }

  /** Changes a symbol at the arguments of this application. The value is fitted to its range. */
  void assign(Node application, long value) {
    cells.put(application.cell, value);
  }

  void evaluate() {
    for (Node node : nodes.values()) {
      node.value = node.term.sort() == Sort.BITS ? bits(node) : scalar(node);
    }
  }

  /** Returns whether no function that is one to one has one result for two lists of arguments. */
  boolean isOneToOne() {
    Map<List<Long>, Long> seen = new HashMap<>();
    for (Node node : nodes.values()) {
      if (Injection.of(node.term).isPresent()
          && seen.computeIfAbsent(List.of(node.symbol, node.value), unused -> node.cell)
              != node.cell) {
        return false;
      }
    }
    return true;
  }

  private long scalar(Node node) {
    Node[] parts = node.parts;
    return switch (node.term.op()) {
      case APPLY -> fitted(node);
      case TRUE, AND, PRODUCT -> {
        long product = 1;
        for (Node part : parts) {
          product = Math.multiplyExact(product, part.value);
        }
        yield product;
      }
      case NOT -> 1 - parts[0].value;
      case ITE -> parts[parts[0].value == 1 ? 1 : 2].value;
      case EQUAL -> parts[0].value == parts[1].value ? 1 : 0;
      case AT_MOST_ZERO -> parts[0].value <= 0 ? 1 : 0;
      case SUM -> {
        long sum = node.numbers[parts.length];
        for (int i = 0; i < parts.length; i++) {
          sum = Math.addExact(sum, Math.multiplyExact(node.numbers[i], parts[i].value));
        }
        yield sum;
      }
      case MOD -> parts[1].value > 0 ? Math.floorMod(parts[0].value, parts[1].value) : 0;
      case DIV -> parts[1].value > 0 ? Math.floorDiv(parts[0].value, parts[1].value) : 0;
      case BIT -> shifted(parts[0].value, parts[1].value) & 1;
      default -> throw new ArithmeticException("no meaning is known for " + node.term.op());
    };
  }

  private long bits(Node node) {
    Node[] parts = node.parts;
    long value = 0;
    switch (node.term.op()) {
      case ZEROS -> node.length = parts[0].value;
      case APPLY -> {
        node.length = parts[0].value;
        value = lookUp(node);
      }
      case ONE_BIT -> {
        node.length = 1;
        value = parts[0].value;
      }
      case ITE -> {
        Node chosen = parts[parts[0].value == 1 ? 1 : 2];
        node.length = chosen.length;
        value = chosen.value;
      }
      case XOR -> {
        node.length = parts[0].length;
        for (Node part : parts) {
          require(part.length == node.length);
          value ^= part.value;
        }
      }
      case CONCAT -> {
        node.length = parts[0].length + parts[1].length;
        value = parts[0].value | parts[1].value << parts[0].length;
      }
      case SLICE -> {
        node.length = Math.max(0, parts[2].value);
        value = shifted(parts[0].value, parts[1].value);
      }
      default -> require(false);
    }
    require(node.length >= 0 && node.length <= LONGEST);
    return value & ((1L << node.length) - 1);
  }

  /** Returns the bits from an index on. There are zeros on both sides of a string. */
  private static long shifted(long bits, long index) {
    return index < -LONGEST || index > LONGEST ? 0 : index < 0 ? bits << -index : bits >>> index;
  }

  private long fitted(Node node) {
    long value = lookUp(node);
    if (node.term.sort() != Sort.INT) {
      return node.term.sort() == Sort.BOOL ? value & 1 : value;
    }
    if (Inverses.isInverse(node.term)) {
      BigInteger prime = BigInteger.valueOf(node.parts[0].value);
      BigInteger x = BigInteger.valueOf(node.parts[1].value);
      return x.mod(prime).signum() == 0 ? 0 : x.modInverse(prime).longValueExact();
    }
    if (node.term.symbol().sized()) {
      return Math.max(0, Math.min(value, Math.max(node.parts[0].value, 1) - 1));
    }
    long inRange = Math.max(node.min, Math.min(value, node.max));
    return Primes.isPrime(node.term)
        ? BigInteger.valueOf(inRange - 1).nextProbablePrime().longValueExact()
        : inRange;
  }

  private long lookUp(Node node) {
    long cell = mix(node.symbol);
    for (Node part : node.parts) {
      cell = mix(cell + part.value);
    }
    node.cell = cell;
    Long assigned = cells.get(cell);
    if (assigned != null) {
      return assigned;
    }
    long any = mix(cell + salt);
    return node.term.sort() == Sort.INT ? Math.max(node.min, 0) + (any >>> 62) : any;
  }

  /** Scatters a number over all 64 bits. */
  static long mix(long number) {
    long mixed = (number + 0x9E3779B97F4A7C15L) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 29)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 32);
  }

  private static void require(boolean defined) {
    if (!defined) {
      throw new ArithmeticException("a bit string has no value that fits");
    }
  }
}
