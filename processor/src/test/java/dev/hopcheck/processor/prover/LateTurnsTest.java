package dev.hopcheck.processor.prover;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hops over loops and lists that are false only at sizes which no check runs. */
final class LateTurnsTest {
  private static final Unchecked THEOREMS = compile(Path.of("src/test/resources/prover/late"));

  private static Unchecked compile(Path folder) {
    List<JavaFileObject> sources = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        sources.add(JavaFileObjects.forResource(file.toUri().toURL()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Unchecked.files(sources);
  }

  @ParameterizedTest
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ArrayKeepsANull        | and 1 null
          AssertFailsLate        | an assert may fail
          AssertNotAfterLoop     | answers alike
          CounterRepeatsLate     | answers alike
          EmptyListTooWide       | answers alike
          ListGrowsForEver       | maxProverWork
          ListGrowsUnderIterator | a list changes while it is iterated
          ListIndexPastTheEnd    | an index may lie outside its list
          ListOfOtherBlocks      | answers alike
          PadSkipsALateBlock     | answers alike
          PausedAnswerIsCopied | turn by turn, it cannot show that has answers alike
          PausedChainRepeatsLate | turn by turn, it found no unlikely tests
          PausedInsideACallback | a loop of symbolic length changes a set
          PausedInsideNew | a loop of symbolic length changes a set
          PausedLastQuery | turn by turn, it cannot show that nextTurn answers alike
          PausedLoopsNeverEnd | turn by turn, it cannot show that a loop ends
          PausedSetSkipsALateTurn | turn by turn, it cannot show that
          PausedTotalWraps | turn by turn, it cannot show that
          PausedTurnsAreNotPaidFor | it bounds the bad events by
          TurnsBeginApart        | answers alike
          TurnsOneFewer          | answers alike
          TurnsSkipALateBit      | answers alike
          """)
  void theProverStopsAndSaysWhy(String theorem, String words) {
    Findings findings = THEOREMS.prove(theorem);

    assertThat(findings.proves("1")).isFalse();
    assertThat(findings.stops().toString()).contains(words);
  }
}
