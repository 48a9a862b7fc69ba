package dev.hopcheck.processor.checking;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.processor.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Breaks the examples, and makes false claims about their definitions. */
class CaseStudiesTest {
  private static final Path EXAMPLES = Path.of("../examples");

  private static String caseStudy(String name) throws IOException {
    return Files.readString(
        EXAMPLES.resolve("paper/src/main/java/dev/hopcheck/paper/" + name + ".java"));
  }

  /** Makes one edit, and expects errors on the lines that end with the given texts. */
  private static Build broken(String name, String right, String wrong, String... lines)
      throws IOException {
    String source = caseStudy(name);
    assertThat(source).contains(right);
    source = source.replace(right, wrong);
    for (String line : lines) {
      assertThat(source).contains(line + "\n");
      source = source.replace(line + "\n", line + " // error\n");
    }
    return Build.withDefinitions("dev.hopcheck.paper." + name, source);
  }

  private static Build theorem(String source) throws IOException {
    return Build.withDefinitions(
        "demo.Goal",
        "package demo; import dev.hopcheck.annotations.*; import dev.hopcheck.definitions.*;"
            + " import dev.hopcheck.proof.*; import dev.hopcheck.runtime.*; import java.util.*; "
            + source);
  }

  @Test
  void theFirstCaseStudyIsShort() throws IOException {
    String code = caseStudy("IndRandImpliesIndCpa").replaceAll("(?s)/\\*.*?\\*/", "");
    assertThat(code.lines().filter(line -> !line.isBlank() && !line.startsWith("import ")).count())
        .isAtMost(25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "IndRandImpliesIndCpa | 5 | 1 IndRand(enc); 1 IndRand(enc) reversed",
        "EncryptThenMacIsIndCca | 7 | 1 Unforgeable(mac); 1 IndCpa(enc); 1 Unforgeable(mac) reversed",
        "ElGamalHasUniformCiphertexts | 3 | 1 Ddh(group)",
        "OneTimeSecrecyImpliesIndCpa | 4 | q OneTimeSecrecy(enc)",
        "GgmIsPrf | 5 | depth PrgSecurity(prg, kappa)"
      })
  void isProvedWithItsBound(String name, int hops, String bound) throws IOException {
    // The build of the examples runs the larger sizes.
    String source = caseStudy(name).replaceFirst("@GameHop\\(.*\\)", "@GameHop");
    Build build =
        Build.withDefinitions("dev.hopcheck.paper." + name, source, "-Ahopcheck.maxWork=3000000")
            .passes();
    assertThat(build.verdict(name)).isEqualTo("proved");
    assertThat(build.hops(name)).hasSize(hops);
    assertThat(String.join("; ", build.bound(name))).isEqualTo(bound);
  }

  @Test
  void theWrongMessageInTheLeftReduction() throws IOException {
    broken("IndRandImpliesIndCpa", "encrypt(left)", "encrypt(right)", ".hop(sendLeft(real(enc)))")
        .failsWith("distinguishable", "hop 1 of", "at kappa = ", "eavesdrop(m", "advantage");
  }

  @Test
  void theWrongMessageInTheRightReduction() throws IOException {
    broken("IndRandImpliesIndCpa", "encrypt(right)", "encrypt(left)", ".qed();")
        .failsWith("distinguishable", "hop 5 of", "at kappa = ", "eavesdrop(m", "advantage");
  }

  @Test
  void aHybridThatStopsOneLevelShortOfTheLeaves() throws IOException {
    broken("GgmIsPrf", "  depth,\n", "  depth - 1,\n", ".qed();")
        .failsWith("distinguishable", "is it off by one?");
  }

  @Test
  void aHybridThatIsShorterThanTheQueryBound() throws IOException {
    broken("OneTimeSecrecyImpliesIndCpa", ".upTo(q)", ".upTo(q + 1)", ".qed();")
        .failsWith("distinguishable", "2 queries");
  }

  @Test
  void anAssumptionAboutAnotherScheme() throws IOException {
    theorem(
            """
            @GameHop record Goal<K, M, C>(SymEnc<K, M, C> enc, SymEnc<K, M, C> other) {
              Proof<IndCpa<M, C>> proof() {
                return Proof.of(IndCpa.of(enc))
                    .assuming(IndCpa.of(other))
                    .qed(); // error
              }
            }
            """)
        .failsWith("distinguishable", "IndCpa(other) is declared for other arguments");
  }

  @Test
  void aProofThatNeedsDecryptionToBeCorrect() throws IOException {
    theorem(
            """
            @GameHop record Goal<K, M, C>(SymEnc<K, M, C> enc) {
              interface Channel<M> { Optional<M> send(M message); }
              @Oracle record Real<K, M, C>(SymEnc<K, M, C> enc) implements Channel<M> {
                public Optional<M> send(M message) {
                  K key = enc.keyGen();
                  return enc.decrypt(key, enc.encrypt(key, message));
                }
              }
              @Oracle record Ideal<M>() implements Channel<M> {
                public Optional<M> send(M message) { return Optional.of(message); }
              }
              Proof<Channel<M>> proof() {
                return Proof.of(Claim.of(GoalGames.real(enc), GoalGames.ideal()).query(Channel::send, enc.messages()))
                    .hop(GoalGames.ideal()) // error
                    .qed();
              }
            }
            """)
        .failsWith("distinguishable", "where enc.decrypt(", "enc.encrypt(", "correct or not");
  }

  @Test
  void lengthsAreHiddenOnlyByTheRuleThatMessagesAreEquallyLong() throws IOException {
    String source =
        """
        @GameHop record Goal(int n) {
          @Oracle record Padded(Side side) implements IndCpa<Bits, Bits> {
            public Bits eavesdrop(Bits left, Bits right) {
              Bits message = side.pick(left, right);
              return message.xor(Sample.bits(message.length()));
            }
          }
          Proof<IndCpa<Bits, Bits>> proof() {
            return Proof.of(Claim.of(GoalGames.padded(Side.LEFT), GoalGames.padded(Side.RIGHT))
                    .query(IndCpa::eavesdrop, Domain.bitsUpTo(n), Domain.bitsUpTo(n), (a, b) -> %s))
                .qed();
          }
        }
        """;
    theorem(source.formatted("a.length() == b.length()")).passes();
    theorem(source.formatted("a.length() <= b.length()")).hasAttack("Goal", 1, "1");
  }

  @ParameterizedTest
  @CsvSource({"3, 2/3", "5, 4/5"})
  void ddhMustBeAssumedInSmallGroups(int p, String advantage) throws IOException {
    theorem(
            "@GameHop record Goal() { Proof<Ddh> proof() { return Proof.of(Ddh.of(new Group(%d))).qed(); } }"
                .formatted(p))
        .hasAttack("Goal", 1, advantage);
  }
}
