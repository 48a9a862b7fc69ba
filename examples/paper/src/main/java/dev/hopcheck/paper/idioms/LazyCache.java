package dev.hopcheck.paper.idioms;

import static dev.hopcheck.definitions.PrfSecurityGames.ideal;
import static dev.hopcheck.paper.idioms.LazyCacheGames.cached;
import static dev.hopcheck.proof.Abstraction.forwardRandomized;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.definitions.PrfSecurity;
import dev.hopcheck.definitions.PrfSecurityGames.IdealState;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Sample;
import java.util.HashMap;
import java.util.Map;

/** A cache that is filled on demand is a random function. The map draws what the cache lacks. */
@GameHop
public record LazyCache<X, Y>(Domain<X> inputs, Domain<Y> outputs) {
  @Oracle
  static final class Cached<X, Y> implements PrfSecurity<X, Y> {
    private final Domain<Y> outputs;
    private final Map<X, Y> cache = new HashMap<>();

    Cached(Domain<Y> outputs) {
      this.outputs = outputs;
    }

    @Override
    public Y eval(X input) {
      return cache.computeIfAbsent(input, unused -> outputs.sample());
    }
  }

  Proof<PrfSecurity<X, Y>> proof() {
    Claim<PrfSecurity<X, Y>> claim = Claim.of(cached(outputs), ideal(inputs, outputs));
    return Proof.of(claim.query(PrfSecurity::eval, inputs))
        .from(cached(outputs))
        .hop(
            ideal(inputs, outputs),
            forwardRandomized(s -> new IdealState<>(Sample.completing(s.cache(), inputs, outputs))))
        .qed();
  }
}
