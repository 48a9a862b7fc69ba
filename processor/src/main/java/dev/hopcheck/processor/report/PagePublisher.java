package dev.hopcheck.processor.report;

import dev.hopcheck.processor.files.Disk;
import dev.hopcheck.processor.report.page.Html;
import dev.hopcheck.processor.report.page.Tex;
import dev.hopcheck.processor.report.page.listing.Listing;
import dev.hopcheck.processor.report.page.listing.Listings;
import dev.hopcheck.processor.report.page.view.PageSources;
import dev.hopcheck.processor.report.page.view.ProofPage;
import dev.hopcheck.processor.report.result.ProofResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Brings the pages, the index and the SARIF log into line with the results in a folder. */
final class PagePublisher implements PageSources {
  static final String INDEX = "index.html";

  private static final String SARIF = "hopcheck.sarif";

  private final Path folder;
  private final SortedMap<String, ProofResult> results;
  private final Listings listings;
  private final PageStamps stamps;

  /** The classes whose text the page at hand has asked for. */
  private final Set<String> shown = new TreeSet<>();

  /** Whether the classes at hand are those that the page's result is about. */
  private boolean checked;

  PagePublisher(
      Path folder,
      SortedMap<String, ProofResult> results,
      Listings listings,
      Optional<? extends StampStore> cache) {
    this.stamps = new PageStamps(cache, listings, results.keySet());
    this.folder = folder;
    this.results = results;
    this.listings = listings;
  }

  /**
   * Writes the pages that have news, and deletes those of proofs that have no result.
   *
   * @param fresh the proofs that have a new result
   * @param holding the other proofs whose classes are known to be those that were checked
   * @param withdrawn the proofs whose results this compilation has deleted
   */
  void publish(Set<String> fresh, Set<String> holding, Set<String> withdrawn) throws IOException {
    sweep(withdrawn);
    if (results.isEmpty()) {
      OwnedReportFiles.delete(folder.resolve(SARIF));
      return;
    }
    OwnedReportFiles.write(folder.resolve(SARIF), Sarif.of(List.copyOf(results.values()), folder));
    Html html = new Html();
    Tex tex = new Tex();
    for (ProofResult result : results.values()) {
      String proof = result.proof();
      Path page = folder.resolve(pageName(proof));
      Path paper = folder.resolve(proof + ".tex");
      List<Path> files = List.of(folder.resolve(proof + ".json"), page, paper);
      boolean missing = !Files.exists(page) || !Files.exists(paper);
      // The games of any other result may have changed since, so its pages get no new text.
      checked = fresh.contains(proof) || holding.contains(proof);
      boolean news = fresh.contains(proof) || (checked && hasNewText(result));
      if (missing || (news && !stamps.holds(proof, files))) {
        shown.clear();
        ProofPage proofPage = ProofPage.of(result, this);
        if (checked || !Files.exists(page)) {
          OwnedReportFiles.write(
              page,
              html.page(
                  proofPage,
                  INDEX,
                  RelativeUris.of(proof + ".tex"),
                  RelativeUris.of(proof + ".json")));
        }
        if (checked || !Files.exists(paper)) {
          OwnedReportFiles.write(paper, tex.of(proofPage));
        }
        if (checked) {
          stamps.put(proof, files, shown);
        }
      }
    }
    OwnedReportFiles.write(
        folder.resolve(INDEX),
        html.index(
            List.copyOf(results.values()), proof -> RelativeUris.of(pageName(proof)), SARIF));
  }

  @Override
  public Optional<Listing> listing(String type) {
    shown.add(type);
    return checked ? listings.of(type) : Optional.empty();
  }

  @Override
  public Optional<String> page(String proof) {
    return results.containsKey(proof)
        ? Optional.of(RelativeUris.of(pageName(proof)))
        : Optional.empty();
  }

  private static String pageName(String proof) {
    return proof + (INDEX.equalsIgnoreCase(proof + ".html") ? "-proof.html" : ".html");
  }

  /** A change to a comment leaves the class file, and so the result, as it was. */
  private boolean hasNewText(ProofResult result) {
    return Stream.ofNullable(result.outline())
        .flatMap(outline -> outline.games().stream())
        .flatMap(List::stream)
        .anyMatch(part -> listings.isFresh(part.type()));
  }

  private void sweep(Set<String> withdrawn) throws IOException {
    Set<String> wanted = pagesOf(results.keySet());
    results.values().stream()
        .filter(result -> result.auditedAnswers() != null && result.auditedAnswers() > 0)
        .forEach(result -> wanted.add(result.proof() + OwnedReportFiles.QUESTIONS));
    Set<String> known = pagesOf(withdrawn);
    for (String ending : List.of(".html", ".tex", OwnedReportFiles.QUESTIONS)) {
      for (Path file : Disk.list(folder, ending)) {
        String name = file.getFileName().toString();
        if (!wanted.contains(name)
            && (known.contains(name) || OwnedReportFiles.namesItself(file))) {
          OwnedReportFiles.delete(file);
        }
      }
    }
  }

  private static Set<String> pagesOf(Set<String> proofs) {
    Set<String> names = new HashSet<>();
    proofs.forEach(proof -> names.addAll(List.of(INDEX, pageName(proof), proof + ".tex")));
    return names;
  }
}
