package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import java.util.Optional;

/** IND-CCA with a single challenge. Decryption is open before it too. */
public interface OneTimeCca<M, C> {
  /** Returns an encryption of one of the messages the first time, and nothing after that. */
  Optional<C> encrypt(M left, M right);

  /** Decrypts, unless the ciphertext came from {@link #encrypt}. */
  Optional<M> decrypt(C ciphertext);

  /** Claims that the scheme is IND-CCA for one message. */
  static <K, M, C> Claim<OneTimeCca<M, C>> of(SymEnc<K, M, C> enc) {
    return Claim.of(OneTimeCcaGames.single(enc, Side.LEFT), OneTimeCcaGames.single(enc, Side.RIGHT))
        .query(OneTimeCca::encrypt, enc.messages(), enc.messages(), enc::equallyLong)
        .query(OneTimeCca::decrypt, enc.ciphertexts());
  }

  /** Encrypts the message on one side, once. */
  @Oracle
  final class Single<K, M, C> implements OneTimeCca<M, C> {
    private final SymEnc<K, M, C> enc;
    private final Side side;
    private final K key;
    private Optional<C> challenge = Optional.empty();

    Single(SymEnc<K, M, C> enc, Side side) {
      this.enc = enc;
      this.side = side;
      this.key = enc.keyGen();
    }

    @Override
    public Optional<C> encrypt(M left, M right) {
      if (challenge.isPresent()) {
        return Optional.empty();
      }
      challenge = Optional.of(enc.encrypt(key, side.pick(left, right)));
      return challenge;
    }

    @Override
    public Optional<M> decrypt(C ciphertext) {
      return challenge.equals(Optional.of(ciphertext))
          ? Optional.empty()
          : enc.decrypt(key, ciphertext);
    }
  }
}
