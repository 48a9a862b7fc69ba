package dev.hopcheck.definitions;

import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import java.util.function.UnaryOperator;

/** Three Feistel rounds on the two halves of a block, each round under a key of its own. */
public record Feistel<K>(RoundFunction<K> f)
    implements Prf<Feistel.Keys<K>, Pair<Bits, Bits>, Pair<Bits, Bits>> {
  /** The keys of the rounds. */
  public record Keys<K>(K first, K second, K third) {}

  /** Runs the rounds with any three functions. It permutes the blocks, whatever they are. */
  public static Pair<Bits, Bits> rounds(
      Pair<Bits, Bits> block,
      UnaryOperator<Bits> first,
      UnaryOperator<Bits> second,
      UnaryOperator<Bits> third) {
    return round(round(round(block, first), second), third);
  }

  private static Pair<Bits, Bits> round(Pair<Bits, Bits> block, UnaryOperator<Bits> function) {
    return new Pair<>(block.second(), block.first().xor(function.apply(block.second())));
  }

  @Override
  public Domain<Pair<Bits, Bits>> inputs() {
    return Domain.pairs(f.inputs(), f.inputs());
  }

  @Override
  public Domain<Pair<Bits, Bits>> outputs() {
    return inputs();
  }

  @Override
  public Keys<K> keyGen() {
    return new Keys<>(f.keyGen(), f.keyGen(), f.keyGen());
  }

  @Override
  public Pair<Bits, Bits> eval(Keys<K> keys, Pair<Bits, Bits> block) {
    return rounds(
        block,
        x -> f.eval(keys.first(), x),
        x -> f.eval(keys.second(), x),
        x -> f.eval(keys.third(), x));
  }
}
