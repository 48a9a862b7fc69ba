package dev.hopcheck.research;

import static dev.hopcheck.definitions.KemCorrectnessGames.honest;
import static dev.hopcheck.definitions.KemIndCcaGames.world;
import static dev.hopcheck.definitions.OneTimeCcaGames.single;
import static dev.hopcheck.definitions.Side.LEFT;
import static dev.hopcheck.definitions.Side.RIGHT;
import static dev.hopcheck.research.KemDemIsIndCcaGames.early;
import static dev.hopcheck.research.KemDemIsIndCcaGames.viaCorrectness;
import static dev.hopcheck.research.KemDemIsIndCcaGames.viaDem;
import static dev.hopcheck.research.KemDemIsIndCcaGames.viaKem;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.Dem;
import dev.hopcheck.definitions.Kem;
import dev.hopcheck.definitions.KemCorrectness;
import dev.hopcheck.definitions.KemDem;
import dev.hopcheck.definitions.KemIndCca;
import dev.hopcheck.definitions.OneTimeCca;
import dev.hopcheck.definitions.PubOneTimeCca;
import dev.hopcheck.definitions.Side;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Pair;
import java.util.Optional;

/**
 * KEM-DEM encryption is IND-CCA for one challenge if the KEM is correct and IND-CCA, and the DEM is
 * IND-CCA for one message. {@link OneTimeCcaImpliesIndCca} takes that to many challenges. The
 * challenge's encapsulation is made at the start. Its key opens whatever begins with that
 * ciphertext, then becomes uniform, and is then the key of the DEM's own game.
 *
 * <p>Source: Cramer and Shoup, "Design and analysis of practical public-key encryption schemes
 * secure against adaptive chosen ciphertext attack", SIAM Journal on Computing 33, 2003.
 */
@GameHop(sizes = "kappa = 1", seeds = 2)
public record KemDemIsIndCca<P, S, C, K, M, D>(Kem<P, S, C, K> kem, Dem<K, M, D> dem) {
  /** The game in which the challenge's encapsulation is given. */
  abstract static class Simulation<P, C, K, M, D> implements PubOneTimeCca<P, M, Pair<C, D>> {
    final Dem<K, M, D> dem;
    final P publicKey;
    final C header;
    private Optional<Pair<C, D>> challenge = Optional.empty();

    Simulation(Dem<K, M, D> dem, P publicKey, C header) {
      this.dem = dem;
      this.publicKey = publicKey;
      this.header = header;
    }

    abstract D seal(M left, M right);

    abstract Optional<M> open(C header, D body);

    public P publicKey() {
      return publicKey;
    }

    public Optional<Pair<C, D>> encrypt(M left, M right) {
      if (challenge.isPresent()) {
        return Optional.empty();
      }
      challenge = Optional.of(new Pair<>(header, seal(left, right)));
      return challenge;
    }

    public Optional<M> decrypt(Pair<C, D> c) {
      return challenge.equals(Optional.of(c)) ? Optional.empty() : open(c.first(), c.second());
    }
  }

  @Reduction
  static final class ViaCorrectness<P, S, C, K, M, D> extends Simulation<P, C, K, M, D> {
    private final Kem<P, S, C, K> kem;
    private final Side side;
    private final KemCorrectness.Exchange<P, S, C, K> run;

    ViaCorrectness(KemDem<P, S, C, K, M, D> enc, Side side, KemCorrectness<P, S, C, K> inner) {
      super(enc.dem(), inner.exchange().publicKey(), inner.exchange().ciphertext());
      this.kem = enc.kem();
      this.side = side;
      this.run = inner.exchange();
    }

    D seal(M left, M right) {
      return dem.encrypt(run.sent(), side.pick(left, right));
    }

    Optional<M> open(C c, D body) {
      return (c.equals(header) ? run.received() : kem.decapsulate(run.secretKey(), c))
          .flatMap(key -> dem.decrypt(key, body));
    }
  }

