package dev.hopcheck.textbook;

import static dev.hopcheck.definitions.BindingGames.receiver;
import static dev.hopcheck.definitions.DiscreteLogGames.logarithm;
import static dev.hopcheck.proof.Bound.advantage;
import static dev.hopcheck.textbook.PedersenIsBindingGames.extract;
import static dev.hopcheck.textbook.PedersenIsBindingGames.twoOpenings;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Prime;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.Binding;
import dev.hopcheck.definitions.DiscreteLog;
import dev.hopcheck.definitions.Pedersen;
import dev.hopcheck.proof.Hint;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Group.Element;
import dev.hopcheck.runtime.Pair;
import dev.hopcheck.runtime.Residue;

/**
 * Pedersen's commitments are binding where discrete logarithms are hard. If g^m h^r = g^m′ h^r′,
 * the logarithm of h is (m − m′)/(r′ − r). The challenge may be 1, which h must not be. So the
 * reduction takes for h a power of the challenge, or of g if it knows the answer to be 0.
 */
@GameHop(sizes = "group = 2..3")
public record PedersenIsBinding(@Prime Group group) {
  /** With one opening, different messages have different commitments. */
  @Reduction
  record TwoOpenings(Binding<Element, Residue, Residue> inner)
      implements Binding<Element, Residue, Residue> {
    public Element parameters() {
      return inner.parameters();
    }

    public boolean equivocates(Pair<Residue, Residue> one, Pair<Residue, Residue> other) {
      return !one.second().equals(other.second()) && inner.equivocates(one, other);
    }
  }

  @Reduction
  static final class Extract implements Binding<Element, Residue, Residue> {
    private final DiscreteLog inner;
    private final boolean trivial;
    private final Residue power;
    private final Element h;
    private final Pedersen scheme;

    Extract(DiscreteLog inner, Group group) {
      this.inner = inner;
      this.scheme = new Pedersen(group);
      this.trivial = inner.challenge().equals(group.identity());
      this.power = group.nonzeroExponents().sample();
      this.h = (trivial ? group.generator() : inner.challenge()).pow(power);
    }

    public Element parameters() {
      return h;
    }

    public boolean equivocates(Pair<Residue, Residue> one, Pair<Residue, Residue> other) {
      Residue m = one.first().minus(other.first());
      Residue r = other.second().minus(one.second());
      return !one.first().equals(other.first())
          && !one.second().equals(other.second())
          && inner.solves(trivial ? m.minus(m) : m.times(r.times(power).inverse()))
          && scheme
              .commit(h, one.first(), one.second())
              .equals(scheme.commit(h, other.first(), other.second()));
    }
  }

  Proof<Binding<Element, Residue, Residue>> proof() {
    var hard = DiscreteLog.of(group);
    var scheme = new Pedersen(group);
    return Proof.of(Binding.of(scheme))
        .assuming(hard)
        .hop(twoOpenings(receiver(scheme, true)))
        .hop(
            extract(logarithm(group, true), group),
            Hint.invariant(
                (left, right) ->
                    right
                        .h()
                        .equals(
                            (right.trivial() ? group.generator() : right.inner().challenge())
                                .pow(right.power()))))
        .hop(extract(logarithm(group, false), group))
        .qed(advantage(hard));
  }
}
