package demo;

import static demo.RulesGames.*;

import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.List;
import java.util.function.BiPredicate;

/** Theorems whose assumptions differ in nothing but their query rules. */
final class Rules {
  interface Box {
    int ask(int x, int y);
  }

  @Oracle
  record Constant(int answer) implements Box {
    @Override
    public int ask(int x, int y) {
      return answer;
    }
  }

  /** Asks the inner oracle on one fixed pair, if the argument is its own. */
  @Reduction
  record Both(Box inner, int x) implements Box {
    @Override
    public int ask(int a, int b) {
      return a == x ? inner.ask(x, 0) : a < x ? 1 : 0;
    }
  }

  static boolean ordered(int x, int y) {
    return x >= y;
  }

  static Domain<Integer> bit() {
    return Domain.range(0, 1);
  }

  static Claim<Box> games() {
    return Claim.of(constant(0), constant(1));
  }

  static Claim<Box> upTo(int most) {
    return games().query(Box::ask, Domain.range(0, most), Domain.of(List.of(0)));
  }

  static Claim<Box> where(BiPredicate<Integer, Integer> allowed) {
    return games().query(Box::ask, bit(), bit(), allowed);
  }

  static Claim<Box> variant(int which, int n) {
    BiPredicate<Integer, Integer> smaller = (x, y) -> x < y;
    return switch (which) {
      case 0 -> upTo(n);
      case 1 -> upTo(n + 1);
      case 2 -> where(Rules::ordered);
      case 3 -> where((x, y) -> y < n); // captures
      case 4, 5 -> which == 4 ? where((x, y) -> y == 0) : where((x, y) -> y <= 0); // one line
      case 6 -> where(smaller.negate());
      default -> games().query((box, y, x) -> box.ask(x, y), bit(), Domain.range(0, n)); // swaps
    };
  }

  /** Changes the answer to one query. A chain takes the first assumption that fits its games. */
  @GameHop(acceptChecked = true)
  record Step(@Range(min = 0, max = 7) int which, int n) {
    Proof<Box> proof() {
      Claim<Box> claim = Claim.of(both(constant(0), 1), both(constant(1), 1));
      return Proof.of(claim.query(Box::ask, bit(), bit())).assuming(variant(which, n)).qed();
    }
  }

  static Proof<Box> twoSteps(int first, int second, int n) {
    Claim<Box> goal = Claim.of(both(constant(0), 0), both(constant(1), 1)).named("Goal");
    return Proof.of(goal.query(Box::ask, bit(), bit(), Rules::ordered))
        .assuming(variant(first, n))
        .using(new Step(second, n))
        .hop(both(constant(1), 0))
        .hop(both(constant(0), 1))
        .qed();
  }

  @GameHop
  record Ranges(int n) {
    Proof<Box> proof() {
      return twoSteps(0, 1, n);
    }
  }

  @GameHop
  record Conditions(int n) {
    Proof<Box> proof() {
      return twoSteps(2, 3, n);
    }
  }

  @GameHop
  record OneLine() {
    Proof<Box> proof() {
      return twoSteps(4, 5, 1);
    }
  }

  @GameHop
  record Negated() {
    Proof<Box> proof() {
      return twoSteps(6, 2, 1);
    }
  }

  @GameHop
  record Twice(int n) {
    Proof<Box> proof() {
      return twoSteps(0, 0, n);
    }
  }

  @GameHop(acceptChecked = true)
  record Swapped(int n) {
    Proof<Box> proof() {
      return twoSteps(0, 7, n);
    }
  }

  /** The prover cannot read this one, so all of it is written out at an instance. */
  @GameHop(acceptChecked = true)
  record Unread(int n) {
    Proof<Box> proof() {
      return twoSteps(0, 1, Integer.parseInt("" + n));
    }
  }
}
