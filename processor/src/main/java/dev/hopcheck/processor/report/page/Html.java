package dev.hopcheck.processor.report.page;

import dev.hopcheck.check.Verdict;
import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.page.text.Token;
import dev.hopcheck.processor.report.page.text.Token.Kind;
import dev.hopcheck.processor.report.page.view.AnswerProbability;
import dev.hopcheck.processor.report.page.view.HopSection;
import dev.hopcheck.processor.report.page.view.NumbersSection;
import dev.hopcheck.processor.report.page.view.ProofPage;
import dev.hopcheck.processor.report.page.view.SharedPhrases;
import dev.hopcheck.processor.report.page.view.TypesetBound;
import dev.hopcheck.processor.report.result.ProofResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pages that need no script and no other file. */
public final class Html extends Markup {
  private final Templates templates = new Templates(this, "{{ }}");

  /** The proofs of one package. */
  record PackageGroup(String name, List<Entry> entries) {}

  record Entry(
      String name,
      String link,
      String verdict,
      List<Text> bound,
      String trouble,
      boolean notPolynomial) {}

  record Tally(String verdict, long count) {}

  record Section(HopSection section, boolean nested, @Nullable BarChart chart) {}

  record Plotted(NumbersSection section, List<ErrorPlot> plots) {}

  /** Returns the page of a proof, with addresses of the files that go with it. */
  public String page(ProofPage proofPage, String index, String tex, String json) {
    List<Section> sections = new ArrayList<>();
    for (HopSection section : proofPage.allSections()) {
      List<AnswerProbability> columns =
          section.failure() == null ? List.of() : section.failure().distributions();
      sections.add(
          new Section(
              section,
              section.number().contains("."),
              columns.isEmpty() ? null : BarChart.of(columns)));
    }
    return templates.fill(
        "proof.html",
        proofPage,
        Map.of(
            "sections",
            sections,
            "plotted",
            proofPage.numbers().stream()
                .map(one -> new Plotted(one, ErrorPlot.of(one.figures())))
                .toList(),
            "picture",
            proofPage.chain().isEmpty() ? List.of() : List.of(ChainPicture.of(proofPage.chain())),
            "home",
            index,
            "tex",
            tex,
            "json",
            json));
  }

  /** Returns the index, in which whatever fails the build comes first in its package. */
  public String index(List<ProofResult> results, UnaryOperator<String> address, String sarif) {
    Map<String, List<Entry>> packages = new TreeMap<>();
    for (ProofResult result :
        results.stream().sorted(Comparator.comparing(one -> one.verdict().passes())).toList()) {
      String proof = result.proof();
      String trouble =
          result.problems().stream()
              .flatMap(one -> one.text().lines().limit(1))
              .findFirst()
              .orElse("");
      packages
          .computeIfAbsent(
              proof.substring(0, Math.max(0, proof.lastIndexOf('.'))), unused -> new ArrayList<>())
          .add(
              new Entry(
                  SharedPhrases.shortName(proof),
                  address.apply(proof),
                  result.verdict().toString(),
                  trouble.isEmpty() ? TypesetBound.of(result) : List.of(),
                  trouble,
                  !result.costWarnings().isEmpty()));
    }
    List<Tally> tallies =
        Stream.of(Verdict.values())
            .map(
                verdict ->
                    new Tally(
                        verdict.toString(),
                        results.stream().filter(one -> one.verdict() == verdict).count()))
            .filter(tally -> tally.count() > 0)
            .toList();
    List<PackageGroup> groups =
        packages.entrySet().stream()
            .map(one -> new PackageGroup(one.getKey(), one.getValue()))
            .toList();
    long slow = results.stream().filter(one -> !one.costWarnings().isEmpty()).count();
    return templates.fill(
        "index.html",
        Map.of("packages", groups, "tallies", tallies),
        Map.of("sarif", sarif, "slow", slow == 0 ? List.of() : List.of(slow)));
  }

  @Override
  String escape(String text) {
    StringBuilder out = new StringBuilder();
    int next = 0;
    while (next < text.length()) {
      int letter = text.codePointAt(next);
      next += Character.charCount(letter);
      switch (letter) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\'' -> out.append("&#39;");
        default -> {
          if (isVisible(letter)) {
            out.appendCodePoint(letter);
          } else {
            out.append('[').append(codePoint(letter)).append(']');
          }
        }
      }
    }
    return out.toString();
  }

  @Override
  String leaf(Token token) {
    String text = escape(token.text());
    return switch (token.kind()) {
      case KEYWORD -> "<b>" + text + "</b>";
      case VARIABLE -> "<var>" + text + "</var>";
      case NAME -> "<span class=\"name\">" + text + "</span>";
      case CODE -> "<code>" + text + "</code>";
      // Few fonts have the script capitals, and some make the middle dot very wide.
      default ->
          text.equals("𝒜")
              ? "<var>A</var>"
              : text.equals("ℬ") ? "<var>B</var>" : text.replace(" · ", " ⋅ ");
    };
  }

  @Override
  String group(Kind kind, String content) {
    return switch (kind) {
      case SUPERSCRIPT -> "<sup>" + content + "</sup>";
      case SUBSCRIPT -> "<sub>" + content + "</sub>";
      case NUMERATOR -> "<span class=\"fraction\"><span>" + content + "</span>";
      case DENOMINATOR -> "<span>" + content + "</span></span>";
      default -> "<mark>" + content.replace("</code><code>", "") + "</mark>";
    };
  }

  @Override
  String math(String content) {
    return "<span class=\"math\">" + content.replace("</code><code>", "") + "</span>";
  }
}
