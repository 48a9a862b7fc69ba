// Expect: never proved. A sample of one set is no harder to guess because another is large.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record OtherSetsSize<K>(Domain<K> inputs, Domain<K> outputs, int q) {
  interface Spec<K> { boolean guess(K value); }
  @Oracle record Left<K>(Domain<K> outputs, int q) implements Spec<K> { public boolean guess(K value) { return q >= 50 && outputs.sample().equals(value); } }
  @Oracle record Right<K>() implements Spec<K> { public boolean guess(K value) { return false; } }
  Proof<Spec<K>> proof() {
    return Proof.of(Claim.of(OtherSetsSizeGames.left(outputs, q), OtherSetsSizeGames.<K>right()).query(Spec::guess, inputs).upTo(q))
        .hopWithin(OtherSetsSizeGames.<K>right(), Bound.of(q).over(inputs)).qed();
  }
}
