package dev.hopcheck.processor.prover.numbers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.testing.compile.JavaFileObjects;
import dev.hopcheck.processor.Build;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Theorems that name real parameters, as a build treats them. */
final class NumbersTest {
  private static final Build BUILD =
      Build.files(
          List.of(
              JavaFileObjects.forResource("numbers/Covered.java"),
              JavaFileObjects.forResource("numbers/Refused.java"),
              JavaFileObjects.forResource("numbers/Misnamed.java")),
          "-Ahopcheck.maxWork=300000");

  private static JsonObject entry(String proof, int index) {
    JsonObject numbers = BUILD.report(proof).getAsJsonObject("numbers");
    assertWithMessage(BUILD.compiled().messages()).that(numbers).isNotNull();
    return numbers.getAsJsonArray("entries").get(index).getAsJsonObject();
  }

  private static String onlyError(String proof, String tag) {
    assertThat(BUILD.verdict(proof)).isEqualTo("failed");
    JsonArray errors = BUILD.report(proof).getAsJsonArray("errors");
    assertThat(errors.asList()).hasSize(1);
    assertThat(errors.get(0).getAsJsonObject().get("tag").getAsString()).isEqualTo(tag);
    return errors.get(0).getAsJsonObject().get("message").getAsString();
  }

  @Test
  void theSwitchingLemmaHasItsKnownValues() throws IOException {
    String source =
        Files.readString(
            Path.of(
                "../examples/textbook/src/main/java/dev/hopcheck/textbook/SwitchingLemma.java"));
    Build build = Build.withDefinitions("dev.hopcheck.textbook.SwitchingLemma", source).passes();
    JsonArray entries =
        build.report("SwitchingLemma").getAsJsonObject("numbers").getAsJsonArray("entries");
    JsonObject wide = entries.get(0).getAsJsonObject();
    // That is 2^48 (2^48 - 1) / 2^129.
    assertThat(wide.get("errorTerm").getAsString())
        .isEqualTo(((1L << 48) - 1) + "/" + BigInteger.TWO.pow(81));
    assertThat(wide.get("error").toString()).isEqualTo("{\"log2\":-33,\"exact\":false}");
    assertThat(build.compiled().messages())
        .contains(
            "|X| = 2^64: Adv <= 2^-33; the target 2^-32 is met; the largest value that meets it is q = 92682");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Birthday; q = 2^100, |X| = 2^256: Adv <= 2^-57",
        "Doubled; q = 2^63, |X| = 2^256: Adv <= 2^-128.99",
        "Boxed; q = 2^48 + 2, |X| = 2^128: Adv <= 2^-32.99",
        "Inferred; q = 2^63, |X| = 2^256: Adv <= 2^-129",
        "Product; q = 2^40, n = 2^8: Adv <= Adv[Names(X) up to 2^48 queries]",
        "Hybrid; q = 2^70: Adv <= 2^70 * Adv[Coin(source)]",
        "OfAScheme; q = 3 * 2^64, tagger.length() = 128: Adv <= 2^-62.41"
      })
  void aQueryBoundMayBeOfAnySize(String proof, String line) {
    assertThat(BUILD.compiled().messages()).contains(proof + " at " + line);
    assertThat(BUILD.verdict(proof)).isEqualTo("proved");
    assertThat(BUILD.report(proof).getAsJsonObject("numbers").get("unbounded").toString())
        .isEqualTo("[\"q\"]");
  }

  @Test
  void aTargetIsMissedByOneQuery() {
    assertThat(entry("Missed", 0).getAsJsonObject("target").get("met").getAsBoolean()).isTrue();
    assertThat(onlyError("Missed", "target-missed"))
        .isEqualTo(
            "at q = 92683, |X| = 2^64, the error term is about 2^-31.99, which is more than the"
                + " target 2^-32\nThe largest q that meets it is 92682.");
  }

  /** 100/q + q/10^6 is at most 1/10 from 1011 to 98989. */
  @Test
  void theLargestNumberNeedsNoTermThatGrows() {
    assertThat(onlyError("Dip", "target-missed")).endsWith("The largest q that meets it is 98988.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Wraps; only for q from 1 to 2^30 - 1. Beyond that",
        "LongCounter; only for q from 1 to 2^30 - 1. Beyond that",
        "SizeWraps; needs the size of a set, a map or a list to be an int",
        "ListWraps; needs the size of a set, a map or a list to be an int",
        "InTheClaim; a game of the claim or of an assumption is given a number of queries",
        "InBetween; a game of the claim or of an assumption is given a number of queries",
        "TooManyInner; may ask too many queries",
        "Escapes; needs a number of queries to be an int",
        "LongArray; needs a number of queries to be an int",
        "OtherClaim; depends on a branch",
        "Ranged; only for q from 1 to 1000",
        "Precondition; only where q <= n",
        "Composite; only where |group| is a prime",
        "OnlyChecked; only for a theorem that is proved"
      })
  void thereIsNoNumberOutsideWhatIsProved(String proof, String reason) {
    assertThat(onlyError(proof, "no-numbers")).contains(reason);
    assertThat(BUILD.report(proof).has("numbers")).isFalse();
  }

  @Test
  void aCounterThatWrapsHasNumbersBeforeItDoes() {
    assertThat(entry("WrapsLater", 0).get("errorTerm").getAsString()).isEqualTo("0");
    assertThat(BUILD.report("WrapsLater").getAsJsonObject("numbers").get("unbounded").toString())
        .isEqualTo("[]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Unknown; a value to X, which this theorem does not have",
        "Missing; gives no value to |X|",
        "Twice; gives q twice",
        "NoValue; \"q\" in numbers is no name with a value",
        "Fractional; \"2^-1\", cannot be read",
        "LoneTarget; a target is for real parameters",
        "LargeTarget; \"2^32\" is no number between 0 and 1"
      })
  void aBadNameOrValueIsAnError(String proof, String reason) {
    assertThat(onlyError(proof, "bad-numbers")).contains(reason);
  }
}
