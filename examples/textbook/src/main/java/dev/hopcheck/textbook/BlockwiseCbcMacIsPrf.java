package dev.hopcheck.textbook;

import static dev.hopcheck.definitions.PrfSecurityGames.ideal;
import static dev.hopcheck.definitions.PrfSecurityGames.real;
import static dev.hopcheck.proof.Bound.advantage;
import static dev.hopcheck.proof.Bound.birthday;
import static dev.hopcheck.proof.Hint.forAll;
import static dev.hopcheck.proof.Hint.invariant;
import static dev.hopcheck.textbook.BlockwiseCbcMacIsPrfGames.*;
import static dev.hopcheck.textbook.CbcTreeRarelyCollidesGames.hidden;
import static dev.hopcheck.textbook.CbcTreeRarelyCollidesGames.tree;
import static dev.hopcheck.textbook.DelayedCbcIsUniformGames.forgetful;

import dev.hopcheck.annotations.Bad;
import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.annotations.Range;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.BlockCipher;
import dev.hopcheck.definitions.PrfSecurity;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.RandomFunction;
import dev.hopcheck.runtime.Sample;
import dev.hopcheck.textbook.CbcTreeRarelyCollides.Nodes;
import dev.hopcheck.textbook.CbcTreeRarelyCollidesGames.TreeState;
import java.util.Optional;

/**
 * CBC-MAC is a PRF if its messages come block by block. The cipher need be asked only once for each
 * prefix, and then gives each a uniform value until two of them have one input.
 */
@GameHop(sizes = "kappa = 0, n = 2, blocks = 2", seeds = 1)
public record BlockwiseCbcMacIsPrf<K>(
    BlockCipher<K> cipher, @Range(min = 1, max = 1 << 15) int n, int blocks) {
  /** The turns of CBC-MAC's loop. */
  public interface Turns {
    /** Begins on a message. */
    void start(Bits message);

    /** Takes in its next block, if there is one. */
    void step();

    /** Returns its tag, if all is taken in. */
    Optional<Bits> finish();
  }

  /** A message, and how many of its bits are taken in. */
  abstract static class Cursor implements Turns {
    final int k;
    Bits message;
    int done;

    Cursor(int n, int k) {
      this.k = k;
      this.message = Bits.zeros(n * k);
    }

    abstract void absorb(Bits prefix, Bits block);

    abstract Optional<Bits> tag();

    public void start(Bits next) {
      message = next;
      done = 0;
    }

    public void step() {
      if (done <= message.length() - k) {
        absorb(message.slice(0, done), message.slice(done, done + k));
        done += k;
      }
    }

    public Optional<Bits> finish() {
      return done == message.length() ? tag() : Optional.empty();
    }
  }

  @Oracle
  static final class Chaining<K> extends Cursor {
    private final BlockCipher<K> cipher;
    private final K key;
    private Bits last;

    Chaining(BlockCipher<K> cipher, int n) {
      super(n, cipher.blockLength());
      this.cipher = cipher;
      this.key = cipher.keyGen();
      this.last = Bits.zeros(k);
    }

    public void start(Bits next) {
      super.start(next);
      last = Bits.zeros(k);
    }

    void absorb(Bits prefix, Bits block) {
      last = cipher.eval(key, last.xor(block));
    }

    Optional<Bits> tag() {
      return Optional.of(last);
    }
  }

  /** Walks down the tree of prefixes. */
  @Reduction
  static final class Walk extends Cursor {
    private final Nodes inner;
    @Bad boolean collided;

    Walk(int n, int k, Nodes inner) {
      super(n, k);
      this.inner = inner;
    }

    void absorb(Bits prefix, Bits block) {
      collided |= inner.extend(prefix, block);
    }

    Optional<Bits> tag() {
      return inner.tag(message);
    }
  }

  /** Does nothing until the message is taken in. */
  @Oracle
  static final class Waiting extends Cursor {
    private final RandomFunction<Bits, Bits> tags;

    Waiting(int n, int k) {
      super(n, k);
      this.tags = Sample.function(Domain.bits(n * k), Domain.bits(k));
    }

    void absorb(Bits prefix, Bits block) {}

    Optional<Bits> tag() {
      return Optional.of(tags.apply(message));
    }
  }

  /** Returns the chaining value that a tree has for so many bits of a string. */
  private Optional<Bits> valueAt(TreeState<?> tree, Bits string, int length) {
    return length == 0
        ? Optional.of(Bits.zeros(cipher.blockLength()))
        : Optional.ofNullable(tree.values().get(string.slice(0, length)));
  }

  /** Returns whether a node's value comes from its parent's. */
  private boolean follows(K key, TreeState<?> tree, Bits node, Bits value) {
    int cut = node.length() - cipher.blockLength();
    return valueAt(tree, node, cut)
        .map(parent -> cipher.eval(key, parent.xor(node.slice(cut, node.length()))))
        .equals(Optional.of(value));
  }

  Proof<Turns> proof() {
    int k = cipher.blockLength();
    var secure = PrfSecurity.of(cipher).upTo(blocks);
    var uniform = ideal(cipher.inputs(), cipher.outputs());
    var independent = walk(n, k, tree(true, forgetful(k)));

    return Proof.of(
            Claim.of(chaining(cipher, n), waiting(n, k))
                .query(Turns::start, Domain.bits(n * k))
                .upTo("step", blocks))
        .assuming(secure)
        .using(new CbcTreeRarelyCollides(n, k, blocks))
        .from(chaining(cipher, n))
        .hop(
            walk(n, k, tree(false, real(cipher))),
            invariant(
                (left, right) ->
                    valueAt(right.inner(), right.message(), right.done())
                            .equals(Optional.of(left.last()))
                        && forAll(
                            right.inner().values(),
                            (node, value) -> follows(left.key(), right.inner(), node, value))))
        .hop(walk(n, k, tree(false, uniform)))
        .hop(walk(n, k, tree(true, uniform)))
        .hopUntilBad(independent, independent, walk(n, k, hidden(n, k, false)))
        .from(independent)
        .hop(
            waiting(n, k),
            invariant(
                (left, right) -> valueAt(left.inner(), left.message(), left.done()).isPresent()))
        .qed(advantage(secure).plus(birthday(blocks, cipher.inputs()).times(3)));
  }
}
