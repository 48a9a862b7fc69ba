import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record TwoSetsBirthday<K>(Domain<K> inputs, Domain<K> outputs, int q) {
  interface Spec<K> { boolean guess(K value); }
  @Oracle record Left<K>(Domain<K> outputs) implements Spec<K> { public boolean guess(K value) { return outputs.sample().equals(value); } }
  @Oracle record Right<K>() implements Spec<K> { public boolean guess(K value) { return false; } }
  Proof<Spec<K>> proof() {
    return Proof.of(Claim.of(TwoSetsBirthdayGames.left(outputs), TwoSetsBirthdayGames.<K>right()).query(Spec::guess, inputs).upTo(q))
        .hopWithin(TwoSetsBirthdayGames.<K>right(), Bound.of(q).over(outputs)).qed();
  }
}
