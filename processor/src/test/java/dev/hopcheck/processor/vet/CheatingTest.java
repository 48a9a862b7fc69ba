package dev.hopcheck.processor.vet;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.processor.Build;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ways to a green build that prove nothing. */
class CheatingTest {
  private static final String THEORY =
      """
      interface Cipher { Bits encrypt(Bits left, Bits right); }
      @Oracle record Side(boolean right) implements Cipher {
        public Bits encrypt(Bits a, Bits b) { return Sample.bits((right ? b : a).length()); }
      }
      static Claim<Cipher> hides() {
        return Claim.of(side(false), side(true)).query(
            Cipher::encrypt, Domain.bitsUpTo(1), Domain.bitsUpTo(1), (a, b) -> a.length() == b.length());
      }
      interface Coin { boolean flip(); }
      """;

  /** The body stands on a line that is marked for an error, and so does the proof. */
  private static Build reduction(String body, String bodyMark, String hopMark) {
    return Build.demo(
        THEORY
            + """
            @Reduction record Via(Cipher inner) implements Coin {
              public boolean flip() { Bits one = Bits.of("1"); Object o = inner; %s; }%s
            }
            @GameHop record Goal() { Proof<?> proof() {
              return Proof.of(Claim.of(via(side(false)), via(side(true)))).assuming(hides()).qed();%s
            } }
            """
                .formatted(body, bodyMark, hopMark));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          return ((Side) inner).right()                                         | casts
          try { o = (Side) o; } catch (Exception e) { } return false            | casts
          return o instanceof Side                                              | tests the class
          return inner.getClass() == Side.class                                 | tests the class
          return Optional.of(o).filter(Side.class::isInstance).isPresent()      | tests the class
          return o == one                                                       | compares
          return Objects.equals(one, o)                                         | compares
          return List.of(one).contains(o)                                       | equals
          return inner.hashCode() > 0                                           | hashCode
          return new HashSet<>().add(o)                                         | hashCode
          return ("" + inner).isEmpty()                                         | toString
          """)
  void aReductionMayOnlyQuery(String body, String words) {
    reduction(body, " // error", "").failsWith("cheating-reduction", words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "return Objects.requireNonNull(inner).encrypt(one, one).bit(0) && inner != null",
        "return Optional.of(inner).map(c -> c.encrypt(one, Bits.zeros(1))).get().equals(one)",
        "BinaryOperator<Bits> f = inner::encrypt; return f.apply(one, one).bit(0)"
      })
  void aReductionMayPassItsOracleAround(String body) {
    reduction(body, "", "").passes();
  }

  @Test
  void aReductionMayNotAskAboutMessagesOfDifferentLengths() {
    reduction("return inner.encrypt(one, Bits.zeros(0)).length() == 0", "", " // error")
        .failsWith("outside-domain", "encrypt(1, \"\")");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sample.bits(1)                   | Bits.zeros(1)       | must not sample
          new int[1]                       | List.of(0)          | mutable int[]
          List.of(new ArrayList<>())       | List.of(List.of())  | mutable ArrayList
          new Counting()                   | new Fixed()         | mutable Counting
          """)
  void aReductionSharesNothingWithItsOracle(String shared, String harmless, String words) {
    String source =
        """
        interface Coin { boolean flip(); }
        static final class Counting { int calls; }
        static final class Fixed { final int calls = 0; }
        @Oracle record Keyed(Object key, boolean b) implements Coin { public boolean flip() { return b; } }
        @Reduction record Via(Object key, Coin inner) implements Coin { public boolean flip() { return inner.flip(); } }
        @GameHop record Goal() { Proof<?> proof() {
          Object key = %s;
          return Proof.of(Claim.of(via(key, keyed(key, false)), via(key, keyed(key, true))))
              .assuming(Claim.of(keyed(key, false), keyed(key, true))).qed();
        } }
        """;
    Build build = Build.demo(source.formatted(shared));
    assertThat(build.verdict("Goal")).isEqualTo("failed");
    assertThat(build.compiled().errors().get(0)).startsWith("[hopcheck:shared-state]");
    assertThat(build.compiled().errors().get(0)).contains(words);
    Build.demo(source.formatted(harmless)).passes();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          new Derivation.Reflexive(c.left())                               | wrong-end
          new Derivation.Assumed(c)                                        | bad-proof
          new Derivation.Lemma("Trust", c, new Derivation.Assumed(c))      | bad-proof
          new Derivation.LongSequence(c.left(), List.of())                 | wrong-end
          new Derivation.Equivalent(c.left(), c.right(), OptionalInt.of(0), Optional.empty()) | query-bound
          new Derivation.Lemma("Trust", c, new Derivation.Equivalent(c.left(), c.right(), OptionalInt.empty(), Optional.empty())) | distinguishable
          """)
  void aProofObjectCannotBeForged(String derivation, String tag) {
    Build build =
        Build.demo(
            """
            interface Coin { boolean flip(); }
            @Oracle record Always(boolean b) implements Coin { public boolean flip() { return b; } }
            @GameHop record Goal() { Proof<?> proof() {
              Claim<Coin> c = Claim.of(always(false), always(true));
              return new Proof<>(c, List.of(), %s);
            } }
            """
                .formatted(derivation));
    assertThat(build.verdict("Goal")).isEqualTo("failed");
    assertThat(String.join("\n", build.compiled().errors())).contains("[hopcheck:" + tag + "]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Domain.bits(1), Domain.bits(1), (a, b) -> #       | false     | a.equals(b)
          Domain.bits(1), Domain.of(List.<Bits>of(#))       | ''        | Bits.zeros(1)
          """)
  void aQueryThatNoArgumentGetsThroughIsAnError(String domains, String empty, String inhabited) {
    String source =
        THEORY
            + """
            @GameHop record Goal() { Proof<?> proof() { return Proof.of(
              Claim.of(side(false), side(true)).query(Cipher::encrypt, %s) // error
            ).qed(); } }
            """;
    Build.demo(source.formatted(domains.replace("#", empty))).failsWith("empty");
    Build.demo(source.formatted(domains.replace("#", inhabited))).passes();
  }
}
