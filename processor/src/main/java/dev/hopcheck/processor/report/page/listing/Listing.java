package dev.hopcheck.processor.report.page.listing;

import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.page.text.Token;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
  /** Returns the names of a method's parameters, from its heading, unless two methods fit. */
  public Optional<List<String>> parametersOf(String method, int count) {
    List<List<String>> fitting =
        pseudocode.stream()
            .filter(line -> line.depth() == 0 && line.text().plain().startsWith(method + "("))
            .map(
                line ->
                    line.text().tokens().stream()
                        .filter(token -> token.kind() == Token.Kind.VARIABLE)
                        .map(Listing::spelled)
                        .toList())
            .filter(names -> names.size() == count)
            .toList();
    return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
  }

  private static String spelled(Token variable) {
    String text = variable.text();
    return text.length() == 1 ? Text.greekName(text.charAt(0)).orElse(text) : text;
  }

  /** A line of pseudocode. One of depth 0 is the heading of a procedure. */
  public record Line(int depth, Text text) {}
}
