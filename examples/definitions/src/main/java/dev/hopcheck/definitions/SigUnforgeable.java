package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Pair;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * EUF-CMA for signatures: a forgery on a message that was not signed may as well be refused. There
 * is one attempt, and it ends the signing. {@code upTo("sign", 1)} makes it one-time security.
 */
public interface SigUnforgeable<P, M, T> {
  /** Returns the public key, the same every time. */
  P publicKey();

  /** Returns a signature, or nothing after the attempt. */
  Optional<T> sign(M message);

  /** Returns whether the attempt is accepted as a forgery. */
  boolean forges(M message, T signature);

  /** Claims that the scheme is unforgeable. */
  static <P, S, M, T> Claim<SigUnforgeable<P, M, T>> of(Signature<P, S, M, T> scheme) {
    return Claim.of(
            SigUnforgeableGames.signer(scheme, true), SigUnforgeableGames.signer(scheme, false))
        .query(SigUnforgeable::sign, scheme.messages())
        .query(SigUnforgeable::forges, scheme.messages(), scheme.signatures())
        .upTo("forges", 1);
  }

  /** Accepts a forgery, or nothing at all. */
  @Oracle
  final class Signer<P, S, M, T> implements SigUnforgeable<P, M, T> {
    private final Signature<P, S, M, T> scheme;
    private final boolean real;
    private final Pair<P, S> keys;
    private final Set<M> signed = new HashSet<>();
    private boolean over;

    Signer(Signature<P, S, M, T> scheme, boolean real) {
      this.scheme = scheme;
      this.real = real;
      this.keys = scheme.keyGen();
    }

    @Override
    public P publicKey() {
      return keys.first();
    }

    @Override
    public Optional<T> sign(M message) {
      if (over) {
        return Optional.empty();
      }
      signed.add(message);
      return Optional.of(scheme.sign(keys.second(), message));
    }

    @Override
    public boolean forges(M message, T signature) {
      over = true;
      return scheme.verify(keys.first(), message, signature) && real && !signed.contains(message);
    }
  }
}
