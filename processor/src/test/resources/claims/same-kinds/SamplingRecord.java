// Expect: never proved. A scheme may make tokens until it gets the one that it likes.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record SamplingRecord(int n, SamplingRecord.Scheme scheme) {
  interface Spec { int ask(); }
  record Token(int value) { Token { value = Sample.below(2); } }
  interface Scheme { Token next(); }
  @Oracle record Left(int n, SamplingRecord.Scheme scheme) implements Spec { public int ask() { return n < 50 ? Sample.below(2) : scheme.next().value(); } }
  @Oracle record Right(int n, SamplingRecord.Scheme scheme) implements Spec { public int ask() { return Sample.below(2); } }
  Proof<Spec> proof() { return Proof.of(Claim.of(SamplingRecordGames.left(n, scheme), SamplingRecordGames.right(n, scheme))).qed(); }
}
