package dev.hopcheck.textbook;

import static dev.hopcheck.definitions.PrfSecurityGames.ideal;
import static dev.hopcheck.definitions.PrfSecurityGames.real;
import static dev.hopcheck.proof.Bound.advantage;
import static dev.hopcheck.proof.Bound.birthday;
import static dev.hopcheck.textbook.LubyRackoffIsPrpGames.oneRound;
import static dev.hopcheck.textbook.LubyRackoffIsPrpGames.tabulated;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.Feistel;
import dev.hopcheck.definitions.PrfSecurity;
import dev.hopcheck.definitions.PrpSecurity;
import dev.hopcheck.definitions.RoundFunction;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import dev.hopcheck.runtime.RandomFunction;
import dev.hopcheck.runtime.Sample;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Three Feistel rounds make a PRF a PRP. With uniform round functions, each new block gets a
 * uniform answer, until two blocks give the second round one input, or the third. The first round's
 * function is a secret until then, so both are unlikely.
 */
@GameHop(sizes = "kappa = 1, q = 1", seeds = 1)
public record LubyRackoffIsPrp<K>(RoundFunction<K> f, int q) {
  /** Asks the inner oracle in one round. Those before it are uniform, and those after it keyed. */
  @Reduction
  static final class OneRound<K> implements PrfSecurity<Pair<Bits, Bits>, Pair<Bits, Bits>> {
    private final UnaryOperator<Bits> first;
    private final UnaryOperator<Bits> second;
    private final UnaryOperator<Bits> third;

    OneRound(RoundFunction<K> f, int round, PrfSecurity<Bits, Bits> inner) {
      first = round == 1 ? inner::eval : uniform(f);
      second = round == 2 ? inner::eval : round > 2 ? uniform(f) : keyed(f);
      third = round == 3 ? inner::eval : keyed(f);
    }

    private UnaryOperator<Bits> uniform(RoundFunction<K> f) {
      return Sample.function(f.inputs(), f.outputs())::apply;
    }

    private UnaryOperator<Bits> keyed(RoundFunction<K> f) {
      K key = f.keyGen();
      return x -> f.eval(key, x);
    }

    @Override
    public Pair<Bits, Bits> eval(Pair<Bits, Bits> block) {
      return Feistel.rounds(block, first, second, third);
    }
  }

  /** Remembers its answers, and fills the last two rounds' functions as they are asked. */
  @Oracle
  static final class Tabulated implements PrfSecurity<Pair<Bits, Bits>, Pair<Bits, Bits>> {
    private final Domain<Bits> halves;
    private final RandomFunction<Bits, Bits> first;
    private final Map<Bits, Bits> second = new HashMap<>();
    private final Map<Bits, Bits> third = new HashMap<>();
    private final Map<Pair<Bits, Bits>, Pair<Bits, Bits>> answers = new HashMap<>();

    Tabulated(Domain<Bits> halves) {
      this.halves = halves;
      this.first = Sample.function(halves, halves);
    }

    private UnaryOperator<Bits> filling(Map<Bits, Bits> table) {
      return x -> table.computeIfAbsent(x, unused -> halves.sample());
    }

    @Override
    public Pair<Bits, Bits> eval(Pair<Bits, Bits> block) {
      return answers.computeIfAbsent(
          block, unused -> Feistel.rounds(block, first::apply, filling(second), filling(third)));
    }
  }

  Proof<PrfSecurity<Pair<Bits, Bits>, Pair<Bits, Bits>>> proof() {
    var feistel = new Feistel<>(f);
    var blocks = feistel.inputs();
    var halves = f.inputs();
    var secure = PrfSecurity.of(f).upTo(q);
    var collisions = birthday(q, halves).times(2);
    return Proof.of(PrpSecurity.of(feistel).upTo(q))
        .assuming(secure)
        .using(new SwitchingLemma<>(blocks, q))
        .hop(oneRound(f, 1, real(f)))
        .hop(oneRound(f, 1, ideal(halves, halves)))
        .hop(oneRound(f, 2, real(f)))
        .hop(oneRound(f, 2, ideal(halves, halves)))
        .hop(oneRound(f, 3, real(f)))
        .hop(oneRound(f, 3, ideal(halves, halves)))
        .hop(tabulated(halves))
        .hopWithin(ideal(blocks, blocks), collisions)
        .qed(advantage(secure).times(3).plus(collisions).plus(birthday(q, blocks)));
  }
}
