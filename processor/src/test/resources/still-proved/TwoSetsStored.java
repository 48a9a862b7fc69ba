// Expect: proved.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record TwoSetsStored<K>(Domain<K> inputs, Domain<K> outputs) {
  interface Spec<K> { K ask(K value); }
  @Oracle static final class Left<K> implements Spec<K> {
    final RandomFunction<K, K> first, second; final K key;
    Left(Domain<K> inputs, Domain<K> outputs) { first = Sample.function(inputs, outputs); second = Sample.function(outputs, inputs); key = outputs.sample(); }
    public K ask(K value) { return second.apply(key); }
  }
  @Oracle static final class Right<K> implements Spec<K> {
    final RandomFunction<K, K> first, second; final K key;
    Right(Domain<K> inputs, Domain<K> outputs) { first = Sample.function(inputs, outputs); second = Sample.function(outputs, inputs); key = outputs.sample(); }
    public K ask(K value) { return second.apply(key); }
  }
  Proof<Spec<K>> proof() { return Proof.of(Claim.of(TwoSetsStoredGames.left(inputs, outputs), TwoSetsStoredGames.right(inputs, outputs)).query(Spec::ask, inputs)).qed(); }
}
