package dev.hopcheck.processor.prover.logic;

import static java.util.stream.Collectors.joining;

import java.lang.ref.WeakReference;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** An immutable term. There is one object for each, so comparing two takes no time. */
public final class Term implements Comparable<Term> {
  /** The operators. {@link Logic}, {@link Ints} and {@link BitStrings} say what they take. */
  public enum Op {
    APPLY,
    TRUE,
    NOT,
    AND,
    ITE,
    EQUAL,
    AT_MOST_ZERO,
    SUM,
    PRODUCT,
    MOD,
    DIV,
    ZEROS,
    ONE_BIT,
    XOR,
    CONCAT,
    SLICE,
    BIT
  }

  private static final Map<Term, WeakReference<Term>> ALL = new WeakHashMap<>();

  private static long made;

  private final Op op;
  private final Sort sort;
  private final Object data;
  private final List<Term> arguments;
  private final long fingerprint;
  private final int roles;
  private final int ops;
  private long serial;
  private @Nullable Interval interval;

  private Term(Op op, Sort sort, Object data, List<Term> arguments) {
    this.op = op;
    this.sort = sort;
    this.data = data;
    this.arguments = List.copyOf(arguments);
    long hash = op.name().hashCode() * 0x9E3779B97F4A7C15L;
    hash =
        (hash ^ (data instanceof Symbol symbol ? symbol.name() : data).hashCode()) * 0x100000001B3L;
    int seen = data instanceof Symbol symbol ? bit(symbol.role()) : 0;
    int operators = bit(op);
    for (Term argument : arguments) {
      hash = Long.rotateLeft(hash ^ argument.fingerprint, 23) * 0x9E3779B97F4A7C15L;
      seen |= argument.roles;
      operators |= argument.ops;
    }
    this.fingerprint = hash;
    this.roles = seen;
    this.ops = operators;
  }

  static Term make(Op op, Sort sort, Object data, List<Term> arguments) {
    Term term = new Term(op, sort, data, arguments);
    synchronized (ALL) {
      WeakReference<Term> reference = ALL.get(term);
      Term known = reference == null ? null : reference.get();
      if (known != null) {
        return known;
      }
      term.serial = ++made;
      ALL.put(term, new WeakReference<>(term));
      return term;
    }
  }

  static Term make(Op op, Sort sort, Term... arguments) {
    return make(op, sort, "", List.of(arguments));
  }

  @SuppressWarnings("EnumOrdinal") // A bit mask that never leaves this class.
  private static int bit(Enum<?> constant) {
    return 1 << constant.ordinal();
  }

  public Op op() {
    return op;
  }

  public boolean is(Op other) {
    return op == other;
  }

  public Sort sort() {
    return sort;
  }

  public List<Term> arguments() {
    return arguments;
  }

  public Term argument(int index) {
    return arguments.get(index);
  }

  Object data() {
    return data;
  }

  /** Returns the symbol of an application. */
  public Symbol symbol() {
    return (Symbol) data;
  }

  /** Returns whether this is an application of a symbol with the role. */
  public boolean is(Symbol.Role role) {
    return op == Op.APPLY && symbol().role() == role;
  }

  public boolean mentions(Symbol.Role role) {
    return (roles & bit(role)) != 0;
  }

  public boolean mentions(Op operator) {
    return (ops & bit(operator)) != 0;
  }

  public boolean mentions(Term part) {
    return subterms(List.of(this)).contains(part);
  }

  /** Returns whether it keeps its value for a whole game, whatever the coins and the queries. */
  public boolean isFixed() {
    return (roles & ~(bit(Symbol.Role.PARAMETER) | bit(Symbol.Role.OPAQUE))) == 0;
  }

  /** Returns whether it keeps its value for a whole game, once the random functions are drawn. */
  public boolean isLasting() {
    return !mentions(Symbol.Role.VARIABLE) && !mentions(Symbol.Role.DRAW);
  }

  /** Returns bounds that hold whatever the symbols stand for. */
  public Interval interval() {
    if (interval == null) {
      interval = Ints.intervalOf(this);
    }
    return interval;
  }

  /** Returns all their subterms, each once, parts before wholes. */
  public static Set<Term> subterms(Collection<Term> terms) {
    Set<Term> found = new LinkedHashSet<>();
    terms.forEach(term -> term.collect(found));
    return found;
  }

  public static List<Sort> sorts(List<Term> terms) {
    return terms.stream().map(Term::sort).toList();
  }

  /** Returns the draws that they mention, in order. */
  public static List<Term> draws(Collection<Term> terms) {
    return subterms(terms.stream().filter(term -> term.mentions(Symbol.Role.DRAW)).toList())
        .stream()
        .filter(term -> term.is(Symbol.Role.DRAW))
        .toList();
  }

  private void collect(Set<Term> found) {
    if (!found.contains(this)) {
      for (int i = 0; i < arguments.size(); i++) {
        arguments.get(i).collect(found);
      }
      found.add(this);
    }
  }

  /**
   * The order is arbitrary. It is the same in every run, but among terms that are printed alike.
   * Sorted sets rely on it to tell any two terms apart.
   */
  @Override
  public int compareTo(Term other) {
    int order = Long.compare(fingerprint, other.fingerprint);
    return order != 0 ? order : Long.compare(serial, other.serial);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Term term
            && fingerprint == term.fingerprint
            && op == term.op
            && data.equals(term.data)
            && hasArguments(term.arguments));
  }

  @SuppressWarnings("ReferenceEquality") // The arguments are interned already.
  private boolean hasArguments(List<Term> others) {
    boolean same = arguments.size() == others.size();
    for (int i = 0; same && i < others.size(); i++) {
      same = arguments.get(i) == others.get(i);
    }
    return same;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(fingerprint);
  }

  @Override
  public String toString() {
    if (op == Op.SUM) {
      return Ints.show(this);
    }
    if (op == Op.PRODUCT) {
      return arguments.stream().map(Term::toString).sorted().collect(joining(" * "));
    }
    String name = op == Op.APPLY ? data.toString() : op.name().toLowerCase(Locale.ROOT);
    return arguments.isEmpty()
        ? name
        : arguments.stream().map(Term::toString).collect(joining(", ", name + "(", ")"));
  }
}
