package dev.hopcheck.processor.report.page.view;

import dev.hopcheck.processor.report.page.listing.Listing;
import dev.hopcheck.processor.report.page.listing.Listing.Line;
import dev.hopcheck.processor.report.page.text.Notation;
import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.result.Outline.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One oracle or reduction, with its code.
 *
 * @param role what it is in its game
 */
public record CodeBox(Text title, Text role, String comment, List<Row> rows) {
  /**
   * A line of code. A blank one only keeps the next opposite its partner. A stopped one is on a
   * path at which the prover stopped.
   */
  public record Row(
      int depth, Text text, boolean heading, boolean changed, boolean blank, boolean stopped) {
    static final Row BLANK = new Row(0, Text.EMPTY, false, false, true, false);

    static Row of(Line line, Text text, boolean changed) {
      return new Row(Math.max(0, line.depth()), text, line.depth() == 0, changed, false, false);
    }

    Row asStopped() {
      return new Row(depth, text, heading, changed, blank, true);
    }
  }

  /** Returns the name with its arguments, each after its parameter unless they read the same. */
  static Text title(Named part, Optional<Listing> listing) {
    Optional<List<String>> names = parameters(part, listing);
    List<Text> arguments = new ArrayList<>();
    for (int i = 0; i < part.arguments().size(); i++) {
      String argument = part.arguments().get(i);
      String name = names.isPresent() ? names.get().get(i) : argument;
      arguments.add(
          name.equals(argument)
              ? Notation.value(argument)
              : Text.math(Text.variable(name), " = ", Notation.value(argument)));
    }
    return SharedPhrases.call(part.name(), arguments);
  }

  /** Returns the class by itself, with its parameters in place of arguments. */
  static CodeBox of(Named part, boolean reduction, Optional<Listing> listing) {
    List<Text> parameters =
        parameters(part, listing).orElse(List.of()).stream().map(Text::variable).toList();
    return new CodeBox(
        SharedPhrases.call(part.name(), parameters),
        role(reduction, listing),
        listing.map(Listing::comment).orElse(""),
        pseudocode(listing).stream().map(line -> Row.of(line, line.text(), false)).toList());
  }

  static Text role(boolean reduction, Optional<Listing> listing) {
    return !reduction
        ? Text.of("oracle")
        : listing
            .map(code -> Text.of("reduction over ", Text.variable(code.inner())))
            .orElse(Text.of("reduction"));
  }

  static List<Line> pseudocode(Optional<Listing> listing) {
    return listing
        .map(Listing::pseudocode)
        .orElse(List.of(new Line(1, Text.of("Its text was not stored beside its class."))));
  }

  private static Optional<List<String>> parameters(Named part, Optional<Listing> listing) {
    List<List<String>> fitting =
        listing.map(Listing::constructors).orElse(List.of()).stream()
            .filter(names -> names.size() == part.arguments().size())
            .toList();
    return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
  }
}
