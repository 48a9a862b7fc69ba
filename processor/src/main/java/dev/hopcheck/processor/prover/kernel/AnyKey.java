package dev.hopcheck.processor.prover.kernel;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The variables that stand for any key of a table or of a random function. What is shown of them is
 * shown of all keys, so no choice that the certificate makes may depend on them.
 */
public final class AnyKey {
  private static final Name ROOT = Name.root("anyKey");

  private AnyKey() {}

  /** Returns them for a table that has been written to. A bit string comes after its length. */
  public static List<Term> of(Table table) {
    return like(requireNonNull(table.keys()).terms());
  }

  /** Returns them for keys whose terms have the sorts of these. */
  public static List<Term> like(List<Term> example) {
    return like(example, ROOT);
  }

  /** Returns variables for a second key, which has nothing to do with the first. */
  static List<Term> another(List<Term> example) {
    return like(example, ROOT.child("'"));
  }

  private static List<Term> like(List<Term> example, Name root) {
    List<Term> key = new ArrayList<>();
    for (int i = 0; i < example.size(); i++) {
      Name name = root.child("" + i);
      if (i + 1 < example.size() && example.get(i + 1).sort() == Sort.BITS) {
        key.add(Symbol.within(name, Symbol.Role.VARIABLE, Interval.LENGTH).apply());
      } else {
        Symbol symbol = Symbol.of(name, Symbol.Role.VARIABLE, example.get(i).sort());
        key.add(symbol.sized() ? symbol.apply(key.get(i - 1)) : symbol.apply());
      }
    }
    return key;
  }

  /** Returns the formula that the variables can stand for these terms. */
  static Term covers(List<Term> key) {
    return Logic.and(
        IntStream.range(1, key.size())
            .filter(i -> key.get(i).sort() == Sort.BITS)
            .mapToObj(
                i ->
                    Logic.and(
                        Logic.equal(key.get(i - 1), BitStrings.length(key.get(i))),
                        Ints.within(key.get(i - 1), Interval.LENGTH)))
            .toList());
  }

  static boolean occursIn(Term term) {
    return term.mentions(Symbol.Role.VARIABLE)
        && Term.subterms(List.of(term)).stream()
            .anyMatch(part -> part.is(Symbol.Role.VARIABLE) && part.symbol().name().isWithin(ROOT));
  }
}
