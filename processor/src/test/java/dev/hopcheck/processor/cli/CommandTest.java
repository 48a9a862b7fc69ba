package dev.hopcheck.processor.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTest {
  @TempDir Path folder;

  /** Returns the output of a command that must end with this status. */
  private static String run(int status, String... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    int actual = HopcheckCommand.run(out, out, arguments);
    assertWithMessage("status after:\n%s", text).that(actual).isEqualTo(status);
    return text.toString();
  }

  private String check(int status, String... more) {
    List<String> all = new ArrayList<>(List.of("check", "--reports", folder + "/reports"));
    all.addAll(List.of(more));
    all.add(folder.toString());
    return run(status, all.toArray(String[]::new));
  }

  @Test
  void theFirstProofHoldsAndItsSuggestedMistakeDoesNot() throws IOException {
    Path file = folder.resolve("my proofs/FirstProof.java");
    assertThat(run(0, "init", folder + "/my proofs")).contains(file.toString());
    assertThat(check(0, "--require-proved")).startsWith("FirstProof proved: Adv = 0");
    assertThat(check(0, "--no-prover")).contains("1 checked;");
    assertThat(check(1, "-Ahopcheck.prover=false", "--require-proved")).contains("are errors");
    assertThat(check(1, "--no-prover", "--max-work=9")).contains("FirstProof unknown");

    String mistake = Files.readString(file).replace("pad = Sample.bits", "pad = Bits.zeros");
    Files.writeString(file, mistake);
    assertThat(check(1)).contains("[hopcheck:distinguishable] hop 1 of FirstProof");
    assertThat(Files.exists(folder.resolve("reports/FirstProof.html"))).isTrue();
    assertThat(run(2, "init", folder + "/my proofs")).contains("exists already");
    assertThat(Files.readString(file)).isEqualTo(mistake);
  }

  @ParameterizedTest
  @CsvSource({
    "'', no .java file",
    "Missing.java, no file or folder Missing.java",
    "pom.xml, neither a .java file nor a folder",
    "--max-wrk=1, Unknown option",
    "--max-work=many, takes a positive whole number",
    "-Ahopcheck.nothing, no option hopcheck.nothing",
    "-Aprover=false, no option -Aprover",
    "--class-path=missing.jar, missing.jar"
  })
  void misuseIsToldFromAFailure(String argument, String message) {
    assertThat(argument.isEmpty() ? check(2) : check(2, argument)).contains(message);
  }

  @Test
  void sourcesWithNoProofAreNoSuccess() throws IOException {
    Files.writeString(folder.resolve("Plain.java"), "class Plain {}");
    assertThat(check(2)).contains("no class is marked @GameHop");
    Files.writeString(folder.resolve("Plain.java"), "class Plain {");
    assertThat(check(1)).contains("Plain.java:1: error");
  }

  @Test
  void readsWhatWindowsEditorsSaveAndGuessesNoEncoding() throws IOException {
    String marked = (char) 0xFEFF + Dice.proof("A", "3").replace("\n", "\r\n");
    Files.writeString(folder.resolve("A.java"), marked);
    Files.writeString(folder.resolve("B.java"), (char) 0xFEFF + Dice.proof("B", "3"), UTF_16LE);
    Files.writeString(folder.resolve(".#A.java"), "an editor's lock");
    assertThat(check(0)).contains("2 proved;");
    Files.writeString(folder.resolve("C.java"), "\n// Damgård", ISO_8859_1);
    assertThat(check(2)).contains("C.java:2 is not in UTF-8");
  }

  @Test
  void aSlowProofHoldsBackNoOtherVerdict() throws IOException {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
    Files.writeString(
        folder.resolve("A.java"),
        Dice.proof("A", "3").replace("/* more */", "while (Math.abs(1) > 0) {}"));
    Files.writeString(folder.resolve("B.java"), Dice.proof("B", "3"));
    String huge = "=" + Long.MAX_VALUE / 10;
    assertThat(check(1, "--max-seconds=2", "--max-loops" + huge, "--max-work" + huge))
        .startsWith("B proved");
  }
}
