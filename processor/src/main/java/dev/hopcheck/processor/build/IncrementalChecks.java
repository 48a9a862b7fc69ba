package dev.hopcheck.processor.build;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.hopcheck.check.Verdict;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.files.ClassLocations;
import dev.hopcheck.processor.report.CompilerMessages;
import dev.hopcheck.processor.report.ReportFiles;
import dev.hopcheck.processor.report.page.listing.Listings;
import dev.hopcheck.processor.report.result.ProofResult;
import dev.hopcheck.processor.source.Positions;
import dev.hopcheck.processor.verdict.EngineOutcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;

/** Checks the proofs of a compilation, and those of earlier ones whose classes it has changed. */
final class IncrementalChecks {
  private final Options options;
  private final Positions positions;
  private final Optional<VerdictListener> listener;
  private final ClassLocations locations;
  private final ClassFiles files;
  private final CheckedProofs checkedProofs;
  private final Listings listings;
  private final ResolvedNames names;
  private final ReportFiles reports;
  private final CompilerMessages messages;
  private final List<CheckedProofs.Entry> entries;
  private final List<String> earlier = new ArrayList<>();
  private final Set<String> passed = new HashSet<>();
  private final Set<String> provisional = new HashSet<>();
  private final Set<String> holding = new HashSet<>();
  private Optional<Cache> cache = Optional.empty();

  IncrementalChecks(
      ProcessingEnvironment environment,
      Options options,
      Positions positions,
      Optional<VerdictListener> listener)
      throws IOException {
    this.options = options;
    this.positions = positions;
    this.listener = listener;
    this.locations = new ClassLocations(environment);
    this.files = new ClassFiles(locations);
    this.names = new ResolvedNames(locations, files);
    this.checkedProofs = new CheckedProofs(locations);
    this.listings = new Listings(environment, locations, files::read, files::isNew);
    this.reports = new ReportFiles(environment, options.reports(), locations, positions, listings);
    this.messages = new CompilerMessages(positions, options.requireProved());
    this.entries = checkedProofs.entries();
    for (CheckedProofs.Entry entry : entries) {
      earlier.add(entry.proof());
      entry.source().ifPresent(files::lookBeside);
    }
  }

  ClassLocations locations() {
    return locations;
  }

  ClassFiles files() {
    return files;
  }

  ResolvedNames names() {
    return names;
  }

  Listings listings() {
    return listings;
  }

  /** Returns the proofs that earlier compilations left among the classes. */
  List<String> earlier() {
    return earlier;
  }

  /** Deletes the reports of sources that are gone, or are among these. */
  void forgetStale(Set<Path> compiled) throws IOException {
    reports.sweep(compiled);
  }

  /**
   * Runs the checks.
   *
   * @param current the proofs that were just compiled, with their sources
   * @param compiled all the sources that were
   * @param misused by proof, the error in its declaration, for which it fails unchecked
   */
  void run(
      SortedMap<String, Optional<Path>> current, Set<Path> compiled, Map<String, String> misused)
      throws IOException {
    if (!current.isEmpty() || !entries.isEmpty()) {
      checkAll(current, compiled, misused);
    }
    listings.store();
    publish().ifPresent(messages::point);
    files.release(passed);
  }

  /** Has Maven compile again what it would otherwise take for up to date. */
  void markProvisional() throws IOException {
    if (locations.isMavenLayout() || System.getProperty("maven.home") != null) {
      List<String> again = new ArrayList<>(files.awaiting(provisional));
      again.addAll(names.withForeignConstants());
      files.backdate(again);
      // What a partial build has left alone may be provisional from an earlier one.
      if (!again.isEmpty() || !provisional.isEmpty() || !holding.isEmpty()) {
        Maven4Compiler.writingTo(locations).ifPresent(Maven4Compiler::compileAgain);
      }
    }
  }

