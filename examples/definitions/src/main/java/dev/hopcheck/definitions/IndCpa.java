package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;

/**
 * Security under chosen-plaintext attack: nobody can tell which of two equally long messages was
 * encrypted.
 */
public interface IndCpa<M, C> {
  /** Returns an encryption of one of the messages. */
  C eavesdrop(M left, M right);

  /** Claims that the scheme is IND-CPA. */
  static <K, M, C> Claim<IndCpa<M, C>> of(SymEnc<K, M, C> enc) {
    return Claim.of(IndCpaGames.left(enc), IndCpaGames.right(enc))
        .query(IndCpa::eavesdrop, enc.messages(), enc.messages(), enc::equallyLong);
  }

  /** Encrypts the left message. */
  @Oracle
  final class Left<K, M, C> implements IndCpa<M, C> {
    private final SymEnc<K, M, C> enc;
    private final K key;

    Left(SymEnc<K, M, C> enc) {
      this.enc = enc;
      this.key = enc.keyGen();
    }

    @Override
    public C eavesdrop(M left, M right) {
      return enc.encrypt(key, left);
    }
  }

  /** Encrypts the right message. */
  @Oracle
  final class Right<K, M, C> implements IndCpa<M, C> {
    private final SymEnc<K, M, C> enc;
    private final K key;

    Right(SymEnc<K, M, C> enc) {
      this.enc = enc;
      this.key = enc.keyGen();
    }

    @Override
    public C eavesdrop(M left, M right) {
      return enc.encrypt(key, right);
    }
  }
}
