package misuses;

import static misuses.CbcMisusesGames.*;

import dev.hopcheck.annotations.*;
import dev.hopcheck.definitions.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

/** CBC and CBC-MAC over a uniform function, each used rightly and wrongly. Collisions are allowed 1/2. */
final class CbcMisuses {
  static final Domain<Bits> BLOCKS = Domain.bits(2);
  static final Bound HALF = Bound.of(1).over(2);

  record Uniform() implements BlockCipher<RandomFunction<Bits, Bits>> {
    public int blockLength() { return 2; }
    public RandomFunction<Bits, Bits> keyGen() { return Sample.function(BLOCKS, BLOCKS); }
    public Bits eval(RandomFunction<Bits, Bits> key, Bits block) { return key.apply(block); }
    public Bits invert(RandomFunction<Bits, Bits> key, Bits block) { return block; }
  }

  /** A chained IV is the last block of the ciphertext before, so it is known in advance. */
  @Oracle
  static final class Sender implements IndCpa<Bits, Bits> {
    private final RandomFunction<Bits, Bits> key = new Uniform().keyGen();
    private final boolean chains;
    private final Side side;
    private Bits last = BLOCKS.sample();

    Sender(boolean chains, Side side) { this.chains = chains; this.side = side; }

    public Bits eavesdrop(Bits left, Bits right) {
      Bits iv = chains ? last : BLOCKS.sample();
      last = key.apply(iv.xor(side.pick(left, right)));
      return iv.concat(last);
    }
  }

  static Proof<?> hides(boolean chains) {
    return Proof.of(Claim.of(sender(chains, Side.LEFT), sender(chains, Side.RIGHT)).query(IndCpa::eavesdrop, BLOCKS, BLOCKS).upTo(2))
        .hopWithin(sender(chains, Side.RIGHT), HALF).qed();
  }

  @GameHop record FreshIv() { Proof<?> proof() { return hides(false); } }

  @GameHop record ChainedIv() { Proof<?> proof() { return hides(true); } }

  @Oracle
  static final class Tagger implements PrfSecurity<Bits, Bits> {
    private final RandomFunction<Bits, Bits> key = new Uniform().keyGen();

    public Bits eval(Bits message) { return new CbcMac<>(new Uniform(), message.length() / 2).eval(key, message); }
  }

  static Proof<?> tags(boolean alsoShort) {
    List<Bits> all = new ArrayList<>(Domain.bits(4).elements());
    if (alsoShort) all.addAll(BLOCKS.elements());
    var messages = Domain.of(all);
    var ideal = PrfSecurityGames.ideal(messages, BLOCKS);
    return Proof.of(Claim.of(tagger(), ideal).query(PrfSecurity::eval, messages).upTo(2))
        .hopWithin(ideal, HALF).qed();
  }

  @GameHop record OneLength() { Proof<?> proof() { return tags(false); } }

  @GameHop record TwoLengths() { Proof<?> proof() { return tags(true); } }
}
