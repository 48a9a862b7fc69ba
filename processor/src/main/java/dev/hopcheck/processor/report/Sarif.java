package dev.hopcheck.processor.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.hopcheck.check.Verdict;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.run.Version;
import dev.hopcheck.processor.files.Disk;
import dev.hopcheck.processor.report.result.HopResult;
import dev.hopcheck.processor.report.result.Json;
import dev.hopcheck.processor.report.result.Place;
import dev.hopcheck.processor.report.result.Problem;
import dev.hopcheck.processor.report.result.ProofResult;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The errors and warnings of all proofs, as a SARIF 2.1.0 log. */
public final class Sarif {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final String ROOT = "%SRCROOT%";

  private final Path folder;
  private final JsonArray results = new JsonArray();
  private final Set<String> rules = new TreeSet<>();
  private final Map<Path, List<String>> sources = new HashMap<>();

  private Sarif(Path folder) {
    this.folder = folder;
  }

  /** The results name their sources by ways from this folder. */
  public static String of(List<ProofResult> proofs, Path folder) {
    Sarif log = new Sarif(folder);
    for (ProofResult proof : proofs) {
      proof.problems().forEach(problem -> log.add(proof, problem, "error"));
      proof.costWarnings().forEach(warning -> log.add(proof, warning, "warning"));
      if (proof.verdict() != Verdict.PROVED) {
        String level =
            Boolean.TRUE.equals(proof.requiresProved())
                ? "error"
                : proof.acceptsChecked() ? "note" : "warning";
        proof.doubts().forEach(doubt -> log.add(proof, doubt, level));
      }
    }
    JsonArray rules = new JsonArray();
    for (String tag : log.rules) {
      rules.add(
          object(
              "id", tag,
              "shortDescription", object("text", "Hopcheck: " + tag.replace('-', ' ')),
              "fullDescription", object("text", TagDescriptions.of(tag)),
              "help",
                  object(
                      "text",
                      "Hopcheck's docs/errors.md has the cause and the cure under " + tag + ".")));
    }
    JsonObject driver = object("name", "Hopcheck", "version", Version.NUMBER, "rules", rules);
    JsonObject run =
        object(
            "tool",
            object("driver", driver),
            "columnKind",
            "utf16CodeUnits",
            "results",
            log.results);
    return new String(
        Json.write(object("$schema", SCHEMA, "version", "2.1.0", "runs", one(run))),
        StandardCharsets.UTF_8);
  }

  private void add(ProofResult proof, Problem problem, String level) {
    rules.add(problem.tag());
    JsonObject location =
        object(
            "logicalLocations", one(object("fullyQualifiedName", proof.proof(), "kind", "type")));
    problem.places().stream()
        .flatMap(place -> physical(proof, place).stream())
        .findFirst()
        .or(() -> physical(proof.source(), Objects.requireNonNullElse(proof.line(), 1)))
        .ifPresent(physical -> location.add("physicalLocation", physical));
    JsonArray related = new JsonArray();
    String games =
        gamesOf(proof, problem)
            .map(
                both ->
                    link("from", both.from(), proof, related)
                        + link("to", both.to(), proof, related))
            .orElse("");
    JsonObject result =
        object(
            "ruleId", problem.tag(),
            "level", level,
            "message", object("text", literal(problem.message()) + games),
            "locations", one(location));
    if (!related.isEmpty()) {
      result.add("relatedLocations", related);
    }
    results.add(result);
  }

  /** Hops that are only checked for one reason share a message, which stands on the first. */
  private static Optional<HopResult.GamePlaces> gamesOf(ProofResult proof, Problem problem) {
    return proof.hops().stream()
        .filter(
            hop ->
                problem.equals(hop.error())
                    || (problem.tag().equals(Tag.ONLY_CHECKED.id())
                        && hop.verdict() == Verdict.CHECKED
                        && problem.message().endsWith(hop.whyOnlyChecked())))
        .findFirst()
        .map(HopResult::games);
  }

  /**
   * Adds a game's classes to the related locations, and returns a line that links to them. GitHub
   * shows only those that the message links to.
   */
  private String link(String side, List<Place> game, ProofResult proof, JsonArray related) {
    List<String> links = new ArrayList<>();
    for (Place place : game) {
      Optional<JsonObject> physical = physical(proof, place);
      if (physical.isPresent()) {
        String name = place.type().substring(place.type().lastIndexOf('.') + 1);
        int id = related.size() + 1;
        JsonObject message = object("text", name + ", in the game that the hop goes " + side);
        related.add(object("id", id, "physicalLocation", physical.get(), "message", message));
        links.add("[" + name + "](" + id + ")");
      }
    }
    return links.isEmpty() ? "" : "\nThe hop goes " + side + " " + String.join(", ", links) + ".";
  }

  /** In a message, braces would make a placeholder and square brackets a link. */
  private static String literal(String text) {
    return text.replaceAll("[{}]", "$0$0").replaceAll("(\\\\*)([\\[\\]])", "$1$1\\\\$2");
  }

  private Optional<JsonObject> physical(ProofResult proof, Place place) {
    String way =
        place.type().equals(proof.proof()) ? proof.source() : proof.files().get(place.type());
    return place.line() > 0 ? physical(way, place.line()) : Optional.empty();
  }

  /** A pull request knows a file by its path in the repository. */
  private Optional<JsonObject> physical(@Nullable String way, int line) {
    if (way == null) {
      return Optional.empty();
    }
    Path file = Disk.resolve(folder, way);
    Path root = file.getParent();
    while (root != null && !Files.exists(root.resolve(".git"))) {
      root = root.getParent();
    }
    root = root == null ? Path.of("").toAbsolutePath() : root;
    JsonObject artifact =
        file.startsWith(root)
            ? object("uri", RelativeUris.of(Disk.relative(root, file)), "uriBaseId", ROOT)
            : object("uri", file.toUri().toASCIIString());
    return Optional.of(object("artifactLocation", artifact, "region", region(file, line)));
  }

  /** A class file knows only lines, so the region is the line without the blanks around it. */
  private JsonObject region(Path file, int line) {
    List<String> lines = sources.computeIfAbsent(file, Sarif::linesOf);
    String text = line <= lines.size() ? lines.get(line - 1).stripTrailing() : "";
    int indent = text.length() - text.stripLeading().length();
    return object(
        "startLine",
        line,
        "startColumn",
        indent + 1,
        "endLine",
        line,
        "endColumn",
        text.length() + 1);
  }

  private static List<String> linesOf(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).lines().toList();
    } catch (IOException gone) {
      return List.of();
    }
  }

  private static JsonObject object(Object... namesAndValues) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Object value = namesAndValues[i + 1];
      object.add(
          (String) namesAndValues[i],
          value instanceof JsonElement element
              ? element
              : value instanceof Integer number
                  ? new JsonPrimitive(number)
                  : new JsonPrimitive((String) value));
    }
    return object;
  }

  private static JsonArray one(JsonElement element) {
    JsonArray array = new JsonArray();
    array.add(element);
    return array;
  }
}
