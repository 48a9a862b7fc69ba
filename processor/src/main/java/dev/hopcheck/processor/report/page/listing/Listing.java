package dev.hopcheck.processor.report.page.listing;

import dev.hopcheck.processor.report.page.text.Text;
import java.util.List;
import java.util.Map;

/**
 * The text of one game or proof.
 *
 * @param line where it begins in its file
 * @param comment the description in its documentation comment
 * @param constructors the names of each one's parameters, without the inner oracle
 * @param inner the name that a reduction has for its inner oracle, or else empty
 * @param abstractions by line, the Java of each abstraction that a hop is given
 */
public record Listing(
    int line,
    String comment,
    List<List<String>> constructors,
    String inner,
    List<Line> pseudocode,
    List<String> java,
    Map<String, String> abstractions) {
  /** A line of pseudocode. One of depth 0 is the heading of a procedure. */
  public record Line(int depth, Text text) {}
}
