package dev.hopcheck.internal.engine;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.internal.generated.Blueprint;
import dev.hopcheck.internal.proof.Obligation;
import dev.hopcheck.internal.proof.ProofInternals;
import dev.hopcheck.internal.proof.Review;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Derivation;
import dev.hopcheck.runtime.Fraction;
import dev.hopcheck.runtime.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;

/** Compares the decision procedure with plain enumeration, on random small oracles. */
class EquivalenceDecisionTest {
  private static final int COINS = 2;

  interface Box {
    int ask(boolean query);
  }

  record Move(int answer, int next) {}

  /** The first state by coin, and the moves by state, query and coin. */
  record Table(List<Integer> first, List<Move> moves) {
    Move move(int state, boolean query, int coin) {
      return moves.get((2 * state + (query ? 1 : 0)) * COINS + coin);
    }

    int states() {
      return moves.size() / (2 * COINS);
    }
  }

  static final class Walker implements Box {
    private final Table table;
    private int state;

    Walker(Table table) {
      this.table = table;
      state = table.first().get(Sample.below(COINS));
    }

    @Override
    public int ask(boolean query) {
      Move move = table.move(state, query, Sample.below(COINS));
      state = move.next();
      return move.answer();
    }
  }

  /** Most answers are 0 and most moves go to a neighbour, so that differences show late. */
  private static Table random(Random random, int states) {
    List<Move> moves = new ArrayList<>();
    for (int i = 0; i < states * 2 * COINS; i++) {
      int state = i / (2 * COINS);
      int answer = random.nextInt(state == states - 1 ? 2 : 8) == 0 ? 1 : 0;
      moves.add(new Move(answer, (state + random.nextInt(2)) % states));
    }
    return new Table(List.of(0, random.nextInt(4) == 0 ? states - 1 : 0), List.copyOf(moves));
  }

  /** Tosses each coin one query early. The result is equivalent, and as a rule not bisimilar. */
  private static Table eager(Table table) {
    List<Move> moves = new ArrayList<>();
    for (int state = 0; state < table.states() * COINS; state++) {
      for (boolean query : List.of(false, true)) {
        Move move = table.move(state / COINS, query, state % COINS);
        for (int coin = 0; coin < COINS; coin++) {
          moves.add(new Move(move.answer(), move.next() * COINS + coin));
        }
      }
    }
    int first = table.first().get(0) * COINS;
    return new Table(List.of(first, first + 1), List.copyOf(moves));
  }

  private static Table mutated(Table table, Random random) {
    List<Move> moves = new ArrayList<>(table.moves());
    moves.set(
        random.nextInt(moves.size()),
        new Move(random.nextInt(4) / 3, random.nextInt(table.states())));
    return new Table(table.first(), List.copyOf(moves));
  }

  /** Adds, for each list of answers, the number of coin sequences that give it. */
  private static void count(
      Table table, int state, List<Boolean> queries, int answers, int sign, int[] ways) {
    if (queries.isEmpty()) {
      ways[answers] += sign;
      return;
    }
    for (int coin = 0; coin < COINS; coin++) {
      Move move = table.move(state, queries.get(0), coin);
      count(
          table,
          move.next(),
          queries.subList(1, queries.size()),
          2 * answers + move.answer(),
          sign,
          ways);
    }
  }

  private static Fraction distance(Table left, Table right, List<Boolean> queries) {
    int[] ways = new int[1 << queries.size()];
    left.first().forEach(state -> count(left, state, queries, 0, 1, ways));
    right.first().forEach(state -> count(right, state, queries, 0, -1, ways));
    return Fraction.of(Arrays.stream(ways).map(Math::abs).sum(), 4L << queries.size());
  }

  /** Returns the length of a shortest list that tells the tables apart, or 0. */
  private static int shortest(Table left, Table right, int longest) {
    for (int length = 1; length <= longest; length++) {
      for (int bits = 0; bits < 1 << length; bits++) {
        int list = bits;
        List<Boolean> queries =
            IntStream.range(0, length).mapToObj(i -> (list >> i & 1) == 1).toList();
        if (distance(left, right, queries).signum() != 0) {
          return length;
        }
      }
    }
    return 0;
  }

  private static Optional<Attack> decide(Table left, Table right, OptionalInt bound) {
    Blueprint walker = Blueprint.of(Walker.class, Box.class, Object.class, Table.class);
    Claim<Box> claim = Claim.<Box>of(walker.oracle(left), walker.oracle(right));
    Obligation obligation =
        new Obligation.Equivalence(
            new Obligation.Origin(Review.WHOLE, List.of(), List.of()),
            new Derivation.Equivalent(claim.left(), claim.right(), bound, Optional.empty()),
            ProofInternals.OF.queries(claim),
            ProofInternals.OF.bounds(bound.isPresent() ? claim.upTo(bound.getAsInt()) : claim));
    return Exhaustive.check(obligation, Limits.STANDARD)
        .map(failure -> failure.attack().orElseThrow());
  }

  @Property(seed = "20", tries = 600)
  void agreesWithEnumeration(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 3) int states,
      @ForAll @IntRange(min = 1, max = 4) int bound) {
    Random random = new Random(seed);
    Table left = random(random, states);
    Table right = eager(random.nextInt(4) == 0 ? left : mutated(left, random));

    // Automata with n states in all that differ do so within n - 1 queries; up to equivalence,
    // each of these has at most `states` states.
    int length = shortest(left, right, 2 * states);
    Optional<Attack> attack = decide(left, right, OptionalInt.empty());
    assertThat(attack.map(found -> found.queries().size()).orElse(0)).isEqualTo(length);
    attack.ifPresent(
        found -> {
          List<Boolean> queries =
              found.queries().stream()
                  .map(query -> (Boolean) query.arguments().get(0).kind())
                  .toList();
          assertThat(found.advantage()).isEqualTo(distance(left, right, queries));
        });
    assertThat(decide(left, right, OptionalInt.of(bound)).isPresent())
        .isEqualTo(length > 0 && length <= bound);

    Statistics.collect(Math.min(length, 3));
    Statistics.coverage(
        lengths -> IntStream.rangeClosed(0, 3).forEach(n -> lengths.check(n).count(c -> c >= 20)));
  }
}
