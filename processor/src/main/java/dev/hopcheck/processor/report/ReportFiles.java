package dev.hopcheck.processor.report;

import dev.hopcheck.check.Verdict;
import dev.hopcheck.internal.proof.Theorems;
import dev.hopcheck.processor.files.ClassLocations;
import dev.hopcheck.processor.files.Disk;
import dev.hopcheck.processor.report.page.listing.Listing;
import dev.hopcheck.processor.report.page.listing.Listings;
import dev.hopcheck.processor.report.result.HopResult;
import dev.hopcheck.processor.report.result.Json;
import dev.hopcheck.processor.report.result.Outline;
import dev.hopcheck.processor.report.result.OutlineStep;
import dev.hopcheck.processor.report.result.Place;
import dev.hopcheck.processor.report.result.ProofResult;
import dev.hopcheck.processor.source.Positions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * The folder of reports. Each proof's JSON is the record, and all else is made from those. Other
 * compilations, and files that are no reports, may share the folder.
 */
public final class ReportFiles {
  private static final String ENDING = ".json";

  private final Filer filer;
  private final ReportFolder place;
  private final Optional<Path> folder;
  private final Positions positions;
  private final Listings listings;
  private final Map<String, ProofResult> written = new HashMap<>();
  private final Set<String> withdrawn = new HashSet<>();

  public ReportFiles(
      ProcessingEnvironment environment,
      Optional<Path> chosen,
      ClassLocations locations,
      Positions positions,
      Listings listings) {
    this.filer = environment.getFiler();
    this.place = new ReportFolder(chosen, locations);
    this.folder = place.path();
    this.positions = positions;
    this.listings = listings;
  }

  /** Writes a proof's result, which names its source so that it can be known for stale. */
  public void write(ProofResult result, Optional<Path> source, boolean requireProved)
      throws IOException {
    ProofResult located = located(result, source, requireProved);
    write(result.proof() + ENDING, new String(Json.write(located), StandardCharsets.UTF_8));
    written.put(result.proof(), located);
    String script = result.auditScript();
    if (script != null) {
      String name = result.proof() + OwnedReportFiles.QUESTIONS;
      write(name, OwnedReportFiles.withHeading(name, script));
    }
  }

  private void write(String name, String text) throws IOException {
    if (folder.isPresent()) {
      OwnedReportFiles.write(folder.get().resolve(name), text);
      return;
    }
    try (OutputStream out =
        filer
            .createResource(StandardLocation.CLASS_OUTPUT, ReportFolder.NAME, name)
            .openOutputStream()) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  public void delete(String proof) throws IOException {
    if (folder.isPresent() && OwnedReportFiles.delete(folder.get().resolve(proof + ENDING))) {
      withdrawn.add(proof);
    }
  }

  /** Deletes the results whose source is gone, or is one of these that are compiled anew. */
  public void sweep(Set<Path> compiled) throws IOException {
    place.clearPackage();
    for (ProofResult result : stored().values()) {
      if (folder.isPresent() && result.source() != null) {
        Path source = Disk.resolve(folder.get(), result.source());
        if (compiled.contains(source) || !Files.exists(source)) {
          delete(result.proof());
        }
      }
    }
  }

  /**
   * Writes all that is made from the results, and returns the index if there are new ones.
   *
   * @param holding the proofs of earlier compilations whose classes are still those checked
   */
  public Optional<Path> publish(Optional<? extends StampStore> cache, Set<String> holding)
      throws IOException {
    boolean changed = !written.isEmpty() || !withdrawn.isEmpty();
    if (folder.isEmpty() || !(changed || listings.hasFresh()) || !Files.isDirectory(folder.get())) {
      return Optional.empty();
    }
    new PagePublisher(folder.get(), stored(), listings, cache)
        .publish(written.keySet(), holding, withdrawn);
    return written.isEmpty()
        ? Optional.empty()
        : Optional.of(folder.get().resolve(PagePublisher.INDEX));
  }

  private SortedMap<String, ProofResult> stored() throws IOException {
    SortedMap<String, ProofResult> results = new TreeMap<>(written);
    for (Path file : folder.isEmpty() ? List.<Path>of() : Disk.list(folder.get(), ENDING)) {
      String name = file.getFileName().toString();
      String proof = name.substring(0, name.length() - ENDING.length());
      if (!results.containsKey(proof)) {
        read(file)
            .filter(result -> result.proof().equals(proof))
            .ifPresent(result -> results.put(proof, result));
      }
    }
    return results;
  }

  private static Optional<ProofResult> read(Path file) throws IOException {
    try {
      return Files.isRegularFile(file)
          ? Json.read(Files.readAllBytes(file), ProofResult.class)
              .filter(result -> result.format() == ProofResult.FORMAT)
          : Optional.empty();
    } catch (NoSuchFileException withdrawn) {
      return Optional.empty();
    }
  }

  private ProofResult located(ProofResult bare, Optional<Path> source, boolean requireProved) {
    ProofResult result = bare.withHops(hop -> withGames(hop, bare.outline()));
    String proof = result.proof();
    Map<String, String> files = new TreeMap<>();
    Stream.concat(
            result.hops().stream().flatMap(ReportFiles::placesOf),
            Stream.concat(result.problems().stream(), result.costWarnings().stream())
                .flatMap(problem -> problem.places().stream()))
        .map(Place::type)
        .filter(type -> !type.equals(proof) && !type.equals(Theorems.harnessName(proof)))
        .forEach(
            type ->
                wayTo(positions.fileOf(type).flatMap(Disk::pathOf))
                    .ifPresent(way -> files.put(type, way)));
    Integer line =
        positions.lineOf(proof).or(() -> listings.of(proof).map(Listing::line)).orElse(null);
    return result.locatedAt(wayTo(source).orElse(null), line, files, requireProved);
  }

  private static Stream<Place> placesOf(HopResult hop) {
    return Stream.concat(
        Stream.of(hop.place()),
        Stream.ofNullable(hop.games())
            .flatMap(games -> Stream.concat(games.from().stream(), games.to().stream())));
  }

  /** Says where the games are of a hop that draws a message. */
  private HopResult withGames(HopResult hop, @Nullable Outline outline) {
    if (outline == null || (hop.error() == null && hop.verdict() != Verdict.CHECKED)) {
      return hop;
    }
    return OutlineStep.flatten(outline.steps()).stream()
        .filter(step -> step.number().equals(hop.number()))
        .findFirst()
        .map(
            step ->
                hop.with(
                    new HopResult.GamePlaces(beginnings(step.left()), beginnings(step.right()))))
        .orElse(hop);
  }

  private List<Place> beginnings(List<Outline.Named> game) {
    return game.stream()
        .map(Outline.Named::type)
        .flatMap(type -> listings.of(type).map(text -> new Place(type, text.line())).stream())
        .toList();
  }

  private Optional<String> wayTo(Optional<Path> source) {
    return folder.flatMap(from -> source.map(file -> Disk.relative(from, file)));
  }
}
