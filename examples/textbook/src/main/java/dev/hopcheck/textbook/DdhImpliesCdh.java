package dev.hopcheck.textbook;

import static dev.hopcheck.definitions.CdhGames.puzzle;
import static dev.hopcheck.definitions.DdhGames.random;
import static dev.hopcheck.definitions.DdhGames.real;
import static dev.hopcheck.proof.Bound.advantage;
import static dev.hopcheck.textbook.DdhImpliesCdhGames.viaDdh;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.Cdh;
import dev.hopcheck.definitions.Ddh;
import dev.hopcheck.proof.Bound;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Group.Element;
import dev.hopcheck.runtime.Pair;

/**
 * Where DDH is hard, so is CDH. With a uniform element in place of g^ab, which is never shown, each
 * of the q guesses succeeds only by chance.
 */
@GameHop(sizes = "group = 2..5, q = 1..3", numbers = "q = 2^80, |group| = 2^256")
public record DdhImpliesCdh(Group group, int q) {
  @Reduction
  static final class ViaDdh implements Cdh {
    private final Ddh.Triple triple;

    ViaDdh(Ddh inner) {
      triple = inner.sample();
    }

    public Pair<Element, Element> challenge() {
      return new Pair<>(triple.a(), triple.b());
    }

    public boolean solves(Element guess) {
      return guess.equals(triple.c());
    }
  }

  Proof<Cdh> proof() {
    var hard = Ddh.of(group).upTo(1);
    var guessing = Bound.of(q).over(group.elements());
    return Proof.of(Cdh.of(group).upTo(q))
        .assuming(hard)
        .hop(viaDdh(real(group)))
        .hop(viaDdh(random(group)))
        .hopWithin(puzzle(group, false), guessing)
        .qed(advantage(hard).plus(guessing));
  }
}
