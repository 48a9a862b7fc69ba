package dev.hopcheck.processor.report.page.listing;

import dev.hopcheck.processor.files.ClassLocations;
import dev.hopcheck.processor.files.Disk;
import dev.hopcheck.processor.load.ClassBytes;
import dev.hopcheck.processor.report.result.HopResult;
import dev.hopcheck.processor.report.result.Json;
import dev.hopcheck.processor.report.result.StopPlaces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The listings of this compilation, and those that others have left among their classes. */
public final class Listings {
  private static final int FORMAT = 1;

  /** Under META-INF, javac would not find a file in a jar. */
  private static final String ENDING = ".hopcheck";

  /**
   * The checksum is of the class file, which a compiler without Hopcheck may have replaced. The
   * class's name tells the file from a copy of it; Hopcheck 0.1.0 left that out.
   */
  public record Stored(int format, @Nullable String type, long checksum, Listing listing) {}

  private final ProcessingEnvironment environment;
  private final ClassLocations locations;
  private final ClassBytes files;
  private final Predicate<String> justCompiled;
  private final Map<String, Listing> fresh = new TreeMap<>();
  private final Map<String, Optional<Listing>> older = new HashMap<>();
  private final Map<String, byte[]> stored = new HashMap<>();

  public Listings(
      ProcessingEnvironment environment,
      ClassLocations locations,
      ClassBytes files,
      Predicate<String> justCompiled) {
    this.environment = environment;
    this.locations = locations;
    this.files = files;
    this.justCompiled = justCompiled;
  }

  /** Reads the games and proofs in a class that javac has just analysed. */
  public void read(TypeElement type) {
    String name = environment.getElementUtils().getBinaryName(type).toString();
    try {
      if (ListingReader.wants(type)) {
        ListingReader.read(type, environment).ifPresent(listing -> fresh.put(name, listing));
      }
    } catch (RuntimeException | StackOverflowError unreadable) {
      // Code with errors has trees of any shape, and a report can do without a game's text.
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::read);
  }

  /** Returns whether this compilation has read any class. */
  public boolean hasFresh() {
    return !fresh.isEmpty();
  }

  /** Returns whether this compilation has read the class. */
  public boolean isFresh(String type) {
    return fresh.containsKey(type);
  }

  /** Returns the hop with its stop in the source's names, where the class files had none. */
  public HopResult named(HopResult hop) {
    StopPlaces.Query query = hop.stop() == null ? null : hop.stop().query();
    if (query == null || !query.parameters().contains(StopPlaces.Query.unnamed(0))) {
      return hop;
    }
    return query.games().stream()
        .flatMap(game -> of(game).stream())
        .flatMap(listing -> listing.parametersOf(query.name(), query.parameters().size()).stream())
        .findFirst()
        .map(hop::withParameters)
        .orElse(hop);
  }

  public Optional<Listing> of(String type) {
    return isFresh(type)
        ? Optional.ofNullable(fresh.get(type))
        : older.computeIfAbsent(type, this::load);
  }

  /**
   * Returns a class's listing as it is stored, once the class is written; no bytes if it has none.
   */
  public byte[] bytesOf(String type) {
    return stored.computeIfAbsent(
        type,
        unused ->
            of(type)
                .map(listing -> Json.write(new Stored(FORMAT, type, checksum(type), listing)))
                .orElse(new byte[0]));
  }

  /** Writes each listing beside its class, and deletes those there whose classes are gone. */
  public void store() throws IOException {
    Map<Path, String> packages = new TreeMap<>();
    for (String type : fresh.keySet()) {
      int name = type.lastIndexOf('.') + 1;
      Optional<Path> folder =
          locations.outputs(type).stream()
              .map(file -> file.resolveSibling("."))
              .filter(Files::isDirectory)
              .findFirst();
      if (folder.isPresent()) {
        packages.put(folder.get(), type.substring(0, name));
        Disk.update(folder.get().resolve(type.substring(name) + ENDING), bytesOf(type));
      }
    }
    for (Map.Entry<Path, String> folder : packages.entrySet()) {
      for (Path file : Disk.list(folder.getKey(), ENDING)) {
        String name = file.getFileName().toString();
        String type = folder.getValue() + name.substring(0, name.length() - ENDING.length());
        if (!isFresh(type)
            && (justCompiled.test(type) || files.read(type).isEmpty())
            && Files.isRegularFile(file)
            && Json.read(Files.readAllBytes(file), Stored.class)
                .filter(one -> type.equals(one.type()))
                .isPresent()) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  private Optional<Listing> load(String type) {
    return locations
        .beside(type, ENDING)
        .flatMap(bytes -> Json.read(bytes, Stored.class))
        .filter(one -> one.format() == FORMAT && one.checksum() == checksum(type))
        .map(Stored::listing);
  }

  private long checksum(String type) {
    CRC32 sum = new CRC32();
    files.read(type).ifPresent(sum::update);
    return sum.getValue();
  }
}
