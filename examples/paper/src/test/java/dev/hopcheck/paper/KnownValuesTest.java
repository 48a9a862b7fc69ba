package dev.hopcheck.paper;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.check.Distinguisher;
import dev.hopcheck.definitions.Ddh;
import dev.hopcheck.definitions.ElGamal;
import dev.hopcheck.definitions.UniformCiphertexts;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Fraction;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Group.Element;
import dev.hopcheck.runtime.Pair;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The best adversary says true on just those outcomes that are more likely in the left game. */
class KnownValuesTest {
  private static <T> Fraction sumOfGains(Domain<T> outcomes, Function<T, Fraction> advantage) {
    return outcomes.elements().stream()
        .map(advantage)
        .filter(gain -> gain.signum() > 0)
        .reduce(Fraction.ZERO, Fraction::plus);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void theBestAdvantageAgainstOneDdhSample(int p) {
    Group group = new Group(p);
    Domain<Element> all = group.elements();
    Fraction best =
        sumOfGains(
            Domain.pairs(all, Domain.pairs(all, all)),
            t -> {
              Ddh.Triple triple =
                  new Ddh.Triple(t.first(), t.second().first(), t.second().second());
              Distinguisher<Ddh> seesIt = o -> o.sample().equals(triple);
              return seesIt.advantage(Ddh.of(group));
            });
    assertThat(best).isEqualTo(Fraction.of(p - 1, p));
  }

  /** Asking for the key first loses nothing, and then the best message is chosen for each key. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void theBestAdvantageAgainstElGamalsCiphertexts(int p) {
    ElGamal enc = new ElGamal(new Group(p));
    Fraction best =
        sumOfGains(
            enc.group().elements(),
            key ->
                enc.messages().elements().stream()
                    .map(message -> gain(enc, key, message))
                    .max(Comparator.naturalOrder())
                    .orElseThrow());
    assertThat(best).isEqualTo(Fraction.of(p - 1, p));
  }

  private static Fraction gain(ElGamal enc, Element key, Element message) {
    return sumOfGains(
        enc.ciphertexts(),
        sent -> {
          Distinguisher<UniformCiphertexts<Element, Element, Pair<Element, Element>>> seesIt =
              o -> o.publicKey().equals(key) && o.encrypt(message).equals(Optional.of(sent));
          return seesIt.advantage(UniformCiphertexts.of(enc));
        });
  }
}
