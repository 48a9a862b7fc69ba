package dev.hopcheck.processor.prover.symbolic.value;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The content of a set or a map: an unknown older content, if any, and the writes made since.
 *
 * @param place names a map that a constructor made, and that has only ever been filled
 * @param keys the shape of the keys, with the terms of one of them; null before the first write
 * @param keySizes the fixed lengths and moduli that all keys have, if those are kept for a scan
 */
public record Table(
    Optional<Name> place,
    @Nullable FlatValue keys,
    @Nullable Base base,
    List<Write> writes,
    Optional<List<Object>> keySizes) {
  private static final Symbol REORDERED =
      Symbol.of(Name.root("reordered"), Symbol.Role.OPAQUE, Sort.ATOM);

  private static final Symbol HAS = Symbol.of(Name.root("has"), Symbol.Role.OPAQUE, Sort.BOOL);
  private static final Symbol HAS_PAIR =
      Symbol.of(Name.root("hasPair"), Symbol.Role.OPAQUE, Sort.BOOL);
  private static final Symbol SIZE =
      Symbol.within(Name.root("size"), Symbol.Role.OPAQUE, Interval.NATURAL);
  private static final Name VALUE = Name.root("value");

  /** The value of a set's entries. */
  public static final Obj PRESENT = Values.optional();

  /**
   * An unknown content.
   *
   * @param members an atom that stands for the set of keys
   * @param paired a formula; if it is plainly true, keys that differ in their last bit come
   *     together
   * @param values an atom that stands for the values, unless they are a random function's
   * @param pattern the shape of every value, with the fixed lengths and moduli that they all have
   * @param ceilings for some places in a key, a number that every key's term there lies below
   */
  public record Base(
      Term members,
      Term paired,
      Term values,
      Value pattern,
      Optional<FunctionForm> family,
      SortedMap<Integer, Term> ceilings) {}

  /** A write. A null value removes the key. */
  public record Write(List<Term> key, @Nullable Value value) {
    /**
     * Like an older content, it knows a string by its bits and the length that is given with it.
     */
    Term isAt(List<Term> other) {
      return Logic.and(
          IntStream.range(0, key.size())
              .mapToObj(
                  i ->
                      key.get(i).sort() == Sort.BITS
                          ? Logic.same(key.get(i), other.get(i))
                          : Logic.equal(key.get(i), other.get(i)))
              .toList());
    }
  }

  public static Table empty(Optional<Name> place) {
    return new Table(place, null, null, List.of(), Optional.empty());
  }

  /** Returns an empty table that keeps the sizes of its keys, as long as all are like this one. */
  public Table keepingSizesOf(FlatValue key) {
    return keys == null ? new Table(place, null, base, writes, sizesOf(key)) : this;
  }

  private static Optional<List<Object>> sizesOf(FlatValue key) {
    return key.shape().example().stream()
        .findFirst()
        .filter(one -> UnknownValues.sizes(one, true).stream().allMatch(Term::isFixed))
        .map(one -> List.of(UnknownValues.signature(one), UnknownValues.sizes(one, true)));
  }

  /**
   * Returns the objects whose tables make up a set or a map. The keys of one table have one shape,
   * so further shapes have tables among the object's parts; and so has a view what it shows.
   */
  public static List<Obj> holders(Obj collection) {
    return Stream.concat(
            Stream.of(collection),
            collection.parts().stream()
                .map(Obj.class::cast)
                .filter(part -> part.is(Obj.Kind.TABLE))
                .flatMap(part -> holders(part).stream()))
        .toList();
  }

  public boolean hasKeysLike(FlatValue key) {
    return keys != null && keys.shape().equals(key.shape());
  }

  public Table with(FlatValue key, @Nullable Value value) {
    if (keys != null && !keys.shape().equals(key.shape())) {
      throw new Stop("a set or a map has keys of different shapes");
    }
    return new Table(
        place,
        key,
        base,
        Stream.concat(writes.stream(), Stream.of(new Write(key.terms(), value))).toList(),
        keySizes.filter(sizes -> keySizes.equals(sizesOf(key))));
  }

  public Term contains(List<Term> key) {
    Term present = base == null ? Logic.FALSE : baseContains(base, key);
    for (Write write : writes) {
      present = Logic.ite(write.isAt(key), Logic.of(write.value() != null), present);
    }
    return present;
  }

  /**
   * Returns the set that holds a key just if the given one holds that key's terms in this order.
   */
  public static Term reordered(Term members, List<Integer> order) {
    return order.equals(order.stream().sorted().toList())
        ? members
        : REORDERED.apply(
            Stream.concat(
                    Stream.of(members), order.stream().map(index -> Ints.of(index.longValue())))
                .toList());
  }

  private static Term baseContains(Base base, List<Term> key) {
    Term members = base.members();
    List<Term> arguments = new ArrayList<>(key);
    for (; members.symbol().equals(REORDERED); members = members.argument(0)) {
      List<Term> before = List.copyOf(arguments);
      arguments.clear();
      members.arguments().stream()
          .skip(1)
          .forEach(index -> arguments.add(before.get(Ints.constant(index).intValue())));
    }
    boolean paired = base.paired().equals(Logic.TRUE);
    if (paired) {
      arguments.set(1, BitStrings.slice(key.get(1), Ints.ZERO, Ints.minus(key.get(0), Ints.ONE)));
    }
    arguments.add(members);
    return (paired ? HAS_PAIR : HAS).apply(arguments);
  }

  /**
   * Returns the set, if the formula says that its other arguments are a key of an older content.
   */
  public static Optional<Term> membersOf(Term formula) {
    return formula.is(Term.Op.APPLY) && formula.symbol().equals(HAS)
        ? Optional.of(formula.argument(formula.arguments().size() - 1))
        : Optional.empty();
  }

  /** Returns the number of keys of an older content. */
  public static Term sizeOf(Term members) {
    return SIZE.apply(members);
  }

  /** Returns the fact that the older content holds the key only if it lies below the ceilings. */
  public Term boundsOn(List<Term> key) {
    if (base == null || base.ceilings().isEmpty()) {
      return Logic.TRUE;
    }
    List<Term> below = new ArrayList<>();
    base.ceilings().forEach((place, ceiling) -> below.add(Ints.less(key.get(place), ceiling)));
    return Logic.implies(baseContains(base, key), Logic.and(below));
  }

  /** Returns a ceiling for each number in the keys that is no length, the writes included. */
  public SortedMap<Integer, Term> ceilings() {
    SortedMap<Integer, Term> ceilings =
        base == null ? new TreeMap<>() : new TreeMap<>(base.ceilings());
    for (Write write : writes) {
      List<Term> key = write.key();
      for (int i = 0; i < key.size(); i++) {
        boolean length = i + 1 < key.size() && key.get(i + 1).sort() == Sort.BITS;
        // Nothing is known of the older keys at a place that has no ceiling.
        if (key.get(i).sort() == Sort.INT && !length && (base == null || ceilings.containsKey(i))) {
          ceilings.merge(
              i, Ints.plus(key.get(i), Ints.ONE), (a, b) -> Logic.ite(Ints.less(a, b), b, a));
        }
      }
    }
    return ceilings;
  }

  /** Returns the value that the older content has at a key that it holds. */
  public Value olderValue(List<Term> key) {
    Base older = requireNonNull(base);
    List<Term> arguments = Stream.concat(key.stream(), Stream.of(older.values())).toList();
    return older
        .family()
        .map(family -> family.at(key))
        .orElseGet(
            () -> UnknownValues.like(older.pattern(), VALUE, Symbol.Role.OPAQUE, arguments, true));
  }

  /** Returns the terms of the value at a key that is present, with no case split. */
  public List<Term> termsAt(List<Term> key) {
    List<Term> terms = base == null ? null : FlatValue.ofData(olderValue(key)).terms();
    for (Write write : writes) {
      if (write.value() != null) {
        List<Term> written = FlatValue.ofData(write.value()).terms();
        List<Term> before = terms == null ? written : terms;
        Term hit = write.isAt(key);
        terms =
            IntStream.range(0, written.size())
                .mapToObj(i -> Logic.ite(hit, written.get(i), before.get(i)))
                .toList();
      }
    }
    return terms == null ? List.of() : terms;
  }

  public Term size() {
    Term size = base == null ? Ints.ZERO : sizeOf(base.members());
    for (int i = 0; i < writes.size(); i++) {
      Write write = writes.get(i);
      Term had =
          Ints.of(
              new Table(place, keys, base, writes.subList(0, i), keySizes).contains(write.key()));
      size = Ints.plus(size, Ints.minus(write.value() == null ? Ints.ZERO : Ints.ONE, had));
    }
    return size;
  }

  /** Returns the terms of the writes. */
  public List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    for (Write write : writes) {
      terms.addAll(write.key());
      if (write.value() != null) {
        terms.addAll(FlatValue.ofData(write.value()).terms());
      }
    }
    return terms;
  }

  public Table map(UnaryOperator<Term> map) {
    SortedMap<Integer, Term> ceilings = new TreeMap<>();
    if (base != null) {
      base.ceilings().forEach((place, ceiling) -> ceilings.put(place, map.apply(ceiling)));
    }
    return new Table(
        place,
        keys,
        base == null
            ? null
            : new Base(
                map.apply(base.members()),
                map.apply(base.paired()),
                map.apply(base.values()),
                base.pattern(),
                base.family(),
                ceilings),
        writes.stream()
            .map(
                write ->
                    new Write(
                        write.key().stream().map(map).toList(),
                        write.value() == null ? null : Values.map(write.value(), null, map)))
            .toList(),
        keySizes);
  }
}
