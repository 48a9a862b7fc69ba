package dev.hopcheck.processor.report.page.view;

import dev.hopcheck.processor.report.page.text.Notation;
import dev.hopcheck.processor.report.page.text.Text;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A hop or a hybrid argument, as the page shows it.
 *
 * @param kind a hop's, {@code hybrid} or {@code guess}
 * @param subject the assumption or the lemma that it uses, its error term, or the range of a
 *     hybrid's index
 * @param link the address of its lemma
 * @param watched for a hop until bad, the reduction that watches for the event, over both oracles
 * @param stop what the prover says below its reason, if it has stopped
 * @param steps those inside a hybrid argument
 */
public record HopSection(
    String number,
    String kind,
    String verdict,
    LabelledGame from,
    LabelledGame to,
    Text subject,
    @Nullable String link,
    Text justification,
    List<CodeComparison> pseudocode,
    List<CodeComparison> java,
    List<CodeComparison> watched,
    @Nullable EquivalenceWitness witness,
    @Nullable FailureSection failure,
    List<String> stop,
    List<HopSection> steps) {

  /** A game in the chain, with a label such as G₁. */
  public record LabelledGame(String letter, String index, Text game) {
    public Text label() {
      return Text.math(Text.variable(letter.substring(0, 1)), letter.substring(1))
          .sub(Notation.value(index));
    }
  }

  /** Returns whether lines of its Java are marked. */
  public boolean marksLines() {
    return java.stream()
        .flatMap(pair -> Stream.of(pair.both(), pair.left(), pair.right()))
        .anyMatch(box -> box != null && box.rows().stream().anyMatch(CodeBox.Row::stopped));
  }

  /** Returns whether it stands around other hops. */
  public boolean isHybrid() {
    return kind.equals("hybrid") || kind.equals("guess");
  }

  /** Returns the sign that stands between its games. */
  public Text relation() {
    boolean exact = kind.equals("equivalence") || kind.equals("reflexivity");
    return Text.math(
        from.label(),
        switch (verdict) {
          case "proved", "assumed" -> exact ? " ≡ " : " ≈ ";
          default -> " → ";
        },
        to.label());
  }

  /** Returns the sections, each followed by those inside it. */
  public static List<HopSection> flatten(List<HopSection> allSections) {
    return allSections.stream()
        .flatMap(one -> Stream.concat(Stream.of(one), flatten(one.steps).stream()))
        .toList();
  }
}
