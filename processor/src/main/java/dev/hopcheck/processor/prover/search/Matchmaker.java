package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.Coupling;
import dev.hopcheck.processor.prover.kernel.Coupling.Link;
import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Primes;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.logic.Term.Op;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.value.Draws;
import dev.hopcheck.runtime.Pair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Proposes ways to link the draws of two games, the likeliest first. */
final class Matchmaker {
  private static final int MOST_ORDERS = 24;

  private final Coupling.Setting setting;
  private final List<Link> links = new ArrayList<>();
  private final Set<Term> pivots = new HashSet<>();
  private final boolean backwards;

  private Matchmaker(Coupling.Setting setting, boolean backwards) {
    this.setting = setting;
    this.backwards = backwards;
  }

  /** The pairs are terms of the left game and of the right one that ought to be equal. */
  static Stream<List<Link>> propose(List<Pair<Term, Term>> pairs, Coupling.Setting setting) {
    return Stream.of(0, 1, 2, 3)
        .flatMap(
            way -> {
              Matchmaker matcher = new Matchmaker(setting, way == 2);
              if (way == 0 || way == 2) {
                pairs.forEach(pair -> matcher.align(pair.first(), pair.second()));
              }
              return matcher.completions(way == 3).stream();
            })
        .distinct();
  }

  /** Returns the pairs of terms that the answers and the branches suggest. */
  static List<Pair<Term, Term>> pairs(List<GamePath> left, List<GamePath> right) {
    Set<Pair<Term, Term>> pairs = new LinkedHashSet<>();
    for (GamePath a : left) {
      for (GamePath b : right) {
        if (a.answer().shape().equals(b.answer().shape())) {
          for (int i = 0; i < a.answer().terms().size(); i++) {
            pairs.add(new Pair<>(merged(left, a, i), merged(right, b, i)));
          }
          zip(a.answer().terms(), b.answer().terms(), pairs);
        }
      }
    }
    left.forEach(a -> right.forEach(b -> zip(tests(a), tests(b), pairs)));
    return List.copyOf(pairs);
  }

