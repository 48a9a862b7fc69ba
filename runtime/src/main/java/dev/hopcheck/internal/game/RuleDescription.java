package dev.hopcheck.internal.game;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A {@link QueryRule} as a reader is shown it, by either engine. No verdict rests on this text.
 *
 * @param query the name of the method that it asks
 * @param condition the code that says which arguments count, if there is any
 * @param through the code that asks the query, unless that is a plain reference to it
 */
public record RuleDescription(
    String query, List<String> domains, @Nullable String condition, @Nullable String through) {
  private static final int MOST_LISTED = 16;

  /** Describes a rule whose query is asked by the code of this name. */
  public static RuleDescription of(
      String query, String ask, List<String> domains, @Nullable String condition) {
    return new RuleDescription(query, domains, condition, ask.endsWith("::" + query) ? null : ask);
  }

  /** Names a lambda, or a reference such as {@code Owner::method}, with what it has captured. */
  public static String code(String name, List<String> captured) {
    if (captured.isEmpty()) {
      return name;
    }
    return name.contains("::")
        ? captured.get(0) + name.substring(name.indexOf("::"))
        : name + ", with " + String.join(", ", captured);
  }

  /** Returns a class's binary or internal name as it is written within its package. */
  public static String className(String name) {
    return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('/')) + 1)
        .replace('$', '.');
  }

  /** Writes a list. A long one is cut short, and a checksum tells it from others. */
  public static String list(List<String> elements) {
    if (elements.size() <= MOST_LISTED) {
      return elements.toString();
    }
    return ("[" + String.join(", ", elements.subList(0, MOST_LISTED)))
        + (", and " + (elements.size() - MOST_LISTED) + " more with the checksum ")
        + (Integer.toHexString(elements.hashCode()) + "]");
  }

  /** Returns this with each of its texts rewritten. */
  public RuleDescription map(UnaryOperator<String> rewrite) {
    return new RuleDescription(
        query,
        domains.stream().map(rewrite).toList(),
        condition == null ? null : rewrite.apply(condition),
        through == null ? null : rewrite.apply(through));
  }
}
