package dev.hopcheck.processor.report.page;

import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.page.text.Token;
import dev.hopcheck.processor.report.page.text.Token.Kind;
import java.util.Iterator;
import java.util.Locale;

/** How one format spells text. */
abstract class Markup {
  /** Returns what shows just these characters in prose. */
  abstract String escape(String text);

  /** Returns a token of mathematics. */
  abstract String leaf(Token token);

  /** Returns a group, given what is in it. */
  abstract String group(Kind kind, String content);

  /** Returns a run of mathematics. */
  abstract String math(String content);

  /** Closes every group, even of a text that was damaged where it was stored. */
  final String of(Text text) {
    StringBuilder out = new StringBuilder();
    StringBuilder run = new StringBuilder();
    for (Iterator<Token> tokens = text.tokens().iterator(); tokens.hasNext(); ) {
      Token token = tokens.next();
      if (token.kind() == Kind.PROSE) {
        out.append(run.isEmpty() ? "" : math(run.toString())).append(escape(token.text()));
        run.setLength(0);
      } else if (token.kind() != Kind.END) {
        run.append(piece(token, tokens));
      }
    }
    return out.append(run.isEmpty() ? "" : math(run.toString())).toString();
  }

  private String piece(Token first, Iterator<Token> rest) {
    if (!first.kind().opens()) {
      return leaf(first);
    }
    StringBuilder content = new StringBuilder();
    while (rest.hasNext()) {
      Token token = rest.next();
      if (token.kind() == Kind.END) {
        break;
      }
      content.append(piece(token, rest));
    }
    return group(first.kind(), content.toString());
  }

  /** Returns whether a character shows as itself, and leaves its neighbours as they are. */
  static boolean isVisible(int letter) {
    return switch (Character.getType(letter)) {
      case Character.CONTROL, Character.FORMAT, Character.SURROGATE ->
          letter == '\n' || letter == '\t';
      default -> true;
    };
  }

  static String codePoint(int letter) {
    return String.format(Locale.ROOT, "U+%04X", letter);
  }
}
