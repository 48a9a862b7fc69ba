package dev.hopcheck.textbook;

import static dev.hopcheck.proof.Hint.forAll;
import static dev.hopcheck.textbook.FullDomainHashIsUnforgeableGames.counting;
import static dev.hopcheck.textbook.FullDomainHashIsUnforgeableGames.embedding;
import static dev.hopcheck.textbook.FullDomainHashIsUnforgeableGames.programmed;
import static dev.hopcheck.textbook.FullDomainHashIsUnforgeableGames.reporting;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.FullDomainHash;
import dev.hopcheck.definitions.Permutes;
import dev.hopcheck.definitions.RomSigUnforgeable;
import dev.hopcheck.definitions.TrapdoorOneWay;
import dev.hopcheck.definitions.TrapdoorPermutation;
import dev.hopcheck.proof.Bound;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Guess;
import dev.hopcheck.proof.Hint;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Sample;
import dev.hopcheck.textbook.FullDomainHashIsUnforgeableGames.CountingState;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Full-domain hash is unforgeable if its trapdoor permutation is one-way. Draw each hash as the
 * image of a known point, so that signing needs no trapdoor. Then guess which of the qH + qS + 1
 * messages the forgery is on, and make the challenge its hash. The terms in {@code Permutes} are 0
 * for every true permutation.
 */
