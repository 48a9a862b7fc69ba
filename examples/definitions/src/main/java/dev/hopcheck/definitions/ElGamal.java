package dev.hopcheck.definitions;

import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Group.Element;
import dev.hopcheck.runtime.Pair;
import dev.hopcheck.runtime.Residue;
import java.util.Optional;

/** ElGamal encryption of group elements: m becomes (g^r, pk^r m). */
public record ElGamal(Group group)
    implements PubEnc<Element, Residue, Element, Pair<Element, Element>> {
  @Override
  public Domain<Element> messages() {
    return group.elements();
  }

  @Override
  public Domain<Pair<Element, Element>> ciphertexts() {
    return Domain.pairs(group.elements(), group.elements());
  }

  @Override
  public int length(Element message) {
    return 1;
  }

  @Override
  public Pair<Element, Residue> keyGen() {
    Residue secret = group.exponents().sample();
    return new Pair<>(group.generator().pow(secret), secret);
  }

  @Override
  public Pair<Element, Element> encrypt(Element publicKey, Element message) {
    Residue r = group.exponents().sample();
    return new Pair<>(group.generator().pow(r), publicKey.pow(r).times(message));
  }

  @Override
  public Optional<Element> decrypt(Residue secretKey, Pair<Element, Element> ciphertext) {
    return Optional.of(ciphertext.second().times(ciphertext.first().pow(secretKey).inverse()));
  }
}