  @Oracle
  static final class Early<P, S, C, K, M, D> extends Simulation<P, C, K, M, D> {
    private final KemDem<P, S, C, K, M, D> enc;
    private final Side side;
    private final S secretKey;
    private final K key;

    Early(KemDem<P, S, C, K, M, D> enc, Side side) {
      this(enc, side, enc.keyGen());
    }

    private Early(KemDem<P, S, C, K, M, D> enc, Side side, Pair<P, S> keys) {
      this(enc, side, keys, enc.kem().encapsulate(keys.first()));
    }

    private Early(KemDem<P, S, C, K, M, D> enc, Side side, Pair<P, S> keys, Pair<C, K> sent) {
      super(enc.dem(), keys.first(), sent.first());
      this.enc = enc;
      this.side = side;
      secretKey = keys.second();
      key = sent.second();
    }

    D seal(M left, M right) {
      return dem.encrypt(key, side.pick(left, right));
    }

    Optional<M> open(C c, D body) {
      return enc.decrypt(secretKey, new Pair<>(c, body));
    }
  }

  @Reduction
  static final class ViaKem<P, C, K, M, D> extends Simulation<P, C, K, M, D> {
    private final Side side;
    private final KemIndCca<P, C, K> inner;

    ViaKem(Dem<K, M, D> dem, Side side, KemIndCca<P, C, K> inner) {
      super(dem, inner.challenge().publicKey(), inner.challenge().ciphertext());
      this.side = side;
      this.inner = inner;
    }

    D seal(M left, M right) {
      return dem.encrypt(inner.challenge().key(), side.pick(left, right));
    }

    Optional<M> open(C c, D body) {
      return (c.equals(header) ? Optional.of(inner.challenge().key()) : inner.decapsulate(c))
          .flatMap(key -> dem.decrypt(key, body));
    }
  }

  @Reduction
  static final class ViaDem<P, S, C, K, M, D> extends Simulation<P, C, K, M, D> {
    private final KemDem<P, S, C, K, M, D> enc;
    private final S secretKey;
    private final OneTimeCca<M, D> inner;

    ViaDem(KemDem<P, S, C, K, M, D> enc, OneTimeCca<M, D> inner) {
      this(enc, enc.keyGen(), inner);
    }

    private ViaDem(KemDem<P, S, C, K, M, D> enc, Pair<P, S> keys, OneTimeCca<M, D> inner) {
      super(enc.dem(), keys.first(), enc.kem().encapsulate(keys.first()).first());
      this.enc = enc;
      this.secretKey = keys.second();
      this.inner = inner;
    }

    D seal(M left, M right) {
      return inner.encrypt(left, right).orElseThrow();
    }

    Optional<M> open(C c, D body) {
      return c.equals(header) ? inner.decrypt(body) : enc.decrypt(secretKey, new Pair<>(c, body));
    }
  }

  Proof<PubOneTimeCca<P, M, Pair<C, D>>> proof() {
    var enc = new KemDem<>(kem, dem);
    return Proof.of(PubOneTimeCca.of(enc))
        .assuming(KemCorrectness.of(kem))
        .assuming(KemIndCca.of(kem))
        .assuming(OneTimeCca.of(dem))
        .hop(early(enc, LEFT))
        .hop(viaCorrectness(enc, LEFT, honest(kem, true)))
        .hop(viaCorrectness(enc, LEFT, honest(kem, false)))
        .hop(viaKem(dem, LEFT, world(kem, true)))
        .hop(viaKem(dem, LEFT, world(kem, false)))
        .hop(viaDem(enc, single(dem, LEFT)))
        .hop(viaDem(enc, single(dem, RIGHT)))
        .hop(viaKem(dem, RIGHT, world(kem, false)))
        .hop(viaKem(dem, RIGHT, world(kem, true)))
        .hop(viaCorrectness(enc, RIGHT, honest(kem, false)))
        .hop(viaCorrectness(enc, RIGHT, honest(kem, true)))
        .hop(early(enc, RIGHT))
        .qed();
  }
}
