package dev.hopcheck.processor.prover.search.explain;

import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.search.StopContext;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.report.result.Place;
import dev.hopcheck.processor.report.result.StopPlaces;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Why a hop is not proved, as the author reads it.
 *
 * @param reason one line
 * @param details the lines below it
 * @param places empty unless the prover tried this very hop
 */
public record StopText(String reason, List<String> details, Optional<StopPlaces> places) {
  /** Returns a reason that has no more to it. */
  public static StopText plain(String reason) {
    return new StopText(reason, List.of(), Optional.empty());
  }

  /** Words a stop. That runs the query once more, on a budget of its own. */
  public static StopText of(Stop stop, World world) {
    String place =
        stop.site()
            .map(
                site ->
                    " at "
                        + site.className()
                            .replaceFirst(".*\\.", "")
                            .replaceAll("(?<=\\w)\\$(?=\\D)", ".")
                        + (site.line() < 0 ? "" : ", line " + site.line()))
            .orElse("");
    String reason = "the prover stopped" + place + ": " + stop.reason();
    Place at = stop.site().map(Place::of).orElse(null);
    List<String> details = new ArrayList<>();
    StopPlaces places = new StopPlaces(null, at, List.of(), List.of());
    if (stop.context() instanceof StopContext context) {
      StopDetails writer = new StopDetails(world, context);
      world.solver().work().renew();
      world.traceLines(true);
      try {
        world.reading(context.loops(), writer::write);
        details.addAll(writer.lines());
        places = writer.places(at);
      } catch (RuntimeException | StackOverflowError failure) {
        // The hop is not proved whatever happens here, and the reason stands without its details.
        details.add("  The details could not be worked out: " + failure.getMessage());
      } finally {
        world.traceLines(false);
      }
    }
    for (String method : world.unreadPromises()) {
      details.add(
          "The prover cannot use that "
              + method
              + " is @OneToOne. That needs an int or an object as the argument, one string,"
              + " number, element or value of a type variable as the result, and domains with no branch.");
    }
    return new StopText(reason, details, Optional.of(places));
  }

  /** Returns the reason and the details, line by line. */
  public String message() {
    return details.isEmpty() ? reason : reason + "\n" + String.join("\n", details);
  }
}
