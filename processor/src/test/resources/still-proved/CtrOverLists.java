// Expect: proved. Counter mode on a list of blocks, with no lemma: a loop reads a random function at its counter.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "kappa = 1, k = 1, n = 1..2")
record CtrOverLists<K, N>(Cipher<K, N> f, @Range(min = 1, max = 1000) int k, @Range(min = 1, max = 30000) int n) {
  interface Cipher<K, N> {
    Domain<N> nonces();
    K keyGen();
    @Deterministic @In("blocks") Bits eval(K key, N nonce, int counter, int k);
    default Domain<Bits> blocks(K key, N nonce, int counter, int k) { return Domain.bits(k); }
  }

  interface Fn<N> { Bits eval(N nonce, int counter); }

  @Oracle static final class Keyed<K, N> implements Fn<N> {
    final Cipher<K, N> f; final int k; final K key;
    Keyed(Cipher<K, N> f, int k) { this.f = f; this.k = k; key = f.keyGen(); }
    public Bits eval(N nonce, int i) { return f.eval(key, nonce, i, k); }
  }

  @Oracle static final class Uniform<N> implements Fn<N> {
    final RandomFunction<Pair<N, Integer>, Bits> g;
    Uniform(Domain<N> nonces, int k, int n) { g = Sample.function(Domain.pairs(nonces, Domain.range(0, n - 1)), Domain.bits(k)); }
    public Bits eval(N nonce, int i) { return g.apply(new Pair<>(nonce, i)); }
  }

  interface Enc<N> { List<Bits> encrypt(N nonce, List<Bits> m); }

  @Oracle static final class Real<K, N> implements Enc<N> {
    final Cipher<K, N> f; final int k; final K key; final Set<N> used = new HashSet<>();
    Real(Cipher<K, N> f, int k) { this.f = f; this.k = k; key = f.keyGen(); }
    public List<Bits> encrypt(N nonce, List<Bits> m) {
      if (!used.add(nonce)) return null;
      Bits[] c = new Bits[m.size()];
      for (int i = 0; i < c.length; i++) c[i] = f.eval(key, nonce, i, k).xor(m.get(i));
      return List.of(c);
    }
  }

  @Reduction static final class Mode<N> implements Enc<N> {
    final Fn<N> inner; final Set<N> used = new HashSet<>();
    Mode(Fn<N> inner) { this.inner = inner; }
    public List<Bits> encrypt(N nonce, List<Bits> m) {
      if (!used.add(nonce)) return null;
      List<Bits> c = new ArrayList<>();
      for (Bits block : m) c.add(block.xor(inner.eval(nonce, c.size())));
      return c;
    }
  }

  @Oracle static final class Noise<N> implements Enc<N> {
    final int k; final Set<N> used = new HashSet<>();
    Noise(int k) { this.k = k; }
    public List<Bits> encrypt(N nonce, List<Bits> m) {
      if (!used.add(nonce)) return null;
      List<Bits> c = new ArrayList<>();
      for (int i = 0; i < m.size(); i++) c.add(Sample.bits(k));
      return c;
    }
  }

  Proof<Enc<N>> proof() {
    var keyed = CtrOverListsGames.keyed(f, k);
    var uniform = CtrOverListsGames.uniform(f.nonces(), k, n);
    var prf = Claim.of(keyed, uniform).query(Fn::eval, f.nonces(), Domain.range(0, n - 1)).named("PRF");
    return Proof.of(Claim.of(CtrOverListsGames.real(f, k), CtrOverListsGames.<N>noise(k)).query(Enc::encrypt, f.nonces(), Domain.listsUpTo(n, Domain.bits(k))))
        .assuming(prf).hop(CtrOverListsGames.mode(keyed)).hop(CtrOverListsGames.mode(uniform)).qed();
  }
}
