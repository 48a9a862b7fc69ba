package dev.hopcheck.paper.idioms;

import static dev.hopcheck.definitions.PrfSecurityGames.ideal;
import static dev.hopcheck.paper.idioms.LazyCacheGames.cached;
import static dev.hopcheck.paper.idioms.PairedCacheGames.paired;
import static dev.hopcheck.proof.Abstraction.backwardRandomized;
import static java.util.Objects.requireNonNull;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.definitions.PrfSecurity;
import dev.hopcheck.definitions.PrfSecurityGames.IdealState;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Sample;
import java.util.HashMap;
import java.util.Map;

/**
 * A cache may be filled two siblings at a time, as one call of a PRG does. Both kinds of cache
 * complete to the same random function; the first hop is {@link LazyCache}, used as a lemma.
 */
@GameHop
public record PairedCache(int depth, int kappa) {
  @Oracle
  static final class Paired implements PrfSecurity<Bits, Bits> {
    private final int kappa;
    private final Map<Bits, Bits> cache = new HashMap<>();

    Paired(int kappa) {
      this.kappa = kappa;
    }

    @Override
    public Bits eval(Bits input) {
      if (!cache.containsKey(input)) {
        Bits parent = input.slice(0, input.length() - 1);
        cache.put(parent.concat(Bits.of(false)), Sample.bits(kappa));
        cache.put(parent.concat(Bits.of(true)), Sample.bits(kappa));
      }
      return requireNonNull(cache.get(input));
    }
  }

  Proof<PrfSecurity<Bits, Bits>> proof() {
    Domain<Bits> inputs = Domain.bits(depth);
    Domain<Bits> outputs = Domain.bits(kappa);
    return Proof.of(Claim.of(cached(outputs), paired(kappa)).query(PrfSecurity::eval, inputs))
        .using(new LazyCache<>(inputs, outputs))
        .hop(ideal(inputs, outputs))
        .hop(
            paired(kappa),
            backwardRandomized(
                s -> new IdealState<>(Sample.completing(s.cache(), inputs, outputs))))
        .qed();
  }
}
