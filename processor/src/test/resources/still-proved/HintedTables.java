// Expect: proved. Needs invariants about tables with generic keys, of games that are reductions.
package hintedtables;

import static hintedtables.HintedTablesGames.*;
import static dev.hopcheck.proof.Hint.*;

import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "kappa = 1")
record HintedTables<M, X>(Digest<M, X> h) {
  interface Digest<M, X> { Domain<M> messages(); Domain<X> digests(); @Deterministic X of(M m); }
  interface Store<M, X> { void put(X x, M m); Optional<M> get(X x); }
  interface Log<M> { void sign(M m); boolean known(M m); }
  @Oracle static final class Table<M, X> implements Store<M, X> {
    final Map<X, M> entries = new HashMap<>();
    public void put(X x, M m) { entries.put(x, m); }
    public Optional<M> get(X x) { return Optional.ofNullable(entries.get(x)); }
  }
  @Oracle static final class BySet<M, X> implements Log<M> {
    final Digest<M, X> h; final Set<X> digests = new HashSet<>();
    BySet(Digest<M, X> h) { this.h = h; }
    public void sign(M m) { digests.add(h.of(m)); }
    public boolean known(M m) { return digests.contains(h.of(m)); }
  }
  @Reduction static final class ByStore<M, X> implements Log<M> {
    final Digest<M, X> h; final Store<M, X> inner; final Set<M> signed = new HashSet<>();
    ByStore(Digest<M, X> h, Store<M, X> inner) { this.h = h; this.inner = inner; }
    public void sign(M m) { inner.put(h.of(m), m); signed.add(m); }
    public boolean known(M m) {
      if (signed.contains(m)) return true;
      Optional<M> twin = inner.get(h.of(m));
      return twin.isPresent() && signed.contains(twin.get()) && h.of(twin.get()).equals(h.of(m));
    }
  }
  Proof<Log<M>> proof() {
    var stored = byStore(h, HintedTablesGames.<M, X>table());
    return Proof.of(Claim.of(bySet(h), stored).query(Log::sign, h.messages()).query(Log::known, h.messages()))
        .from(bySet(h))
        .hop(
            stored,
            invariant((l, r) -> forAll(h.digests(), x -> l.digests().contains(x) == r.inner().entries().containsKey(x))),
            invariant((l, r) -> forAll(r.inner().entries(), (x, m) -> h.of(m).equals(x) && r.signed().contains(m))
                && forAll(r.signed(), m -> l.digests().contains(h.of(m)))))
        .qed();
  }
}
