package dev.hopcheck.processor.prover.logic;

import dev.hopcheck.processor.prover.logic.Term.Op;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * True facts about the operators that the solver takes as uninterpreted, for the terms at hand. Too
 * few of them lose a proof, and never give a false one.
 */
final class Axioms {
  private static final int MOST_PAIRS = 40;
  private static final int SMALL_FACTOR = 6;
  private static final Set<Op> OF_BITS =
      EnumSet.of(Op.ZEROS, Op.ONE_BIT, Op.XOR, Op.CONCAT, Op.SLICE, Op.BIT);

  /** An index at which two strings differ, if they do. */
  private static final Name DIFFER = Name.root("differ");

  private Axioms() {}

  /** Returns whether the costly axioms, those of bit strings and of congruences, apply to it. */
  static boolean hasCostly(Term formula) {
    return OF_BITS.stream().anyMatch(formula::mentions)
        || (formula.mentions(Op.MOD)
            && Term.subterms(List.of(formula)).stream()
                .anyMatch(one -> !Congruences.moduli(one).isEmpty()));
  }

  /**
   * Returns the formula and its axioms. The bounds of each term are {@link SmtTranslation}'s to
   * add.
   */
  static List<Term> close(Term formula, boolean costly) {
    List<Term> all = new ArrayList<>(List.of(formula));
    for (Term term : Term.subterms(all)) {
      Injection.of(term).ifPresent(promise -> all.add(promise.axiom(term)));
    }
    all.addAll(Primes.axioms(Term.subterms(all)));
    all.addAll(Blocks.ofQuotients(Term.subterms(all)));
    if (costly) {
      all.addAll(Congruences.axioms(Term.subterms(List.of(formula))));
      all.addAll(ofBits(Term.subterms(all)));
    }
    for (Term term : Term.subterms(all)) {
      if (term.is(Op.APPLY) && term.sort() == Sort.INT && term.symbol().sized()) {
        all.add(Logic.implies(isPositive(term.argument(0)), Ints.less(term, term.argument(0))));
      } else if (term.is(Op.MOD) && !Ints.isConstant(term.argument(1))) {
        all.add(Logic.implies(isPositive(term.argument(1)), ofMod(term)));
      } else if (term.is(Op.PRODUCT) && term.arguments().size() == 2) {
        all.add(Logic.equal(term, SmtTranslation.TIMES.apply(term.argument(0), term.argument(1))));
        all.add(Logic.equal(term, SmtTranslation.TIMES.apply(term.argument(1), term.argument(0))));
        all.add(ofMultiple(term, term.argument(0), term.argument(1)));
        all.add(ofMultiple(term, term.argument(1), term.argument(0)));
      }
    }
    all.addAll(Blocks.ofMultiples(Term.subterms(all)));
    return all;
  }

  /**
   * A multiple of a size lies between the same multiples of the ends of its range. A small one, as
   * the first rounds of a loop give, is known outright.
   */
  private static Term ofMultiple(Term product, Term factor, Term size) {
    Interval range = size.interval();
    if (!(size.is(Symbol.Role.PARAMETER) || Blocks.isSize(size)) || range.min() == null) {
      return Logic.TRUE;
    }
    List<Term> facts = new ArrayList<>();
    facts.add(
        Logic.implies(
            Ints.atMost(Ints.ZERO, factor),
            Logic.and(
                Ints.atMost(Ints.scale(factor, range.min()), product),
                range.max() == null
                    ? Logic.TRUE
                    : Ints.atMost(product, Ints.scale(factor, range.max())))));
    for (int times = 1; times <= SMALL_FACTOR; times++) {
      Term small = Ints.of(times);
      facts.add(
          Logic.implies(Logic.equal(factor, small), Logic.equal(product, Ints.times(small, size))));
    }
    return Logic.and(facts);
  }

  private static Term isPositive(Term number) {
    return Ints.less(Ints.ZERO, number);
  }