  private void checkAll(
      SortedMap<String, Optional<Path>> current, Set<Path> compiled, Map<String, String> misused)
      throws IOException {
    Digests digests = new Digests(files::read);
    Optional<String> known = ProofScheduler.settings(options);
    String settings = known.orElseGet(options::describe);
    SortedMap<String, Optional<Path>> due = new TreeMap<>(current);
    for (CheckedProofs.Entry entry : entries) {
      String proof = entry.proof();
      if (current.containsKey(proof)) {
        continue;
      }
      if (entry.source().filter(compiled::contains).isPresent()
          || files.isNew(proof)
          || files.read(proof).isEmpty()) {
        checkedProofs.forget(proof);
        // A proof that failed has no class file, and its report stands until it is compiled again.
        if (!entry.uses().isEmpty() || files.isNew(proof)) {
          reports.delete(proof);
        }
        passed.add(proof);
      } else if (!options.audit()
          && entry.holdsFor(settings, digests)
          && outOfDate(entry.used(), entry.source()).isEmpty()) {
        holding.add(proof);
        passed.add(proof);
      } else {
        due.put(proof, entry.source());
      }
    }
    // If the build is killed from here on, nothing says that these have passed.
    for (Map.Entry<String, Optional<Path>> proof : due.entrySet()) {
      reports.delete(proof.getKey());
      checkedProofs.open(proof.getKey(), proof.getValue());
    }
    for (Map.Entry<String, String> misuse : misused.entrySet()) {
      String proof = misuse.getKey();
      Optional<Path> source = due.getOrDefault(proof, Optional.empty());
      ProofResult result = EngineOutcome.notCompiled(proof, List.of(misuse.getValue())).result();
      report(result, source);
      listener.ifPresent(one -> one.announced(proof, result.verdict(), source));
    }
    due.keySet().removeAll(misused.keySet());
    cache =
        locations
            .root()
            .filter(any -> known.isPresent() && options.cache() && !files.hasLost())
            .map(root -> new Cache(root, digests, settings));
    ProofScheduler scheduler = new ProofScheduler(options, files, positions::has, cache);
    scheduler.run(
        List.copyOf(due.keySet()),
        listener.isEmpty(),
        entry ->
            conclude(
                entry,
                due.getOrDefault(entry.result().proof(), Optional.empty()),
                settings,
                digests));
  }

  private void conclude(Cache.Entry entry, Optional<Path> source, String settings, Digests digests)
      throws IOException {
    String proof = entry.result().proof();
    Optional<ProofResult> refusal =
        outOfDate(entry.used(), source).map(why -> EngineOutcome.outOfDate(proof, why).result());
    ProofResult result = refusal.orElse(entry.result()).withHops(listings::named);
    if (settle(result, source)) {
      // Under -Werror a warning fails the build, so the next build has to give it too.
      boolean checked = result.verdict() == Verdict.CHECKED;
      boolean warns = checked && !result.acceptsChecked() && !isGone(source);
      checkedProofs.close(proof, source, warns ? "" : settings, entry.used(), digests);
      // Maven notices neither a new option, nor a change that another build has made to a jar.
      if (checked || entry.used().stream().anyMatch(this::isForeign)) {
        provisional.add(proof);
      }
    }
    if (listener.isPresent()) {
      listener.get().announced(proof, result.verdict(), source);
    }
  }

  private boolean isForeign(String name) {
    return !files.isNew(name) && files.read(name).isPresent();
  }

  private static boolean isGone(Optional<Path> source) {
    return source.filter(Files::notExists).isPresent();
  }

  /** A proof whose own source is gone claims nothing about the sources that are left. */
  private Optional<String> outOfDate(Collection<String> used, Optional<Path> source)
      throws IOException {
    return isGone(source) ? Optional.empty() : names.outOfDate(used);
  }

  /** Writes the pages, and returns the index if it has news. */
  @CanIgnoreReturnValue
  Optional<Path> publish() {
    try {
      return reports.publish(cache, holding);
    } catch (IOException | InvalidPathException e) {
      positions.print(Diagnostic.Kind.ERROR, Tag.BAD_OPTION.on("cannot write the reports: " + e));
    } catch (RuntimeException | StackOverflowError e) {
      // The verdicts stand, and are in the JSON.
      positions.print(
          Diagnostic.Kind.MANDATORY_WARNING,
          Tag.INTERNAL.on(
              "the pages of the reports are not written, which is a fault of Hopcheck's: " + e));
    }
    provisional.addAll(passed);
    return Optional.empty();
  }

  /** Announces and reports a result, and returns whether it passes. */
  private boolean settle(ProofResult result, Optional<Path> source) {
    String proof = result.proof();
    boolean gone = isGone(source);
    boolean passes = messages.announce(result);
    if (gone && !passes) {
      messages.error(
          proof, Tag.NOT_CHECKED.on("the source of " + proof + " is gone; delete its class file"));
    }
    if ((gone || report(result, source)) && passes) {
      passed.add(proof);
    }
    return passed.contains(proof);
  }

  /** Writes a report, and returns whether it could. */
  boolean report(ProofResult result, Optional<Path> source) {
    try {
      reports.write(result, source, options.requireProved());
      return true;
    } catch (IOException | InvalidPathException e) {
      messages.error(result.proof(), Tag.BAD_OPTION.on("cannot write the report: " + e));
      return false;
    }
  }
}
