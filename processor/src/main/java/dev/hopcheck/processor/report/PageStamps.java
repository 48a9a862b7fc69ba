package dev.hopcheck.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hopcheck.processor.report.page.listing.Listings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Says which pages would come out as they are. A page follows from its result, the text of the
 * classes that it shows and the proofs that it can link to.
 */
final class PageStamps {
  private static final String ENDING = ".pages";

  private final Optional<? extends StampStore> cache;
  private final Listings listings;
  private final byte[] proofs;

  PageStamps(Optional<? extends StampStore> cache, Listings listings, Collection<String> proofs) {
    this.cache = cache;
    this.listings = listings;
    this.proofs = String.join("\n", proofs).getBytes(UTF_8);
  }

  /** The files are the proof's result and all that is made from it. */
  boolean holds(String proof, List<Path> files) throws IOException {
    Optional<String> kept = cache.isEmpty() ? Optional.empty() : cache.get().read(proof + ENDING);
    List<String> lines = kept.orElse("").lines().toList();
    return !lines.isEmpty() && lines.get(0).equals(stamp(files, lines.subList(1, lines.size())));
  }

  void put(String proof, List<Path> files, Collection<String> shown) throws IOException {
    if (cache.isPresent()) {
      cache.get().write(proof + ENDING, stamp(files, shown) + "\n" + String.join("\n", shown));
    }
  }

  private String stamp(List<Path> files, Collection<String> shown) throws IOException {
    List<byte[]> parts = new ArrayList<>(List.of(proofs));
    for (Path file : files) {
      parts.add(Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0]);
    }
    for (String type : shown) {
      parts.add(listings.bytesOf(type));
    }
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    for (byte[] part : parts) {
      first.update(part);
      second.update(part);
    }
    return Long.toHexString(first.getValue() << Integer.SIZE | second.getValue());
  }
}
