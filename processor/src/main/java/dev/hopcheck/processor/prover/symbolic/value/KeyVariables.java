package dev.hopcheck.processor.prover.symbolic.value;

import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import java.util.ArrayList;
import java.util.List;

/** Variables that stand for any key of a table or of a random function. */
public final class KeyVariables {
  /** All of them have names below this one. */
  public static final Name ROOT = Name.root("anyKey");

  private KeyVariables() {}

  /**
   * Returns them for keys whose terms have the sorts of these. A bit string comes after its length.
   */
  public static List<Term> like(List<Term> example, Name root) {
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
}
