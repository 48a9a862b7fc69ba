package dev.hopcheck.processor.prover.logic;

import static java.util.stream.Collectors.joining;

import dev.hopcheck.runtime.Fraction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A sum of polynomials over sizes. No polynomial is negative, and no two sizes grow alike. */
public record Ratio(List<Part> parts) {
  public static final Ratio ZERO = new Ratio(List.of());

  /** One quotient, in lowest terms. */
  public record Part(Term above, Size below) {}

  /** The number must not be negative. */
  public static Ratio of(Term number) {
    return ZERO.plus(new Part(number, Size.ONE));
  }

  public boolean isZero() {
    return parts.isEmpty();
  }

  public Ratio plus(Ratio other) {
    Ratio sum = this;
    for (Part part : other.parts) {
      sum = sum.plus(part);
    }
    return sum;
  }

  private Ratio plus(Part part) {
    List<Part> sum = new ArrayList<>(parts);
    Term above = part.above();
    BigInteger scale = part.below().scale();
    for (Part like : parts) {
      if (like.below().growth().equals(part.below().growth())) {
        sum.remove(like);
        above = Ints.plus(Ints.scale(above, like.below().scale()), Ints.scale(like.above(), scale));
        scale = scale.multiply(like.below().scale());
      }
    }
    if (!above.equals(Ints.ZERO)) {
      BigInteger common = Polynomials.content(above).gcd(scale);
      sum.add(
          new Part(Polynomials.divide(above, common), part.below().scaled(scale.divide(common))));
    }
    sum.sort(Comparator.comparing(one -> one.below().growth().toString()));
    return new Ratio(List.copyOf(sum));
  }

  /** The factor must not be negative. */
  public Ratio times(Term factor) {
    return map(part -> new Part(Ints.times(part.above(), factor), part.below()));
  }

  public Ratio over(Size size) {
    return map(part -> new Part(part.above(), part.below().times(size)));
  }

  private Ratio map(UnaryOperator<Part> map) {
    return ZERO.plus(new Ratio(parts.stream().map(map).toList()));
  }

  /**
   * Returns formulas that together imply that this is at most the other. Each part of this is set
   * against a part of the other whose size grows alike, or else is shown to be no larger.
   */
  public List<Term> atMost(Ratio other, Predicate<Term> holds) {
    Map<Part, Ratio> against = new LinkedHashMap<>();
    List<Term> formulas = new ArrayList<>();
    for (Part part : parts) {
      Size size = part.below();
      Optional<Part> partner =
          other.parts.stream()
              .filter(one -> one.below().growth().equals(size.growth()))
              .findFirst()
              .or(
                  () ->
                      other.parts.stream()
                          .filter(one -> growsSlower(one.below(), size, holds))
                          .findFirst());
      if (partner.isEmpty()) {
        formulas.add(Ints.atMost(part.above(), Ints.ZERO));
      } else {
        against.merge(
            partner.get(), of(part.above()).over(Size.ONE.scaled(size.scale())), Ratio::plus);
      }
    }
    against.forEach(
        (allowed, needed) ->
            needed.parts.forEach(
                sum ->
                    formulas.add(
                        Polynomials.notNegative(
                            Ints.minus(
                                Ints.scale(allowed.above(), sum.below().scale()),
                                Ints.scale(sum.above(), allowed.below().scale()))))));
    return formulas;
  }

  private static boolean growsSlower(Size slow, Size fast, Predicate<Term> holds) {
    List<Term> left = new ArrayList<>(fast.factors());
    return slow.factors().stream().allMatch(left::remove)
        && holds.test(Ints.atMost(slow.bits(), fast.bits()));
  }

  public boolean isAtMost(Ratio other, Predicate<Term> holds) {
    return atMost(other, holds).stream().allMatch(holds);
  }

  /** Returns whether it makes sense for all parameters, and not just on the branch that made it. */
  public boolean isMeaningfulEverywhere() {
    return parts.stream().allMatch(Ratio::alwaysMakesSense);
  }

  /** Returns a bound on both, where each may make sense on its own branch of a proof alone. */
  public Ratio or(Ratio other) {
    if (equals(other)) {
      return this;
    }
    Predicate<Term> plainly = Logic.TRUE::equals;
    if (!isMeaningfulEverywhere() || !other.isMeaningfulEverywhere()) {
      throw new Stop("an error term depends on a branch of the proof");
    }
    return isAtMost(other, plainly) ? other : other.isAtMost(this, plainly) ? this : plus(other);
  }

  private static boolean alwaysMakesSense(Part part) {
    return Stream.concat(
            Stream.of(part.above()),
            part.below().factors().stream().map(one -> Ints.minus(one, Ints.ONE)))
        .allMatch(one -> Polynomials.notNegative(one).equals(Logic.TRUE));
  }

  public List<Term> terms() {
    return parts.stream()
        .flatMap(part -> Stream.concat(Stream.of(part.above()), part.below().terms().stream()))
        .toList();
  }

  /** Returns its value where the substitution makes a number of it. */
  public Optional<Fraction> at(Substitution sizes) {
    Fraction sum = Fraction.ZERO;
    for (Part part : parts) {
      Term above = sizes.apply(part.above());
      Optional<BigInteger> below = part.below().at(sizes);
      if (!Ints.isConstant(above) || below.isEmpty()) {
        return Optional.empty();
      }
      sum = sum.plus(Fraction.of(Ints.constant(above), below.get()));
    }
    return Optional.of(sum);
  }

  @Override
  public String toString() {
    return parts.isEmpty()
        ? "0"
        : parts.stream()
            .map(
                part ->
                    Polynomials.factored(part.above())
                        + (part.below().equals(Size.ONE) ? "" : " / " + part.below()))
            .collect(joining(" + "));
  }
}
