package dev.hopcheck.definitions;

import static dev.hopcheck.definitions.BitwiseSignature.slot;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Domain;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One-time unforgeability, where the public key, the signature and the forgery are each handed over
 * position by position. The adversary may choose a bit of its message after it has seen other parts
 * of the signature, so it can do all that it could with whole messages.
 */
public interface BitwiseUnforgeable<P, T> {
  /** Returns a part of the public key. */
  P publicKey(int position, boolean bit);

  /** Signs a bit of the one message, unless it has the other there, or the forgery has begun. */
  Optional<T> sign(int position, boolean bit);

  /**
   * Takes the forgery's next position. At the last one, returns whether all parts are accepted, and
   * the message is not the signed one.
   */
  boolean forges(boolean bit, T part);

  /** Claims that the scheme is unforgeable if it signs one message. */
  static <K, P, T> Claim<BitwiseUnforgeable<P, T>> of(BitwiseSignature<K, P, T> scheme) {
    Domain<Integer> positions = Domain.range(0, scheme.length() - 1);
    Domain<Boolean> bits = Domain.of(List.of(false, true));
    return Claim.of(
            BitwiseUnforgeableGames.signer(scheme, true),
            BitwiseUnforgeableGames.signer(scheme, false))
        .query(BitwiseUnforgeable::publicKey, positions, bits)
        .query(BitwiseUnforgeable::sign, positions, bits)
        .query(BitwiseUnforgeable::forges, bits, scheme.parts());
  }

  /** Accepts a forgery, or nothing at all. */
  @Oracle
  final class Signer<K, P, T> implements BitwiseUnforgeable<P, T> {
    private final BitwiseSignature<K, P, T> scheme;
    private final boolean real;
    private final K key;
    private final Set<Integer> signed = new HashSet<>();
    private int next;
    private boolean valid = true;
    private boolean fresh;

    Signer(BitwiseSignature<K, P, T> scheme, boolean real) {
      this.scheme = scheme;
      this.real = real;
      this.key = scheme.keyGen();
    }

    @Override
    public P publicKey(int position, boolean bit) {
      return scheme.publicPart(key, slot(position, bit));
    }

    @Override
    public Optional<T> sign(int position, boolean bit) {
      if (next != 0 || signed.contains(slot(position, !bit))) {
        return Optional.empty();
      }
      signed.add(slot(position, bit));
      return Optional.of(scheme.sign(key, slot(position, bit)));
    }

    @Override
    public boolean forges(boolean bit, T part) {
      if (next >= scheme.length()) {
        return false;
      }
      if (!scheme.verify(publicKey(next, bit), part)) {
        valid = false;
      } else if (!signed.contains(slot(next, bit))) {
        fresh = true;
      }
      next++;
      return real && next == scheme.length() && valid && fresh;
    }
  }
}
