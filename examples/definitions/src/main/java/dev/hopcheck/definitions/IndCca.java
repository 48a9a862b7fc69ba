package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Security under chosen-ciphertext attack: IND-CPA, even if all but the challenges are decrypted.
 */
public interface IndCca<M, C> {
  /** Returns an encryption of one of the messages. */
  C encrypt(M left, M right);

  /** Decrypts, unless the ciphertext came from {@link #encrypt}. */
  Optional<M> decrypt(C ciphertext);

  /** Claims that the scheme is IND-CCA. */
  static <K, M, C> Claim<IndCca<M, C>> of(SymEnc<K, M, C> enc) {
    return Claim.of(IndCcaGames.world(enc, Side.LEFT), IndCcaGames.world(enc, Side.RIGHT))
        .query(IndCca::encrypt, enc.messages(), enc.messages(), enc::equallyLong)
        .query(IndCca::decrypt, enc.ciphertexts());
  }

  /** Encrypts the message on one side. */
  @Oracle
  final class World<K, M, C> implements IndCca<M, C> {
    private final SymEnc<K, M, C> enc;
    private final Side side;
    private final K key;
    private final Set<C> challenges = new HashSet<>();

    World(SymEnc<K, M, C> enc, Side side) {
      this.enc = enc;
      this.side = side;
      this.key = enc.keyGen();
    }

    @Override
    public C encrypt(M left, M right) {
      C ciphertext = enc.encrypt(key, side.pick(left, right));
      challenges.add(ciphertext);
      return ciphertext;
    }

    @Override
    public Optional<M> decrypt(C ciphertext) {
      return challenges.contains(ciphertext) ? Optional.empty() : enc.decrypt(key, ciphertext);
    }
  }
}
