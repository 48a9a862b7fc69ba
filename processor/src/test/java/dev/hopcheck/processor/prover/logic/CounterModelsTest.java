package dev.hopcheck.processor.prover.logic;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.hopcheck.processor.prover.search.CounterModels;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** A model that is found by trial must be one that the solver cannot rule out. */
final class CounterModelsTest {
  private static final Name ROOT = Name.root("");
  private static final Term SIZE =
      Symbol.within(ROOT.child("n"), Symbol.Role.PARAMETER, Interval.of(1, 1000)).apply();
  private static final Symbol F =
      Symbol.within(ROOT.child("f"), Symbol.Role.OPAQUE, Interval.of(-2, 5));
  private static final Symbol G = Symbol.of(ROOT.child("g"), Symbol.Role.OPAQUE, Sort.BITS);

  @Property(seed = "8", tries = 400)
  void agreesWithTheSolver(@ForAll long seed) {
    Random random = new Random(seed);
    Term formula = Logic.and(Stream.generate(() -> formula(random, 1)).limit(4).toList());
    Term other = formula(random, 1);
    Optional<List<Term>> model =
        CounterModels.find(formula, List.of(other), new WorkBudget(Long.MAX_VALUE));
    Term seen =
        model.isEmpty() ? formula : Logic.and(formula, Logic.equal(other, model.get().get(0)));
    boolean possible =
        new SmtBackend(new WorkBudget(Long.MAX_VALUE))
            .satisfy(Axioms.close(seen, true), List.of())
            .isPresent();
    assertWithMessage("%s", seen).that(possible || model.isEmpty()).isTrue();

    Statistics.collect(model.isPresent() ? "found" : possible ? "missed" : "impossible");
    Statistics.coverage(
        counts -> {
          counts.check("found").count(count -> count >= 100);
          counts.check("impossible").count(count -> count >= 50);
        });
  }

  private static Term formula(Random random, int depth) {
    Term atom =
        switch (random.nextInt(depth == 0 ? 2 : 5)) {
          case 0 -> Ints.less(number(random, depth), number(random, depth));
          case 1 -> Logic.equal(number(random, depth), number(random, depth));
          case 2 -> Logic.equal(bits(random, depth), bits(random, depth));
          case 3 -> BitStrings.bit(bits(random, depth), number(random, 0));
          default -> Logic.or(formula(random, depth - 1), formula(random, depth - 1));
        };
    return random.nextBoolean() ? atom : Logic.not(atom);
  }

  private static Term number(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : 9)) {
      case 0 -> SIZE;
      case 1 -> Ints.of(random.nextInt(4));
      case 2 -> Symbol.below(ROOT.child("x" + random.nextInt(2)), Symbol.Role.VARIABLE).apply(SIZE);
      case 3 -> F.apply(number(random, depth - 1));
      case 4 -> Ints.minus(number(random, depth - 1), number(random, depth - 1));
      case 5 -> Ints.times(number(random, depth - 1), number(random, depth - 1));
      case 6 -> Ints.mod(Ints.negate(number(random, depth - 1)), SIZE);
      case 7 -> Ints.div(Ints.negate(number(random, depth - 1)), Ints.of(2));
      default -> Logic.ite(formula(random, 0), number(random, 0), number(random, 0));
    };
  }

  /** Returns a string of n bits. */
  private static Term bits(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 5)) {
      case 0 ->
          Symbol.of(ROOT.child("s" + random.nextInt(2)), Symbol.Role.VARIABLE, Sort.BITS)
              .apply(SIZE);
      case 1 -> BitStrings.zeros(SIZE);
      case 2 -> G.apply(SIZE, bits(random, depth - 1));
      case 3 -> BitStrings.xor(bits(random, depth - 1), bits(random, depth - 1));
      default ->
          BitStrings.slice(
              BitStrings.concat(bits(random, 0), BitStrings.ofBit(formula(random, 0))),
              Ints.ONE,
              SIZE);
    };
  }
}
