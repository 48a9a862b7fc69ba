// Expect: proved. Decapsulation by a search for the hashed message that encrypts to the ciphertext.
import static dev.hopcheck.proof.Hint.*;

import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "kappa = 1", seeds = 1)
public record SimulatedDecapsulation<M, C, K>(Cipher<M, C> enc, Domain<M> messages, Domain<C> ciphertexts, Domain<K> keys) {
  interface Cipher<M, C> { @Deterministic C encrypt(M m); @Deterministic M decrypt(C c); default boolean holds(C c, M m) { return encrypt(m).equals(c) && decrypt(c).equals(m); } }
  interface Spec<M, C, K> { K hash(M m); Optional<K> decaps(C c); }

  @Oracle static final class Both<M, C, K> implements Spec<M, C, K> {
    final Cipher<M, C> enc;
    final Domain<K> keys;
    final Map<M, K> hashed = new HashMap<>();
    final Map<C, M> source = new HashMap<>();
    final boolean scans;
    Both(Cipher<M, C> enc, Domain<K> keys, boolean scans) { this.enc = enc; this.keys = keys; this.scans = scans; }
    public K hash(M m) { if (enc.holds(enc.encrypt(m), m)) source.put(enc.encrypt(m), m); return hashed.computeIfAbsent(m, fresh -> keys.sample()); }
    public Optional<K> decaps(C c) {
      if (!scans) return Optional.ofNullable(source.get(c)).map(hashed::get);
      for (var e : hashed.entrySet()) if (enc.holds(c, e.getKey())) return Optional.of(e.getValue());
      return Optional.empty();
    }
  }

  Proof<Spec<M, C, K>> proof() {
    var indexed = SimulatedDecapsulationGames.both(enc, keys, false);
    var scanning = SimulatedDecapsulationGames.both(enc, keys, true);
    return Proof.of(Claim.of(indexed, scanning).query(Spec::hash, messages).query(Spec::decaps, ciphertexts))
        .from(indexed)
        .hop(scanning, invariant((l, r) ->
            forAll(l.source(), (c, m) -> enc.holds(c, m) && r.hashed().containsKey(m))
            && forAll(r.hashed(), (m, k) -> !enc.holds(enc.encrypt(m), m) || m.equals(l.source().get(enc.encrypt(m))))))
        .qed();
  }
}