  /** A residue is below its modulus, and is known outright within one modulus of its range. */
  private static Term ofMod(Term residue) {
    Term modulus = residue.argument(1);
    List<Term> facts = new ArrayList<>(List.of(Ints.less(residue, modulus)));
    for (int turns = -1; turns <= 1; turns++) {
      Term shifted = Ints.plus(residue.argument(0), Ints.scale(modulus, BigInteger.valueOf(turns)));
      facts.add(Logic.implies(Ints.isIndex(shifted, modulus), Logic.equal(residue, shifted)));
    }
    return Logic.and(facts);
  }

  /** Equal strings agree at every index in sight, and unequal ones differ at some index. */
  private static List<Term> ofBits(Set<Term> terms) {
    Set<Term> stated = new LinkedHashSet<>();
    Set<Term> indices = new LinkedHashSet<>(List.of(Ints.ZERO));
    Map<Object, List<Term>> peers = new LinkedHashMap<>();
    for (Term term : terms) {
      if (term.is(Op.EQUAL) && term.argument(0).sort() == Sort.BITS) {
        stated.add(term);
      } else if (term.is(Op.BIT)) {
        indices.add(term.argument(1));
      } else if (term.is(Op.CONCAT)) {
        indices.add(BitStrings.length(term.argument(0)));
      } else if (term.is(Op.APPLY)) {
        for (int i = 0; i < term.arguments().size(); i++) {
          if (term.argument(i).sort() == Sort.BITS) {
            peers
                .computeIfAbsent(List.of(term.symbol(), i), unused -> new ArrayList<>())
                .add(term.argument(i));
          }
        }
      }
    }
    Set<Term> pairs = new LinkedHashSet<>(stated);
    peers
        .values()
        .forEach(group -> group.forEach(a -> group.forEach(b -> pairs.add(Logic.same(a, b)))));
    List<Term> axioms = new ArrayList<>();
    for (Term pair :
        pairs.stream()
            .filter(one -> one.is(Op.EQUAL) && one.argument(0).sort() == Sort.BITS)
            .limit(MOST_PAIRS)
            .toList()) {
      Term index =
          Symbol.of(DIFFER.child("" + axioms.size()), Symbol.Role.VARIABLE, Sort.INT).apply();
      indices.add(index);
      axioms.add(Logic.or(pair, Logic.not(agreeAt(pair, index))));
    }
    List<Term> bits =
        Stream.concat(terms.stream(), Term.subterms(axioms).stream())
            .filter(one -> one.is(Op.BIT))
            .toList();
    for (Term equation : stated) {
      Set<Term> own = new LinkedHashSet<>(indices);
      equation.arguments().forEach(side -> indicesOf(bits, side, Ints.ZERO, own));
      own.forEach(index -> axioms.add(Logic.implies(equation, agreeAt(equation, index))));
    }
    return axioms;
  }

  /**
   * Adds the indices at which a string, moved by an offset, holds one of the bits that are in
   * sight.
   */
  private static void indicesOf(List<Term> bits, Term string, Term offset, Set<Term> indices) {
    if (string.is(Op.CONCAT)) {
      indicesOf(bits, string.argument(0), offset, indices);
      indicesOf(
          bits,
          string.argument(1),
          Ints.plus(offset, BitStrings.length(string.argument(0))),
          indices);
    } else if (string.is(Op.SLICE)) {
      indicesOf(bits, string.argument(0), Ints.minus(offset, string.argument(1)), indices);
    } else if (string.is(Op.XOR)) {
      string.arguments().forEach(part -> indicesOf(bits, part, offset, indices));
    } else {
      bits.stream()
          .filter(bit -> bit.argument(0).equals(string))
          .forEach(bit -> indices.add(Ints.plus(bit.argument(1), offset)));
    }
  }

  private static Term agreeAt(Term equation, Term index) {
    return Logic.equal(
        BitStrings.bit(equation.argument(0), index), BitStrings.bit(equation.argument(1), index));
  }
}
