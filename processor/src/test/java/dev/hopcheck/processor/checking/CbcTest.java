package dev.hopcheck.processor.checking;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import dev.hopcheck.processor.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The known misuses of CBC have attacks, and its bound cannot be made to lose a factor. */
final class CbcTest {
  private static final Path TEXTBOOK =
      Path.of("../examples/textbook/src/main/java/dev/hopcheck/textbook");
  private static final String THEOREM = "CbcIsIndRand";

  private static Build build;

  @BeforeAll
  static void compile() throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    sources.add(JavaFileObjects.forResource("cases/CbcMisuses.java"));
    for (String lemma : List.of("DelayedCbcIsUniform", "PrpIsPrf", "SwitchingLemma")) {
      sources.add(JavaFileObjects.forSourceString(lemma, read(lemma)));
    }
    sources.add(variant("SmallerBound", ".times(2))", ".times(2).over(n))"));
    sources.add(variant("FewerSteps", "(cipher, q, q * n)", "(cipher, q, q)"));
    build = Build.withDefinitions(sources);
  }

  private static String read(String name) throws IOException {
    return Files.readString(TEXTBOOK.resolve(name + ".java"));
  }

  /** Its only listed size is n = 1, where the change makes no difference. */
  private static JavaFileObject variant(String name, String right, String wrong)
      throws IOException {
    String source = read(THEOREM);
    assertThat(source).contains(right);
    return JavaFileObjects.forSourceString(
        name, source.replace(THEOREM, name).replace("n = 1..2", "n = 1").replace(right, wrong));
  }

  private static void assertOnlyTheSecondIsAttacked(String right, String wrong) {
    assertThat(build.verdict(right)).isEqualTo("proved");
    assertFails(wrong, "The best adversary with 2 queries has advantage 3/4");
  }

  private static void assertFails(String proof, String reason) {
    assertThat(build.verdict(proof)).isEqualTo("failed");
    assertThat(build.report(proof).toString()).contains(reason);
  }

  @Test
  void anIvThatEndsTheLastCiphertextLetsAnInputBeRepeated() {
    assertOnlyTheSecondIsAttacked("FreshIv", "ChainedIv");
  }

  @Test
  void theTagOfOneBlockGivesThatOfTwo() {
    assertOnlyTheSecondIsAttacked("OneLength", "TwoLengths");
  }

  /** The first variant has the right chain of hops, so its report has their bound. */
  @Test
  void theBoundIsPrintedAsAFormula() {
    assertThat(build.report("SmallerBound").get("errorTerm").getAsString())
        .isEqualTo("n * q * (n * q - 1) / 2^cipher.blockLength()");
  }

  @Test
  void aBoundThatIsTooSmallByAFactorNIsRefused() {
    assertFails("SmallerBound", "but the proof needs an error term of");
  }

  @Test
  void soIsOneThatCountsMessagesInPlaceOfBlocks() {
    assertFails("FewerSteps", "asks a query number 2 to step");
  }
}
