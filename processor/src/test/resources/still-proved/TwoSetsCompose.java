import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop(sizes = "kappa = 1", seeds = 2)
public record TwoSetsCompose<K>(Domain<K> inputs, Domain<K> outputs) {
  interface Spec<K> { K ask(K value); }
  @Oracle static final class Left<K> implements Spec<K> {
    final RandomFunction<K, K> first, second; 
    Left(Domain<K> inputs, Domain<K> outputs) { first = Sample.function(inputs, outputs); second = Sample.function(outputs, inputs);  }
    public K ask(K value) { return second.apply(first.apply(value)); }
  }
  @Oracle static final class Right<K> implements Spec<K> {
    final RandomFunction<K, K> first, second; 
    Right(Domain<K> inputs, Domain<K> outputs) { first = Sample.function(inputs, outputs); second = Sample.function(outputs, inputs);  }
    public K ask(K value) { return second.apply(first.apply(value)); }
  }
  Proof<Spec<K>> proof() { return Proof.of(Claim.of(TwoSetsComposeGames.left(inputs, outputs), TwoSetsComposeGames.right(inputs, outputs)).query(Spec::ask, inputs)).qed(); }
}
