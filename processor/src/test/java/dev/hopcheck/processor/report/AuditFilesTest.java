package dev.hopcheck.processor.report;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hopcheck.processor.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When an audit's files come and go, and what the check by z3 makes of them. */
class AuditFilesTest {
  private static final String FILE = "Audited.smt2";

  private Desk desk;
  private Path proof;

  @BeforeEach
  void write(@TempDir Path folder) throws IOException {
    desk = new Desk(folder);
    proof = desk.copy("Audited");
  }

  private String audit(Path source) throws IOException {
    return desk.compile(
        List.of(source),
        Stream.concat(desk.usual().stream(), Stream.of("-Ahopcheck.audit=true")).toList());
  }

  private Path unrelated() throws IOException {
    return desk.source("Unrelated", "class Unrelated {}");
  }

  @Test
  void noEarlierResultStandsInForAnAudit() throws IOException {
    assertThat(desk.compile(proof)).doesNotContain("audited");
    assertThat(desk.json("Audited.json").has("auditedAnswers")).isFalse();
    assertThat(desk.reports()).doesNotContain(FILE);

    for (Path source : List.of(unrelated(), proof, proof)) {
      String output = audit(source);
      long questions =
          Files.readAllLines(desk.report(FILE)).stream().filter("(check-sat)"::equals).count();
      assertThat(questions).isGreaterThan(0);
      assertThat(output).contains("hopcheck: audited " + questions + " answer");
      assertThat(desk.json("Audited.json").get("auditedAnswers").getAsLong()).isEqualTo(questions);
      assertThat(Files.readString(desk.report("Audited.json"))).doesNotContain("check-sat");
      Files.delete(desk.report(FILE));
    }
  }

  @Test
  void aFileStaysWithItsResultAndACopyStaysForGood() throws IOException {
    audit(proof);
    Files.copy(desk.report(FILE), desk.report("Copy.smt2"));
    Path other =
        desk.source(
            "Other",
            "@GameHop(from = Audited.Always.class, to = Audited.Always.class) class Other {}");
    assertThat(desk.compile(other)).contains("Other proved");
    assertThat(desk.reports()).contains(FILE);

    desk.compile(proof);
    assertThat(desk.reports()).doesNotContain(FILE);

    assertThat(audit(other)).contains("audited 0 answers of the solver for Other");
    assertThat(desk.reports()).contains(FILE);
    assertThat(desk.reports()).doesNotContain("Other.smt2");

    Files.delete(proof);
    Files.delete(other);
    desk.compile(unrelated());
    assertThat(desk.reports()).containsExactly("Copy.smt2");
  }

  @Test
  void aUsersFileOfTheSameNameIsNeitherReplacedNorDeleted() throws IOException {
    desk.write("reports/" + FILE, "(check-sat)");
    assertThat(audit(proof)).contains(FILE + " is not Hopcheck's");
    assertThat(desk.compile(proof)).contains("Audited proved");
    assertThat(Files.readString(desk.report(FILE))).isEqualTo("(check-sat)");
  }

  @Test
  void theCheckByZ3PassesOnlyIfEveryAnswerIsThereAndUnsat() throws IOException {
    Tools.find("z3");
    audit(proof);
    assertThat(z3()).startsWith("0 audit: z3 says unsat to all");

    String questions = Files.readString(desk.report(FILE));
    assertThat(z3With(questions + "(check-sat)")).matches("(?s)1 .*:sat.*not every answer.*");
    assertThat(z3With(questions + "(assert oops)")).startsWith("1 audit: z3 fails on");
    assertThat(z3With("(assert false)" + "(check-sat)".repeat(99)))
        .startsWith("1 audit: the reports count");
    Files.delete(desk.report(FILE));
    assertThat(z3()).startsWith("1 audit: there are no answers");
    desk.compile(proof);
    assertThat(z3()).matches("(?s)1 .*written without.*");
  }

  private String z3With(String questions) throws IOException {
    Files.writeString(desk.report(FILE), questions);
    return z3();
  }

  /** Returns the exit status and the output. */
  private String z3() throws IOException {
    Process process =
        new ProcessBuilder("bash", "../.ci/audit", desk.path("reports"))
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return process.onExit().join().exitValue() + " " + output;
  }
}
