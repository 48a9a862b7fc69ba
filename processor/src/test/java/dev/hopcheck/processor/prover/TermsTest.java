package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Pair;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The normal forms keep a term's value, whether the variables get theirs before or after. */
final class TermsTest {
  private static final Name ROOT = Name.root("");
  private static final List<Term> NUMBERS =
      Stream.of("a", "b", "c")
          .map(
              name ->
                  Symbol.within(ROOT.child(name), Symbol.Role.VARIABLE, Interval.of(-9, 9)).apply())
          .toList();
  private static final Term MODULUS =
      Symbol.within(ROOT.child("n"), Symbol.Role.PARAMETER, Interval.of(1, 7)).apply();

  @Property(seed = "4", tries = 400)
  void integers(@ForAll long seed) {
    Random random = new Random(seed);
    List<Term> variables = Stream.concat(NUMBERS.stream(), Stream.of(MODULUS)).toList();
    List<Long> values =
        List.of(
            random.nextInt(19) - 9L,
            random.nextInt(19) - 9L,
            random.nextInt(19) - 9L,
            random.nextInt(7) + 1L);
    Pair<Term, Long> both = number(random, 4, values);
    Term value =
        Substitution.of(variables, values.stream().map(Ints::of).toList()).apply(both.first());
    assertWithMessage("%s at %s", both.first(), values)
        .that(value)
        .isEqualTo(Ints.of(both.second()));
    assertThat(value.interval().isWithin(both.first().interval())).isTrue();
  }

  private static Pair<Term, Long> number(Random random, int depth, List<Long> values) {
    if (depth == 0) {
      int pick = random.nextInt(5);
      long constant = random.nextInt(11) - 5L;
      return pick == 4
          ? new Pair<>(Ints.of(constant), constant)
          : new Pair<>(pick == 3 ? MODULUS : NUMBERS.get(pick), values.get(pick));
    }
    Pair<Term, Long> a = number(random, depth - 1, values);
    Pair<Term, Long> b = number(random, random.nextInt(depth), values);
    long small = 1L + random.nextInt(6);
    return switch (random.nextInt(9)) {
      case 0 -> new Pair<>(Ints.plus(a.first(), b.first()), a.second() + b.second());
      case 1 -> new Pair<>(Ints.minus(a.first(), b.first()), a.second() - b.second());
      case 2 -> new Pair<>(Ints.times(a.first(), b.first()), a.second() * b.second());
      case 3 -> new Pair<>(Ints.mod(a.first(), MODULUS), Math.floorMod(a.second(), values.get(3)));
      case 4 -> new Pair<>(Ints.mod(a.first(), Ints.of(small)), Math.floorMod(a.second(), small));
      case 5 -> new Pair<>(Ints.div(a.first(), Ints.of(small)), Math.floorDiv(a.second(), small));
      case 6 ->
          new Pair<>(
              Ints.of(Ints.atMost(a.first(), b.first())), a.second() <= b.second() ? 1L : 0L);
      case 7 ->
          new Pair<>(
              Ints.of(Logic.equal(a.first(), b.first())), a.second().equals(b.second()) ? 1L : 0L);
      default ->
          new Pair<>(Ints.wrap(a.first(), Interval.of(-128, 127)), (long) a.second().byteValue());
    };
  }

  @Property(seed = "4", tries = 400)
  void bitStrings(@ForAll long seed) {
    Random random = new Random(seed);
    Map<Symbol, Term> values = new HashMap<>();
    Pair<Term, Bits> both = bits(random, 4, 1 + random.nextInt(6), values);
    assertThat(BitStrings.length(both.first())).isEqualTo(Ints.of(both.second().length()));
    for (int i = 0; i < both.second().length(); i++) {
      Term bit = Substitution.of(values).apply(BitStrings.bit(both.first(), Ints.of(i)));
      assertWithMessage("bit %s of %s", i, both.first())
          .that(bit)
          .isEqualTo(Logic.of(both.second().bit(i)));
    }
  }

  private static Pair<Term, Bits> bits(
      Random random, int depth, int length, Map<Symbol, Term> values) {
    int cut = random.nextInt(length + 1);
    switch (depth == 0 ? 3 : random.nextInt(3)) {
      case 0 -> {
        Pair<Term, Bits> a = bits(random, depth - 1, length, values);
        Pair<Term, Bits> b = bits(random, depth - 1, length, values);
        return new Pair<>(BitStrings.xor(a.first(), b.first()), a.second().xor(b.second()));
      }
      case 1 -> {
        Pair<Term, Bits> a = bits(random, depth - 1, cut, values);
        Pair<Term, Bits> b = bits(random, depth - 1, length - cut, values);
        return new Pair<>(BitStrings.concat(a.first(), b.first()), a.second().concat(b.second()));
      }
      case 2 -> {
        Pair<Term, Bits> a = bits(random, depth - 1, length + cut + random.nextInt(2), values);
        return new Pair<>(
            BitStrings.slice(a.first(), Ints.of(cut), Ints.of(length)),
            a.second().slice(cut, cut + length));
      }
      default -> {
        Symbol symbol =
            Symbol.of(
                ROOT.child("x" + length + "." + random.nextInt(2)),
                Symbol.Role.VARIABLE,
                Sort.BITS);
        List<Boolean> digits =
            new Random(symbol.name().hashCode())
                .ints(length, 0, 1000)
                .mapToObj(n -> n % 2 == 1)
                .toList();
        values.put(
            symbol,
            digits.stream()
                .map(one -> BitStrings.ofBit(Logic.of(one)))
                .reduce(BitStrings.EMPTY, BitStrings::concat));
        return new Pair<>(
            symbol.apply(Ints.of(length)),
            digits.stream().map(Bits::of).reduce(Bits.zeros(0), Bits::concat));
      }
    }
  }
}
