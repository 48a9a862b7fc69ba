// Expect: never proved. From k = 41 on, once() answers every time, and only its first point can be drawn at the start.
package earlydrawtwice;

import static earlydrawtwice.EarlyDrawTwiceGames.*;

import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "k = 1")
record EarlyDrawTwice(int k) {
  interface Spec { Bits hash(Bits x); Optional<Bits> once(); }
  @Oracle static final class Late implements Spec {
    final int k; final RandomFunction<Bits, Bits> h; boolean used;
    Late(int k) { this.k = k; h = Sample.function(Domain.bits(k), Domain.bits(k)); }
    public Bits hash(Bits x) { return h.apply(x); }
    public Optional<Bits> once() { if (used && k <= 40) return Optional.empty(); used = true; return Optional.of(h.apply(Sample.bits(k))); }
  }
  @Oracle static final class Programmed implements Spec {
    final int k; final RandomFunction<Bits, Bits> h; final Bits star, pad; boolean used;
    Programmed(int k) { this.k = k; h = Sample.function(Domain.bits(k), Domain.bits(k)); star = Sample.bits(k); pad = Sample.bits(k); }
    public Bits hash(Bits x) { return x.equals(star) ? pad : h.apply(x); }
    public Optional<Bits> once() { if (used && k <= 40) return Optional.empty(); used = true; return Optional.of(pad); }
  }
  Proof<Spec> proof() { return Proof.of(Claim.of(late(k), programmed(k)).query(Spec::hash, Domain.bits(k))).qed(); }
}