@GameHop(sizes = "kappa = 1, qH = 1, qS = 1")
public record FullDomainHashIsUnforgeable<P, S, M, X>(
    TrapdoorPermutation<P, S, X> f, Domain<M> messages, int qH, int qS) {
  /** Takes each hash, with the signature that goes with it, from the sampler. */
  @Reduction
  static final class Programmed<P, S, M, X> implements RomSigUnforgeable<M, X, P, M, X> {
    private final TrapdoorPermutation<P, S, X> f;
    private final boolean real;
    private final Permutes<P, M, X> inner;

    private final Set<M> signed = new HashSet<>();
    private boolean over;

    Programmed(TrapdoorPermutation<P, S, X> f, boolean real, Permutes<P, M, X> inner) {
      this.f = f;
      this.real = real;
      this.inner = inner;
    }

    public P publicKey() {
      return inner.publicKey();
    }

    public X hash(M message) {
      return inner.sample(message).second();
    }

    public Optional<X> sign(M message) {
      if (over) {
        return Optional.empty();
      }
      signed.add(message);
      return Optional.of(inner.sample(message).first());
    }

    public boolean forges(M message, X signature) {
      over = true;
      return f.apply(publicKey(), signature).equals(hash(message))
          && real
          && !signed.contains(message);
    }
  }

  /** Numbers the messages as they come, and knows the signed ones by their numbers. */
  @Oracle
  static final class Counting<P, S, M, X> implements RomSigUnforgeable<M, X, P, M, X> {
    private final TrapdoorPermutation<P, S, X> f;
    private final P publicKey;
    private final boolean real;
    private final Map<M, X> points = new HashMap<>();
    private final Map<M, Integer> numbers = new HashMap<>();
    private final Map<Integer, M> owners = new HashMap<>();
    private final Set<Integer> signed = new HashSet<>();
    private int count;
    private boolean over;

    Counting(TrapdoorPermutation<P, S, X> f, boolean real) {
      this.f = f;
      this.real = real;
      this.publicKey = f.keyGen().first();
    }

    private int number(M message) {
      if (!numbers.containsKey(message)) {
        // This changes nothing, but shows the prover that a new number is not signed.
        signed.remove(count);
        owners.put(count, message);
        numbers.put(message, count++);
      }
      return numbers.get(message);
    }

    private X point(M message) {
      return points.computeIfAbsent(message, unused -> f.points().sample());
    }

    public P publicKey() {
      return publicKey;
    }

    public X hash(M message) {
      int unused = number(message);
      return f.apply(publicKey, point(message));
    }

    public Optional<X> sign(M message) {
      if (over) {
        return Optional.empty();
      }
      signed.add(number(message));
      return Optional.of(point(message));
    }

    public boolean forges(M message, X signature) {
      over = true;
      return f.apply(publicKey, signature).equals(hash(message))
          && real
          && !signed.contains(number(message));
    }
  }

  /** Numbers the messages as they come, and has a point for each number. */
  abstract static class Numbered<P, S, M, X> implements RomSigUnforgeable<M, X, P, M, X> {
    final TrapdoorPermutation<P, S, X> f;

    private final Map<Integer, X> points = new HashMap<>();
    private final Map<M, Integer> numbers = new HashMap<>();
    private int count;
    private boolean over;

    Numbered(TrapdoorPermutation<P, S, X> f) {
      this.f = f;
    }

    abstract boolean givesUp(int number);

    abstract boolean wins(int number, X signature);

    private X point(int number) {
      return points.computeIfAbsent(number, unused -> f.points().sample());
    }

    X image(int number) {
      return f.apply(publicKey(), point(number));
    }

    private int number(M message) {
      return numbers.computeIfAbsent(message, unused -> count++);
    }

    public X hash(M message) {
      return image(number(message));
    }

    public Optional<X> sign(M message) {
      if (over) {
        return Optional.empty();
      }
      int number = number(message);
      return givesUp(number) ? Optional.empty() : Optional.of(point(number));
    }

    public boolean forges(M message, X signature) {
      over = true;
      int number = number(message);
      return f.apply(publicKey(), signature).equals(image(number)) && wins(number, signature);
    }
  }

  @Reduction
  static final class Reporting<P, S, M, X> extends Numbered<P, S, M, X> {
    private final Guess inner;
    private final P publicKey;

    Reporting(TrapdoorPermutation<P, S, X> f, Guess inner) {
      super(f);
      this.inner = inner;
      this.publicKey = f.keyGen().first();
    }

    public P publicKey() {
      return publicKey;
    }

    @Override
    boolean givesUp(int number) {
      return inner.rulesOut(number);
    }

    @Override
    boolean wins(int number, X signature) {
      return inner.winsAt(number);
    }
  }

  @Reduction
  static final class Embedding<P, S, M, X> extends Numbered<P, S, M, X> {
    private final TrapdoorOneWay<P, X> inner;
    private final int guess;
    private boolean wrong;

    Embedding(TrapdoorPermutation<P, S, X> f, int n, TrapdoorOneWay<P, X> inner) {
      super(f);
      this.inner = inner;
      this.guess = Sample.below(n);
    }

    public P publicKey() {
      return inner.publicKey();
    }

    @Override
    X image(int number) {
      return number == guess ? inner.image() : super.image(number);
    }

    @Override
    boolean givesUp(int number) {
      wrong |= number == guess;
      return wrong;
    }

    @Override
    boolean wins(int number, X signature) {
      return number == guess && !wrong && inner.inverts(signature);
    }
  }

  /** Each number has one owner, so a message is signed just if its number is. */
  private boolean numbersAreDistinct(Set<M> signed, CountingState<P, S, M, X> game) {
    return forAll(signed, m -> game.numbers().containsKey(m))
        && forAll(
            game.numbers(),
            (m, i) ->
                i < game.count()
                    && m.equals(game.owners().get(i))
                    && signed.contains(m) == game.signed().contains(i));
  }

  /** A message's point is that of its number. */
  private boolean samePoints(CountingState<P, S, M, X> game, Map<Integer, X> points) {
    return forAll(points, (i, x) -> i < game.count())
        && forAll(
            game.numbers(),
            (m, i) ->
                0 <= i
                    && i < game.count()
                    && points.containsKey(i)
                    && points.get(i).equals(game.points().get(m)));
  }

  Proof<RomSigUnforgeable<M, X, P, M, X>> proof() {
    int n = qH + qS + 1;
    Claim<Permutes<P, M, X>> correct = Permutes.of(f, messages);
    Claim<TrapdoorOneWay<P, X>> oneWay = TrapdoorOneWay.of(f);
    return Proof.of(
            RomSigUnforgeable.of(new FullDomainHash<>(f, messages))
                .upTo("hash", qH)
                .upTo("sign", qS))
        .assuming(correct)
        .assuming(oneWay)
        .hop(programmed(f, true, correct.left()))
        .hop(programmed(f, true, correct.right()))
        .hop(
            counting(f, true),
            Hint.invariant((left, right) -> numbersAreDistinct(left.signed(), right)))
        .hop(
            reporting(f, Guess.perfect(n, true)),
            Hint.invariant((left, right) -> samePoints(left, right.points())))
        .guess(
            blind -> blind.hop(embedding(f, n, oneWay.left())).hop(embedding(f, n, oneWay.right())))
        .hop(counting(f, false), Hint.invariant((left, right) -> samePoints(right, left.points())))
        .hop(programmed(f, false, correct.right()))
        .hop(programmed(f, false, correct.left()))
        .qed(Bound.advantage(oneWay).times(n).plus(Bound.advantage(correct).times(2)));
  }
}
