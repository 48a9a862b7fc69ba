package dev.hopcheck.processor.report.page.view;

import static java.util.stream.Collectors.joining;

import dev.hopcheck.processor.report.page.listing.Listing;
import dev.hopcheck.processor.report.page.listing.Listing.Line;
import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.page.text.Token;
import dev.hopcheck.processor.report.page.text.Token.Kind;
import dev.hopcheck.processor.report.page.view.CodeBox.Row;
import dev.hopcheck.processor.report.result.Outline.Named;
import dev.hopcheck.processor.report.result.Place;
import dev.hopcheck.processor.report.result.StopPlaces;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A part of one game beside its counterpart in the next, with the difference marked.
 *
 * @param both the part, if the games have it in common
 * @param span the rows that each box takes, its title included
 */
public record CodeComparison(
    @Nullable CodeBox both, @Nullable CodeBox left, @Nullable CodeBox right, int span) {
  private static final Pattern JAVA_WORD = Pattern.compile("[\\p{L}\\p{N}_]+|\\s+|.");

  /** One part of a game, as it is to be shown. */
  private record ShownPart(
      Named part, boolean reduction, Optional<Listing> listing, List<Place> stopped) {
    List<Line> lines(boolean java) {
      return java && listing.isPresent()
          ? listing.get().java().stream().map(CodeComparison::javaLine).toList()
          : CodeBox.pseudocode(listing);
    }

    /** Marks the rows of its Java that are at the places. */
    List<Row> marking(List<Row> rows, List<Place> places) {
      List<Row> marked = new ArrayList<>();
      int line = listing.map(Listing::line).orElse(0);
      for (Row row : rows) {
        Place own = new Place(part.type(), line);
        boolean hit =
            listing.isPresent()
                && !row.blank()
                && places.stream().anyMatch(place -> place.isOn(own));
        marked.add(hit ? row.asStopped() : row);
        line += row.blank() ? 0 : 1;
      }
      return marked;
    }

    CodeBox box(Text title, List<Row> rows) {
      return new CodeBox(
          title,
          CodeBox.role(reduction, listing),
          listing.map(Listing::comment).orElse(""),
          marking(rows, stopped));
    }
  }

  /** Compares two games part by part, as pseudocode or as Java. */
  static List<CodeComparison> of(
      List<Named> left, List<Named> right, PageSources sources, boolean java) {
    return of(left, right, sources, java, null);
  }

  /** Compares them as Java, with the lines of a stop marked. */
  static List<CodeComparison> ofJava(
      List<Named> left, List<Named> right, PageSources sources, @Nullable StopPlaces stop) {
    return of(left, right, sources, true, stop);
  }

  private static List<CodeComparison> of(
      List<Named> left,
      List<Named> right,
      PageSources sources,
      boolean java,
      @Nullable StopPlaces stop) {
    return AlignedPair.of(
            sides(left, sources, stop == null ? List.of() : stop.marked(true)),
            sides(right, sources, stop == null ? List.of() : stop.marked(false)),
            List.of(side -> side.part().type()))
        .stream()
        .map(pair -> of(pair.left(), pair.right(), java))
        .toList();
  }

  private static List<ShownPart> sides(List<Named> game, PageSources sources, List<Place> stopped) {
    return IntStream.range(0, game.size())
        .mapToObj(
            i ->
                new ShownPart(
                    game.get(i), i + 1 < game.size(), sources.listing(game.get(i).type()), stopped))
        .toList();
  }

  private static CodeComparison of(
      @Nullable ShownPart left, @Nullable ShownPart right, boolean java) {
    List<Row> lefts = new ArrayList<>();
    List<Row> rights = new ArrayList<>();
    // With the text of only one side, nothing is known to differ.
    boolean known =
        Stream.of(left, right).allMatch(side -> side == null || side.listing().isPresent());
    for (AlignedPair<Line> pair :
        AlignedPair.of(
            left == null ? List.of() : left.lines(java),
            right == null ? List.of() : right.lines(java),
            List.<Function<Line, String>>of(
                line -> line.depth() + " " + key(line.text()), CodeComparison::beginning))) {
      lefts.add(row(pair.left(), pair.right(), known && !pair.same()));
      rights.add(row(pair.right(), pair.left(), known && !pair.same()));
    }
    Text leftTitle = left == null ? Text.EMPTY : CodeBox.title(left.part(), left.listing());
    Text rightTitle = right == null ? Text.EMPTY : CodeBox.title(right.part(), right.listing());
    int span = lefts.size() + 1;
    if (left != null && right != null && left.part().type().equals(right.part().type())) {
      return left.part().arguments().equals(right.part().arguments())
          ? new CodeComparison(
              left.box(leftTitle, left.marking(lefts, right.stopped())), null, null, span)
          : new CodeComparison(
              null,
              left.box(marked(leftTitle, rightTitle), lefts),
              right.box(marked(rightTitle, leftTitle), rights),
              span);
    }
    return new CodeComparison(
        null,
        left == null ? null : left.box(leftTitle, lefts),
        right == null ? null : right.box(rightTitle, rights),
        span);
  }

  private static Row row(@Nullable Line own, @Nullable Line other, boolean changed) {
    if (own == null) {
      return Row.BLANK;
    }
    return Row.of(
        own, changed && other != null ? marked(own.text(), other.text()) : own.text(), changed);
  }

  /** Marks the tokens that the other text lacks, unless the two have little in common. */
  private static Text marked(Text own, Text other) {
    List<Token> tokens = new ArrayList<>();
    int kept = 0;
    boolean open = false;
    List<Boolean> same =
        AlignedPair.of(own.tokens(), other.tokens(), List.of(CodeComparison::key)).stream()
            .filter(pair -> pair.left() != null)
            .map(AlignedPair::same)
            .toList();
    for (int i = 0; i < same.size(); i++) {
      Token token = own.tokens().get(i);
      // A lone dot or bracket that happens to match would only cut a mark in two.
      boolean lone = open && token.kind() == Kind.SYMBOL && i + 1 < same.size() && !same.get(i + 1);
      boolean mark = (lone || !same.get(i)) && !token.text().isEmpty();
      if (mark != open) {
        tokens.add(mark ? new Token(Kind.MARK, "") : Token.END);
        open = mark;
      }
      kept += mark ? 0 : token.text().length();
      tokens.add(token);
    }
    if (open) {
      tokens.add(Token.END);
    }
    return 2 * kept < Math.min(own.plain().length(), other.plain().length())
        ? own
        : new Text(tokens);
  }

  /** Returns a line's first word, which says what it is about. */
  private static String beginning(Line line) {
    return line.text().tokens().stream()
        .map(Token::text)
        .filter(word -> !word.isBlank())
        .findFirst()
        .orElse("");
  }

  private static String key(Text text) {
    return text.tokens().stream().map(CodeComparison::key).collect(joining());
  }

  private static String key(Token token) {
    return token.kind().name() + token.text();
  }

  private static Line javaLine(String line) {
    return new Line(
        1,
        new Text(
            JAVA_WORD
                .matcher(line)
                .results()
                .map(word -> new Token(Kind.CODE, word.group()))
                .toList()));
  }
}