  private static void zip(List<Term> left, List<Term> right, Set<Pair<Term, Term>> pairs) {
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      pairs.add(new Pair<>(left.get(i), right.get(i)));
    }
  }

  private static List<Term> tests(GamePath move) {
    return move.conditions().stream()
        .filter(condition -> condition.mentions(Symbol.Role.DRAW))
        .map(condition -> condition.is(Op.NOT) ? condition.argument(0) : condition)
        .toList();
  }

  /** Returns one term for a number in the answer, over all paths with that shape of answer. */
  private static Term merged(List<GamePath> moves, GamePath first, int index) {
    Term merged = null;
    for (GamePath move : moves) {
      if (move.answer().shape().equals(first.answer().shape())
          && first.answer().terms().get(index).sort() == Sort.INT) {
        Term value = move.answer().terms().get(index);
        Term taken =
            Logic.and(
                move.conditions().stream().filter(one -> one.mentions(Symbol.Role.DRAW)).toList());
        merged = merged == null ? value : Logic.ite(taken, value, merged);
      }
    }
    return merged == null ? first.answer().terms().get(index) : merged;
  }

  /** Returns the slices that would line up each side with the other's concatenations. */
  static List<Term> seams(List<Pair<Term, Term>> pairs) {
    List<Term> slices = new ArrayList<>();
    for (Pair<Term, Term> pair : pairs) {
      seams(pair.first(), pair.second(), slices);
      seams(pair.second(), pair.first(), slices);
    }
    return slices;
  }

  private static void seams(Term joined, Term other, List<Term> slices) {
    if (joined.is(Op.CONCAT) && other.sort() == Sort.BITS) {
      slices.add(head(other, joined));
      seams(joined.argument(1), tail(other, joined), slices);
    } else if (joined.is(Op.APPLY)
        && other.is(Op.APPLY)
        && joined.symbol().equals(other.symbol())
        && joined.arguments().size() == other.arguments().size()) {
      for (int i = 0; i < joined.arguments().size(); i++) {
        seams(joined.argument(i), other.argument(i), slices);
      }
    }
  }

  private static Term head(Term bits, Term joined) {
    return BitStrings.slice(bits, Ints.ZERO, BitStrings.length(joined.argument(0)));
  }

  private static Term tail(Term bits, Term joined) {
    return BitStrings.slice(
        bits, BitStrings.length(joined.argument(0)), BitStrings.length(joined.argument(1)));
  }

  private void align(Term a, Term b) {
    if (a.sort() != b.sort() || free(a).isEmpty() || free(b).isEmpty() || link(a, b)) {
      return;
    }
    // An exponent other than 0 is one more than its draw, and so is a product of such.
    if (a.sort() == Sort.INT
        && free(a).stream().anyMatch(Matchmaker::isOfNonzeroExponent)
        && link(Ints.minus(a, Ints.ONE), Ints.minus(b, Ints.ONE))) {
      return;
    }
    if (a.is(Op.CONCAT)) {
      align(a.argument(0), head(b, a));
      align(a.argument(1), tail(b, a));
    } else if (a.is(Op.SUM) || b.is(Op.SUM) || a.is(Op.XOR) || b.is(Op.XOR)) {
      for (Term x : summands(a)) {
        summands(b).forEach(y -> align(x, y));
      }
    } else if (a.op() == b.op()
        && a.arguments().size() == b.arguments().size()
        && (!a.is(Op.APPLY) || a.symbol().equals(b.symbol()))) {
      for (int i = 0; i < a.arguments().size(); i++) {
        align(a.argument(i), b.argument(i));
      }
      if (a.is(Op.EQUAL)) {
        align(a.argument(0), b.argument(1));
        align(a.argument(1), b.argument(0));
      }
    }
  }

  private static boolean isOfNonzeroExponent(Term draw) {
    return draw.sort() == Sort.INT && Primes.isPrime(Ints.plus(draw.argument(0), Ints.ONE));
  }

  private static List<Term> summands(Term term) {
    return term.is(Op.SUM) || term.is(Op.XOR) ? term.arguments() : List.of(term);
  }

  private boolean link(Term a, Term b) {
    for (Term leftDraw : free(a)) {
      for (Term rightDraw : free(b)) {
        Link link = new Link(leftDraw, a, rightDraw, b);
        if (isOfOneKind(leftDraw, rightDraw) && Coupling.isSound(link, setting)) {
          links.add(link);
          pivots.addAll(List.of(leftDraw, rightDraw));
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isOfOneKind(Term a, Term b) {
    return a.sort() == b.sort()
        && (a.sort() != Sort.ATOM || Draws.kindOf(a).equals(Draws.kindOf(b)));
  }

  private List<Term> free(Term term) {
    List<Term> draws = new ArrayList<>(Term.draws(List.of(term)));
    draws.removeAll(pivots);
    if (backwards) {
      Collections.reverse(draws);
    }
    return draws;
  }

  /** Links the draws that are left, each to one of its kind, in several orders. */
  private List<List<Link>> completions(boolean mirrored) {
    List<List<Link>> found = new ArrayList<>();
    complete(
        setting.left().stream().filter(draw -> !pivots.contains(draw)).toList(),
        setting.right().stream().filter(draw -> !pivots.contains(draw)).toList(),
        links,
        mirrored,
        found);
    return found;
  }

  private void complete(
      List<Term> left,
      List<Term> right,
      List<Link> chosen,
      boolean mirrored,
      List<List<Link>> found) {
    if (found.size() == MOST_ORDERS) {
      return;
    }
    if (left.isEmpty()) {
      found.add(ordered(chosen));
      return;
    }
    Term draw = left.get(0);
    List<Term> rest = left.subList(1, left.size());
    List<Term> partners = right.stream().filter(one -> canPair(draw, one)).toList();
    for (Term partner : partners) {
      List<Term> images = new ArrayList<>(List.of(partner));
      if (mirrored && partner.sort() == Sort.INT) {
        images.add(Ints.minus(Ints.minus(partner.argument(0), Ints.ONE), partner));
      }
      for (Term image : images) {
        complete(
            rest,
            right.stream().filter(one -> !one.equals(partner)).toList(),
            Stream.concat(Stream.of(new Link(draw, draw, partner, image)), chosen.stream())
                .toList(),
            mirrored,
            found);
      }
    }
    if (partners.size()
        <= rest.stream()
            .filter(one -> partners.isEmpty() || canPair(one, partners.get(0)))
            .count()) {
      complete(rest, right, chosen, mirrored, found);
    }
  }

  private boolean canPair(Term a, Term b) {
    return isOfOneKind(a, b) && Coupling.haveOneRange(a, b, setting);
  }

  /** Puts each link before those that mention its draws, as far as that can be done. */
  private static List<Link> ordered(List<Link> links) {
    List<Link> open = new ArrayList<>(links);
    List<Link> ordered = new ArrayList<>();
    while (!open.isEmpty()) {
      Link next =
          open.stream()
              .filter(
                  link ->
                      open.stream()
                          .allMatch(
                              other ->
                                  other.equals(link)
                                      || !(link.left().mentions(other.leftDraw())
                                          || link.right().mentions(other.rightDraw()))))
              .findFirst()
              .orElse(open.get(0));
      open.remove(next);
      ordered.add(next);
    }
    return ordered;
  }
}
