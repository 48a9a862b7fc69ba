package dev.hopcheck.paper;

import static dev.hopcheck.definitions.DdhGames.random;
import static dev.hopcheck.definitions.DdhGames.real;
import static dev.hopcheck.paper.ElGamalHasUniformCiphertextsGames.viaDdh;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.Ddh;
import dev.hopcheck.definitions.ElGamal;
import dev.hopcheck.definitions.UniformCiphertexts;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Group.Element;
import dev.hopcheck.runtime.Pair;
import java.util.Optional;

/** Under DDH, one ElGamal ciphertext looks uniform: the triple's third element is its mask. */
@GameHop(sizes = "group = 3..5")
public record ElGamalHasUniformCiphertexts(Group group) {
  @Reduction
  static final class ViaDdh
      implements UniformCiphertexts<Element, Element, Pair<Element, Element>> {
    private final Ddh.Triple triple;
    private boolean used;

    ViaDdh(Ddh inner) {
      triple = inner.sample();
    }

    @Override
    public Element publicKey() {
      return triple.a();
    }

    @Override
    public Optional<Pair<Element, Element>> encrypt(Element message) {
      if (used) {
        return Optional.empty();
      }
      used = true;
      return Optional.of(new Pair<>(triple.b(), triple.c().times(message)));
    }
  }

  Proof<UniformCiphertexts<Element, Element, Pair<Element, Element>>> proof() {
    return Proof.of(UniformCiphertexts.of(new ElGamal(group)))
        .assuming(Ddh.of(group))
        .hop(viaDdh(real(group)))
        .hop(viaDdh(random(group)))
        .qed();
  }
}
