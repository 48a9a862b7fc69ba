package dev.hopcheck.processor.report.page.view;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.processor.report.page.text.Notation;
import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.result.Counterexample;
import dev.hopcheck.processor.report.result.Outline;
import dev.hopcheck.processor.report.result.Outline.MethodBound;
import dev.hopcheck.processor.report.result.Outline.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Phrases that several parts of a report share. */
public final class SharedPhrases {
  static final Text ADVERSARY = Text.math("𝒜");

  private static final Pattern BOUNDED =
      Pattern.compile("(.*) up to (.+ quer(?:y|ies)(?: (?:in all|to ).*)?)", Pattern.DOTALL);

  /** One of the bounds in a claim's name: its number, and its method unless it is on all. */
  private static final Pattern ONE_BOUND =
      Pattern.compile(
          "(.+?)(?: quer(?:y|ies)$|(?: quer(?:y|ies))? (?:in all|to ([^ ,]+))(?:, | and |$))",
          Pattern.DOTALL);

  private SharedPhrases() {}

  /** Returns a class's name without its package. */
  public static String shortName(String type) {
    return type.substring(type.lastIndexOf('.') + 1).replace('$', '.');
  }

  static Text call(String name, List<Text> arguments) {
    return arguments.isEmpty() ? Text.name(name) : Text.name(name).applied(arguments);
  }

  static Text part(Named part) {
    return call(part.name(), part.arguments().stream().map(Notation::value).toList());
  }

  static Text game(List<Named> parts) {
    return Text.join(Text.math(" ◇ "), parts.stream().map(SharedPhrases::part).toList());
  }

  /** Returns a claim's name, with its bound on queries in words. */
  static Text claim(String name) {
    Matcher bounded = BOUNDED.matcher(name);
    return bounded.matches()
        ? Text.of(bare(bounded.group(1)), " up to ", inWords(bounds(bounded.group(2))))
        : bare(name);
  }

  /** Returns the advantage against a claim, perhaps with its bound on queries as a subscript. */
  static Text advantage(String claim, boolean withQueries) {
    Matcher bounded = BOUNDED.matcher(claim);
    boolean has = bounded.matches();
    Text advantage = Text.keyword("Adv");
    return (has && withQueries ? advantage.sub(subscript(bounds(bounded.group(2)))) : advantage)
        .sup(bare(has ? bounded.group(1) : claim));
  }

  private static List<MethodBound> bounds(String words) {
    return ONE_BOUND
        .matcher(words)
        .results()
        .map(one -> new MethodBound(Objects.toString(one.group(2), QueryBounds.ALL), one.group(1)))
        .toList();
  }

  /** Returns a claim's query bounds in words, unless it has none. */
  static Optional<Text> bounds(Outline.Statement claim) {
    List<MethodBound> all = new ArrayList<>();
    Stream.ofNullable(claim.queries())
        .forEach(most -> all.add(new MethodBound(QueryBounds.ALL, most)));
    Stream.ofNullable(claim.queriesByMethod()).forEach(all::addAll);
    return all.isEmpty() ? Optional.empty() : Optional.of(inWords(all));
  }

  private static Text inWords(List<MethodBound> bounds) {
    List<Text> parts = new ArrayList<>();
    for (MethodBound one : bounds) {
      parts.add(
          Text.of(
              parts.isEmpty() ? queries(one.queries()) : Notation.formula(one.queries()),
              one.method().equals(QueryBounds.ALL)
                  ? Text.of(bounds.size() > 1 ? " in all" : "")
                  : Text.of(" to ", Text.name(one.method()))));
    }
    return Text.series(parts);
  }

  private static Text subscript(List<MethodBound> bounds) {
    return Text.join(
        Text.math(", "),
        bounds.stream()
            .map(
                one ->
                    one.method().equals(QueryBounds.ALL)
                        ? Notation.value(one.queries())
                        : Text.math(Text.name(one.method()), ": ", Notation.value(one.queries())))
            .toList());
  }

  static boolean hasQueryBound(String claim) {
    return BOUNDED.matcher(claim).matches();
  }

  /** Up to its arguments, the name is the author's own text. */
  private static Text bare(String claim) {
    int open = claim.indexOf('(');
    return open < 0
        ? Text.name(claim)
        : Text.of(Text.name(claim.substring(0, open)), Notation.value(claim.substring(open)));
  }

  static Text query(Counterexample.QueryCall call) {
    return Text.code(call.method() + "(" + String.join(", ", call.arguments()) + ")");
  }

  /** Returns "hop 1" or "hops 1, 2 and 3". */
  static Text hops(List<String> numbers) {
    return Text.of(
        numbers.size() == 1 ? "hop " : "hops ",
        Text.series(numbers.stream().map(Text::of).toList()));
  }

  static Text queries(String count) {
    return Text.of(Notation.formula(count), count.equals("1") ? " query" : " queries");
  }

  /**
   * Writes sizes. The checker's kappa, in a theorem that has none, is only the size of its types.
   */
  static Text instance(String sizes, @Nullable Outline outline) {
    Matcher kappa = Pattern.compile("(?<![^ ])kappa = (\\d\\d?)\\b").matcher(sizes);
    if (outline == null
        || outline.parameters().isEmpty()
        || outline.parameters().stream().anyMatch(one -> one.name().equals("kappa"))
        || !kappa.find()) {
      return Notation.value(sizes);
    }
    String rest = sizes.substring(kappa.end());
    return Text.of(
        kappa.start() == 0 ? Text.EMPTY : Notation.value(sizes.substring(0, kappa.start())),
        (rest.contains("|") ? "other types" : "types")
            + " of size "
            + (1L << Integer.parseInt(kappa.group(1))),
        rest.isEmpty()
            ? Text.EMPTY
            : Text.of(rest.charAt(0) + " ", instance(rest.substring(1).strip(), outline)));
  }
}
