// Expect: proved. Invariants that say how stored draws are matched: in the constructor, and in a map.
package hintedmasks;

import static hintedmasks.HintedMasksGames.*;
import static dev.hopcheck.proof.Hint.*;

import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "k = 1")
record HintedMasks(int k) {
  interface Vault { void store(Bits name, Bits secret); Optional<Bits> masked(Bits name); Bits pad(); }
  @Oracle static final class Now implements Vault {
    final int k; final Bits pad; final Map<Bits, Bits> masked = new HashMap<>();
    Now(int k) { this.k = k; pad = Sample.bits(k); }
    public void store(Bits name, Bits secret) { masked.put(name, Sample.bits(k).xor(secret)); }
    public Optional<Bits> masked(Bits name) { return Optional.ofNullable(masked.get(name)); }
    public Bits pad() { return pad; }
  }
  @Oracle static final class Later implements Vault {
    final int k; final Bits a, b; final Map<Bits, Bits> masks = new HashMap<>();
    Later(int k) { this.k = k; a = Sample.bits(k); b = Sample.bits(k); }
    public void store(Bits name, Bits secret) { masks.put(name, Sample.bits(k)); }
    public Optional<Bits> masked(Bits name) { return masks.containsKey(name) ? Optional.of(masks.get(name).xor(name).xor(a)) : Optional.empty(); }
    public Bits pad() { return a.xor(b); }
  }
  Proof<Vault> proof() {
    Domain<Bits> bits = Domain.bits(k);
    return Proof.of(Claim.of(now(k), later(k)).query(Vault::store, bits, bits).query(Vault::masked, bits))
        .from(now(k))
        .hop(
            later(k),
            invariant((l, r) -> l.pad().equals(r.a().xor(r.b()))
                && forAll(l.masked(), (name, value) -> value.equals(r.masks().get(name).xor(name).xor(r.a())))))
        .qed();
  }
}
