package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.logic.Term.Op;
import dev.hopcheck.processor.prover.logic.WellFormed;
import dev.hopcheck.processor.prover.symbolic.value.Draws;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A joint distribution of two games' draws, under which each game's own are still independent and
 * uniform.
 *
 * <p>A link makes two terms equal, each a bijection of one draw whatever the other draws are. No
 * link's draws occur in an earlier link. So draw the unlinked ones freely, and then for each link
 * in turn a uniform value, which fixes its two draws: given all that came before, each is uniform.
 *
 * @param solution gives those draws of the right game that could be solved for
 * @param constraints the links that could not
 */
public record Coupling(Substitution solution, List<Term> constraints) {
  private static final Name TWIN = Name.root("twin");

  /** The left term, in the left game's draws, equals the right term, in the right game's. */
  public record Link(Term leftDraw, Term left, Term rightDraw, Term right) {}

  /** What a coupling is checked against. No draw may belong to both games. */
  public record Setting(Solver solver, List<Term> hypotheses, Set<Term> left, Set<Term> right) {}

  /** Returns the coupling that the links define, if they meet the conditions. */
  public static Optional<Coupling> of(List<Link> links, Setting setting) {
    Map<Symbol, Term> solved = new HashMap<>();
    List<Term> constraints = new ArrayList<>();
    Set<Term> earlier = new HashSet<>();
    for (Link link : links) {
      if (earlier.contains(link.leftDraw())
          || earlier.contains(link.rightDraw())
          || !isSound(link, setting)) {
        return Optional.empty();
      }
      earlier.addAll(Term.draws(List.of(link.left(), link.right())));
      Substitution before = Substitution.of(solved);
      Optional<Term> inverse = invert(link.right(), link.rightDraw(), link.left(), setting);
      if (inverse.isPresent()) {
        solved.put(link.rightDraw().symbol(), before.apply(inverse.get()));
      } else {
        constraints.add(before.apply(Logic.equal(link.left(), link.right())));
      }
    }
    return Optional.of(new Coupling(Substitution.of(solved), constraints));
  }

  /** Returns whether both terms are bijections of their draws, over one and the same set. */
  public static boolean isSound(Link link, Setting setting) {
    Term a = link.leftDraw();
    Term b = link.rightDraw();
    return setting.left().contains(a)
        && setting.right().contains(b)
        && setting.left().containsAll(Term.draws(List.of(link.left())))
        && setting.right().containsAll(Term.draws(List.of(link.right())))
        && !AnyKey.occursIn(link.left())
        && !AnyKey.occursIn(link.right())
        && haveOneRange(a, b, setting)
        && isBijection(link.left(), a, setting)
        && isBijection(link.right(), b, setting)
        && setting
            .solver()
            .proves(
                setting.hypotheses(),
                Logic.and(WellFormed.of(link.left()), WellFormed.of(link.right())));
  }

  /** Returns whether two draws are uniform on the same set. */
  public static boolean haveOneRange(Term a, Term b, Setting setting) {
    return a.sort() == b.sort()
        && setting.solver().proves(setting.hypotheses(), Logic.equal(a.arguments(), b.arguments()));
  }

  private static boolean isBijection(Term term, Term draw, Setting setting) {
    if (term.sort() != draw.sort() || !term.mentions(draw)) {
      return false;
    }
    if (invert(term, draw, draw, setting).isPresent()) {
      return true;
    }
    if (draw.sort() != Sort.INT) {
      return false;
    }
    // A map from a finite set to itself that is one to one is a bijection.
    Term twin = Draws.like(draw, TWIN);
    Term injective =
        Logic.implies(
            Logic.equal(term, Substitution.of(draw, twin).apply(term)), Logic.equal(draw, twin));
    return setting
        .solver()
        .proves(setting.hypotheses(), Logic.and(Ints.isIndex(term, draw.argument(0)), injective));
  }

  /** Returns the value of the draw that gives the term this value, where the algebra shows one. */
  private static Optional<Term> invert(Term term, Term draw, Term value, Setting setting) {
    if (term.equals(draw)) {
      return Optional.of(value);
    }
    if (term.is(Op.XOR) && draw.sort() == Sort.BITS && term.arguments().contains(draw)) {
      Term rest = BitStrings.xor(term, draw);
      Term equallyLong =
          Logic.and(
              term.arguments().stream()
                  .map(part -> Logic.equal(BitStrings.length(part), draw.argument(0)))
                  .toList());
      return !rest.mentions(draw) && setting.solver().proves(setting.hypotheses(), equallyLong)
          ? Optional.of(BitStrings.xor(value, rest))
          : Optional.empty();
    }
    if (term.is(Op.MOD) && draw.sort() == Sort.INT && term.argument(1).equals(draw.argument(0))) {
      BigInteger sign = Ints.monomials(term.argument(0)).getOrDefault(draw, BigInteger.ZERO);
      Term rest = Ints.minus(term.argument(0), Ints.scale(draw, sign));
      if (sign.abs().equals(BigInteger.ONE) && !rest.mentions(draw)) {
        return Optional.of(Ints.mod(Ints.scale(Ints.minus(value, rest), sign), term.argument(1)));
      }
    }
    return Optional.empty();
  }
}
