package dev.hopcheck.textbook;

import static dev.hopcheck.definitions.BitwiseSignature.slot;
import static dev.hopcheck.textbook.LamportIsUnforgeableGames.embedding;
import static dev.hopcheck.textbook.LamportIsUnforgeableGames.reporting;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.BitwiseUnforgeable;
import dev.hopcheck.definitions.Lamport;
import dev.hopcheck.definitions.OneWayFunction;
import dev.hopcheck.definitions.Uninvertible;
import dev.hopcheck.proof.Bound;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Guess;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.RandomFunction;
import dev.hopcheck.runtime.Sample;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Lamport's signature on n bits is one-time unforgeable if its function is one-way. A forgery holds
 * a preimage for a slot that was not signed. Guess the first such slot among all 2n, and make the
 * challenge its public part. Keys and signatures go position by position, as {@link
 * BitwiseUnforgeable} says.
 */
@GameHop(sizes = {"kappa = 1, n = 1", "|X| = 1, |Y| = 1, n = 2"})
public record LamportIsUnforgeable<X, Y>(OneWayFunction<X, Y> f, int n) {
  /** How the forgery stands. It is copying until it comes to a slot that was not signed. */
  private enum Stage {
    COPYING,
    WINNING,
    LOST
  }

  /** The game, but for what it does with a slot. */
  abstract static class Simulation<X, Y> implements BitwiseUnforgeable<Y, X> {
    final Lamport<X, Y> lamport;
    final RandomFunction<Integer, X> key;
    private final Set<Integer> signed = new HashSet<>();
    private int next;
    private Stage stage = Stage.COPYING;

    Simulation(Lamport<X, Y> lamport) {
      this.lamport = lamport;
      this.key = lamport.keyGen();
    }

    abstract boolean givesUp(int slot);

    abstract boolean wins(int slot, X part);

    public Y publicKey(int position, boolean bit) {
      return lamport.publicPart(key, slot(position, bit));
    }

    public Optional<X> sign(int position, boolean bit) {
      if (next != 0 || signed.contains(slot(position, !bit))) {
        return Optional.empty();
      }
      int slot = slot(position, bit);
      signed.add(slot);
      return givesUp(slot) ? Optional.empty() : Optional.of(key.apply(slot));
    }

    public boolean forges(boolean bit, X part) {
      if (next >= lamport.length()) {
        return false;
      }
      if (!lamport.verify(publicKey(next, bit), part)) {
        stage = Stage.LOST;
      } else if (stage == Stage.COPYING && !signed.contains(slot(next, bit))) {
        stage = wins(slot(next, bit), part) ? Stage.WINNING : Stage.LOST;
      }
      next++;
      return next == lamport.length() && stage == Stage.WINNING;
    }
  }

  @Reduction
  static final class Reporting<X, Y> extends Simulation<X, Y> {
    private final Guess inner;

    Reporting(Lamport<X, Y> lamport, Guess inner) {
      super(lamport);
      this.inner = inner;
    }

    @Override
    boolean givesUp(int slot) {
      return inner.rulesOut(slot);
    }

    @Override
    boolean wins(int slot, X part) {
      return inner.winsAt(slot);
    }
  }

  @Reduction
  static final class Embedding<X, Y> extends Simulation<X, Y> {
    private final Uninvertible<X, Y> inner;
    private final int guess;
    private boolean wrong;

    Embedding(Lamport<X, Y> lamport, Uninvertible<X, Y> inner) {
      super(lamport);
      this.inner = inner;
      this.guess = Sample.below(2 * lamport.length());
    }

    @Override
    public Y publicKey(int position, boolean bit) {
      return slot(position, bit) == guess ? inner.image() : super.publicKey(position, bit);
    }

    @Override
    boolean givesUp(int slot) {
      wrong |= slot == guess;
      return wrong;
    }

    @Override
    boolean wins(int slot, X part) {
      return slot == guess && !wrong && inner.inverts(part);
    }
  }

  Proof<BitwiseUnforgeable<Y, X>> proof() {
    Lamport<X, Y> lamport = new Lamport<>(f, n);
    Claim<Uninvertible<X, Y>> oneWay = Uninvertible.of(f);
    return Proof.of(BitwiseUnforgeable.of(lamport))
        .assuming(oneWay)
        .hop(reporting(lamport, Guess.perfect(2 * n, true)))
        .guess(
            blind ->
                blind
                    .hop(embedding(lamport, oneWay.left()))
                    .hop(embedding(lamport, oneWay.right())))
        .qed(Bound.advantage(oneWay).times(2 * n));
  }
}
