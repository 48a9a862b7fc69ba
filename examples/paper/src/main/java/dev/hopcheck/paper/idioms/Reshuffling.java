package dev.hopcheck.paper.idioms;

import static dev.hopcheck.paper.idioms.ReshufflingGames.counting;
import static dev.hopcheck.paper.idioms.ReshufflingGames.flat;
import static dev.hopcheck.paper.idioms.ReshufflingGames.toggle;
import static dev.hopcheck.proof.Abstraction.backward;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.paper.idioms.ReshufflingGames.FlatState;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Pair;
import dev.hopcheck.runtime.Residue;

/** The same state, packed another way: half in a reduction and half in its inner oracle. */
@GameHop
public record Reshuffling(int n) {
  interface Switch {
    boolean press();
  }

  interface Meter {
    Pair<Residue, Boolean> press();
  }

  @Oracle
  static final class Flat implements Meter {
    private Residue count;
    private boolean on;

    Flat(int n) {
      count = Residue.of(0, n);
    }

    @Override
    public Pair<Residue, Boolean> press() {
      count = count.plus(Residue.of(1, count.modulus()));
      on = !on;
      return new Pair<>(count, on);
    }
  }

  @Oracle
  static final class Toggle implements Switch {
    private boolean on;

    @Override
    public boolean press() {
      on = !on;
      return on;
    }
  }

  @Reduction
  static final class Counting implements Meter {
    private final Switch inner;
    private Residue count;

    Counting(int n, Switch inner) {
      this.inner = inner;
      this.count = Residue.of(0, n);
    }

    @Override
    public Pair<Residue, Boolean> press() {
      count = count.plus(Residue.of(1, count.modulus()));
      return new Pair<>(count, inner.press());
    }
  }

  Proof<Meter> proof() {
    return Proof.of(Claim.of(flat(n), counting(n, toggle())))
        .from(flat(n))
        .hop(counting(n, toggle()), backward(s -> new FlatState(s.count(), s.inner().on())))
        .qed();
  }
}
