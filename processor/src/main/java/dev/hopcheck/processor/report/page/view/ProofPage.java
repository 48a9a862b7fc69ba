package dev.hopcheck.processor.report.page.view;

import dev.hopcheck.processor.report.page.listing.Listing;
import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.result.Outline;
import dev.hopcheck.processor.report.result.Outline.Named;
import dev.hopcheck.processor.report.result.Problem;
import dev.hopcheck.processor.report.result.ProofResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a report says about one proof.
 *
 * @param theorem absent if the proof could not even be built
 * @param costWarnings one for each line on which a reduction is not polynomial
 * @param chain its hops and hybrid arguments
 * @param allSections all of those, nested or not, and the hops that only some instances have
 * @param boxes each oracle and reduction, once
 */
public record ProofPage(
    String proof,
    String name,
    String verdict,
    String comment,
    @Nullable TheoremSection theorem,
    List<NumbersSection> numbers,
    List<String> errors,
    List<String> costWarnings,
    List<HopSection> chain,
    List<HopSection> allSections,
    List<Lemma> lemmas,
    List<CodeBox> boxes,
    List<StatusLine> statusLines,
    String java) {

  /** A theorem that the proof uses. Its Java is given if it has no page to link to. */
  public record Lemma(Text name, Text claim, String comment, @Nullable String link, String java) {}

  public static ProofPage of(ProofResult result, PageSources sources) {
    Outline outline = result.outline();
    List<List<HopSection>> built = HopSectionBuilder.build(result, sources);
    List<HopSection> allSections =
        Stream.concat(HopSection.flatten(built.get(0)).stream(), built.get(1).stream()).toList();
    Optional<Listing> own = sources.listing(result.proof());
    return new ProofPage(
        result.proof(),
        SharedPhrases.shortName(result.proof()),
        result.verdict().toString(),
        own.map(Listing::comment).orElse(""),
        outline == null ? null : TheoremSection.of(result, outline),
        NumbersSection.of(result),
        result.errors().stream().map(Problem::text).toList(),
        result.costWarnings().stream().map(Problem::message).toList(),
        built.get(0),
        allSections,
        outline == null
            ? List.of()
            : outline.lemmas().stream().map(one -> lemma(one, sources)).toList(),
        outline == null ? List.of() : boxes(outline, sources),
        StatusLine.of(result, allSections),
        java(own));
  }

  private static Lemma lemma(Outline.Lemma lemma, PageSources sources) {
    Optional<Listing> listing = sources.listing(lemma.theorem().type());
    Optional<String> page = sources.page(lemma.theorem().type());
    Outline.Statement claim = lemma.claim();
    return new Lemma(
        SharedPhrases.part(lemma.theorem()),
        Text.of(
            Text.math(SharedPhrases.game(claim.left()), " ≈ ", SharedPhrases.game(claim.right())),
            SharedPhrases.bounds(claim).map(most -> Text.of(", up to ", most)).orElse(Text.EMPTY),
            claim.rules() == null ? Text.EMPTY : Text.of(", with ", RulePhrases.of(claim.rules()))),
        listing.map(Listing::comment).orElse(""),
        page.orElse(null),
        page.isPresent() ? "" : java(listing));
  }

  private static String java(Optional<Listing> listing) {
    return listing.map(one -> String.join("\n", one.java())).orElse("");
  }

  private static List<CodeBox> boxes(Outline outline, PageSources sources) {
    Map<String, CodeBox> boxes = new LinkedHashMap<>();
    for (List<Named> game : outline.games()) {
      for (int i = 0; i < game.size(); i++) {
        Named part = game.get(i);
        boolean reduction = i + 1 < game.size();
        boxes.computeIfAbsent(
            part.type(), type -> CodeBox.of(part, reduction, sources.listing(type)));
      }
    }
    return List.copyOf(boxes.values());
  }
}
