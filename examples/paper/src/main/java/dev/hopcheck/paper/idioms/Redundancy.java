package dev.hopcheck.paper.idioms;

import static dev.hopcheck.paper.idioms.RedundancyGames.doubled;
import static dev.hopcheck.paper.idioms.RedundancyGames.single;
import static dev.hopcheck.proof.Abstraction.forward;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.paper.idioms.RedundancyGames.DoubledState;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Domain;
import java.util.HashSet;
import java.util.Set;

/** Two sets that are always equal are as good as one. The map states that invariant. */
@GameHop
public record Redundancy<T>(Domain<T> values) {
  interface Register<T> {
    void add(T value);

    boolean has(T value);
  }

  @Oracle
  static final class Single<T> implements Register<T> {
    private final Set<T> seen = new HashSet<>();

    @Override
    public void add(T value) {
      seen.add(value);
    }

    @Override
    public boolean has(T value) {
      return seen.contains(value);
    }
  }

  @Oracle
  static final class Doubled<T> implements Register<T> {
    private final Set<T> first = new HashSet<>();
    private final Set<T> second = new HashSet<>();

    @Override
    public void add(T value) {
      first.add(value);
      second.add(value);
    }

    @Override
    public boolean has(T value) {
      return first.contains(value) && second.contains(value);
    }
  }

  Proof<Register<T>> proof() {
    Claim<Register<T>> claim = Claim.of(single(), doubled());
    return Proof.of(claim.query(Register::add, values).query(Register::has, values))
        .from(single())
        .hop(doubled(), forward(s -> new DoubledState<>(s.seen(), s.seen())))
        .qed();
  }
}
