package dev.hopcheck.processor.report;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hopcheck.processor.Tools;
import dev.hopcheck.processor.report.page.Tex;
import dev.hopcheck.processor.report.page.view.ProofPage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The LaTeX goes through pdflatex, and its text comes out as text. */
class LatexTest {
  @TempDir Path folder;

  private String run(String program, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(Tools.find(program).toString()));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage("%s", output).that(process.onExit().join().exitValue()).isEqualTo(0);
    return output;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "\\documentclass{article}; Theorem(Proofs.Stepwise)",
        "\\documentclass{amsart}\\usepackage{amssymb}\\newtheorem{theorem}{Theorem}; Theorem5(Proofs.Stepwise)"
      })
  void everyReportCanBeInput(String preamble, String heading) throws IOException {
    StringBuilder paper = new StringBuilder(preamble + "\\begin{document}\n");
    for (String name : Desk.samples().reports()) {
      if (name.endsWith(".tex")) {
        Files.copy(Desk.samples().report(name), folder.resolve(name));
        paper.append("\\input{").append(name).append("}\n");
      }
    }
    Files.writeString(folder.resolve("paper.tex"), paper + "The end.\\end{document}\n");
    String unused =
        run(
            "pdflatex",
            "-interaction=nonstopmode",
            "-halt-on-error",
            "-no-shell-escape",
            "paper.tex");
    assertThat(Files.readString(folder.resolve("paper.log"), StandardCharsets.ISO_8859_1))
        .doesNotContain("Missing character");

    String text = run("pdftotext", "-raw", "-enc", "UTF-8", "paper.pdf", "-").replaceAll("\\s", "");
    assertThat(text).contains(heading);
    assertThat(text).contains("Claim(Proofs.Reused;notestablished");
    assertThat(text).contains("ifturn=indexthen");
    assertThat(text).contains("\\input{x}}]$&#^^5c_~%--[a](b){0}[U+202E]");
    assertThat(text).contains("</div>\\\\input{y}");
    assertThat(text).contains("hint()→\"</td>&1\"");
    assertThat(text).contains("Theend.");
  }

  @Test
  void greekLettersInNamesAreTypeset() throws IOException {
    String alphabet = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ αβγδεζηθικλμνξοπρςστυφχψω άΆΐϊ ϑϕϖϱϵµ𝜅";
    Desk desk = new Desk(folder);
    String output =
        desk.compile(
            desk.source(
                "Greek",
                """
                @GameHop record Greek(int Λ) {
                  interface Q { int Φ(); }
                  @Oracle record ΠkΣ(int Λ) implements Q {
                    public int Φ() { int λόγος = Sample.below(2); return λόγος; }
                  }
                  Proof<Q> proof() { return Proof.of(Claim.of(GreekGames.πkΣ(Λ), GreekGames.πkΣ(Λ + 1)).named("%s")).qed(); }
                }"""
                    .formatted(alphabet)));
    assertThat(output).contains("Greek proved");
    Files.writeString(
        folder.resolve("paper.tex"),
        "\\documentclass{article}\\begin{document}\\input{reports/Greek.tex}\\end{document}");
    String unused = run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex");
    assertThat(Files.readString(folder.resolve("paper.log"), StandardCharsets.ISO_8859_1))
        .doesNotContain("Missing character");
    String text = run("pdftotext", "-raw", "-enc", "UTF-8", "paper.pdf", "-").replaceAll("\\s", "");
    assertThat(text).doesNotContain("U+");
    assertThat(text).contains("ΠkΣ(Λ)");
    assertThat(text).contains("EZHΘIKΛMNΞOΠPΣTΥΦXΨ");
  }

  @Test
  void longCallsStayInTheirBoxesAndMessagesKeepTheirLines() throws IOException {
    Desk desk = new Desk(folder);
    String output =
        desk.compile(
            desk.source(
                "Wide",
                """
                @GameHop(sizes = "n = 1") record Wide(int n) {
                  interface Q { int ask(); }
                  @Oracle record Nested(int n) implements Q {
                    public int ask() { return Integer.valueOf(Integer.valueOf(Integer.valueOf(Integer.valueOf(n)))); }
                  }
                  Proof<Q> proof() { return Proof.of(Claim.of(WideGames.nested(n), WideGames.nested(n))).qed(); }
                }"""));
    assertThat(output).contains("Wide proved");
    String message =
        new Tex()
            .of(
                new ProofPage(
                    "P",
                    "P",
                    "failed",
                    "",
                    null,
                    List.of(),
                    List.of("One line\nAnother"),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    ""));
    Files.writeString(
        folder.resolve("paper.tex"),
        "\\documentclass{article}\\begin{document}\\input{reports/Wide.tex}"
            + message
            + "\\end{document}");
    assertThat(run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex"))
        .doesNotContain("Overfull");
    assertThat(run("pdftotext", "-raw", "paper.pdf", "-").lines().toList()).contains("Another");
  }
}
