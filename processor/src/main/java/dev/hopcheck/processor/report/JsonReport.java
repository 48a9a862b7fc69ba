package dev.hopcheck.processor.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.hopcheck.check.Report;
import dev.hopcheck.check.Verdict;
import dev.hopcheck.internal.engine.Attack;
import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.game.Query;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The JSON report, as docs/reports.md describes it. */
public final class JsonReport {
  private static final int FORMAT = 1;

  private JsonReport() {}

  /** The source is given by the way to it from the report. */
  public static String of(Outcome outcome, Optional<String> source) {
    Report report = outcome.report();
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("proof", report.proof());
    source.ifPresent(way -> json.addProperty("source", way));
    json.addProperty("verdict", report.verdict().toString());
    json.add("bound", array(report.bound(), JsonReport::term));
    json.add(
        "instances", strings(report.instances().stream().filter(name -> !name.isEmpty()).toList()));
    json.add("hops", array(report.hops(), hop -> hop(hop, outcome)));
    json.add("errors", array(report.failures(), JsonReport::error));
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json) + "\n";
  }

  private static JsonObject term(Report.Term term) {
    JsonObject json = new JsonObject();
    json.addProperty("assumption", term.assumption());
    json.addProperty("reversed", term.reversed());
    json.addProperty("uses", term.uses());
    return json;
  }

  private static JsonObject hop(Report.HopReport hop, Outcome outcome) {
    JsonObject json = new JsonObject();
    json.addProperty("number", hop.hop().number());
    json.addProperty("kind", hop.kind());
    json.addProperty("from", hop.from());
    json.addProperty("to", hop.to());
    json.addProperty("verdict", hop.verdict().toString());
    Failure stop = outcome.stops().get(hop.hop().number());
    if (stop != null && hop.verdict() == Verdict.CHECKED) {
      json.addProperty("proverStopped", stop.message());
    }
    if (!hop.unfinished().isEmpty()) {
      json.add("tooLargeToRun", strings(hop.unfinished()));
    }
    hop.failure().ifPresent(failure -> json.add("error", error(failure)));
    hop.failure()
        .flatMap(Failure::attack)
        .ifPresent(attack -> json.add("distinguisher", attack(attack)));
    return json;
  }

  private static JsonObject error(Failure failure) {
    JsonObject json = new JsonObject();
    json.addProperty("tag", failure.tag().id());
    json.addProperty("message", failure.message());
    return json;
  }

  private static JsonObject attack(Attack attack) {
    JsonObject json = new JsonObject();
    json.add("queries", array(attack.queries(), JsonReport::query));
    json.addProperty("advantage", attack.advantage().toString());
    json.add("answers", array(attack.rows(), JsonReport::row));
    json.add("schemes", strings(attack.tables()));
    return json;
  }

  private static JsonObject query(Query query) {
    JsonObject json = new JsonObject();
    json.addProperty("method", query.method().getName());
    json.add("arguments", strings(query.arguments()));
    return json;
  }

  private static JsonObject row(Attack.Row row) {
    JsonObject json = new JsonObject();
    json.add("answers", strings(row.answers()));
    json.addProperty("left", row.left().toString());
    json.addProperty("right", row.right().toString());
    return json;
  }

  private static JsonArray strings(List<?> values) {
    return array(values, value -> new com.google.gson.JsonPrimitive(value.toString()));
  }

  private static <T> JsonArray array(List<T> values, Function<T, JsonElement> each) {
    JsonArray array = new JsonArray();
    values.stream().map(each).forEach(array::add);
    return array;
  }
}
