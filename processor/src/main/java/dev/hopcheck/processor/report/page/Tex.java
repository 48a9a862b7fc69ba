package dev.hopcheck.processor.report.page;

import static java.util.stream.Collectors.joining;

import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.page.text.Token;
import dev.hopcheck.processor.report.page.text.Token.Kind;
import dev.hopcheck.processor.report.page.view.CodeBox;
import dev.hopcheck.processor.report.page.view.ProofPage;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A part of a LaTeX document, in ASCII, that needs no package. */
public final class Tex extends Markup {
  private static final int MOST_ROWS = 24;
  private static final int MOST_COLUMNS = 2_000;

  /** Where a line may break if it must. No text has an empty symbol of its own. */
  private static final Token BREAK = new Token(Kind.SYMBOL, "");

  /** TeX gives these no meaning in any font or mode. */
  private static final String HARMLESS = " ,.:;!?()+=/@'";

  private static final Map<Integer, String> SIGNS =
      table(
          "← \\gets",
          "→ \\to",
          "↦ \\mapsto",
          "⊕ \\oplus",
          "‖ \\parallel",
          "∣ \\mid",
          "∈ \\in",
          "∉ \\notin",
          "∪ \\cup",
          "∖ \\setminus",
          "∅ \\emptyset",
          "⊥ \\bot",
          "≤ \\leq",
          "≥ \\geq",
          "≠ \\neq",
          "≡ \\equiv",
          "≈ \\approx",
          "∧ \\wedge",
          "∨ \\vee",
          "¬ \\neg",
          "− -",
          "· \\cdot",
          "× \\times",
          "… \\ldots",
          "◇ \\diamond",
          "≪ \\ll",
          "≫ \\gg",
          "⋙ \\mathrel{\\gg\\mkern-7mu>}",
          "′ {}'",
          "ℤ \\hopcheckZ",
          "𝒜 \\mathcal{A}",
          "ℬ \\mathcal{B}");
  private static final Map<Integer, String> ACCENTS =
      table(
          "\u0300 `",
          "\u0301 '",
          "\u0302 ^",
          "\u0303 ~",
          "\u0304 =",
          "\u0306 u",
          "\u0307 .",
          "\u0308 \"",
          "\u030a r",
          "\u030b H",
          "\u030c v",
          "\u0327 c");
  private static final Map<Integer, String> LETTERS =
      table(
          "ß \\ss", "ø \\o", "Ø \\O", "ł \\l", "Ł \\L", "æ \\ae", "Æ \\AE", "œ \\oe", "– --",
          "— ---", "’ '", "‘ `", "“ ``", "” ''");

  private final Templates templates = new Templates(this, "<< >>");

  /** A box that fits on a page. */
  record PrintedBox(Text title, Text role, boolean continued, List<PrintedRow> rows) {}

  record PrintedRow(int depth, boolean heading, Text text) {}

  private static Map<Integer, String> table(String... rows) {
    Map<Integer, String> table = new HashMap<>();
    for (String row : rows) {
      table.put(row.codePointAt(0), row.substring(row.indexOf(' ') + 1));
    }
    return Map.copyOf(table);
  }

  public String of(ProofPage proofPage) {
    List<PrintedBox> printedBoxes = new ArrayList<>();
    for (CodeBox box : proofPage.boxes()) {
      for (int from = 0; from == 0 || from < box.rows().size(); from += MOST_ROWS) {
        printedBoxes.add(
            new PrintedBox(
                box.title(),
                box.role(),
                from > 0,
                box.rows().stream().skip(from).limit(MOST_ROWS).map(Tex::breakable).toList()));
      }
    }
    return templates.fill(
        "proof.tex",
        proofPage,
        Map.of("printedBoxes", printedBoxes, "holds", proofPage.verdict().equals("proved")));
  }

  /** A box is narrow, so a line of code may break inside a call. */
  private static PrintedRow breakable(CodeBox.Row row) {
    List<Token> tokens = new ArrayList<>();
    for (Token token : row.text().tokens()) {
      boolean symbol = token.kind() == Kind.SYMBOL;
      int last = tokens.size() - 1;
      if (symbol && token.text().equals(")") && last >= 0 && tokens.get(last).equals(BREAK)) {
        tokens.remove(last);
      }
      tokens.add(token);
      if (symbol && (token.text().equals("(") || token.text().equals("."))) {
        tokens.add(BREAK);
      }
    }
    return new PrintedRow(row.depth(), row.heading(), new Text(tokens));
  }

  @Override
  String escape(String text) {
    StringBuilder out = new StringBuilder();
    int column = 0;
    for (int letter : Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
      String spelled = letter(letter);
      out.append(spelled);
      column += spelled.length();
      // TeX cannot read a line of any length.
      if (column > MOST_COLUMNS) {
        out.append("%\n{}");
        column = 0;
      }
    }
    return out.toString();
  }

  private static String letter(int letter) {
    if (letter < 128 && (Character.isLetterOrDigit(letter) || HARMLESS.indexOf(letter) >= 0)) {
      return Character.toString(letter);
    } else if (letter == '\n') {
      return "\\hfil\\break{}";
    } else if (Character.isWhitespace(letter)) {
      return " ";
    } else if ("-[]*".indexOf(letter) >= 0) {
      return "{" + (char) letter + "}" + (letter == '-' ? "\\kern0pt{}" : "");
    } else if (letter > ' ' && letter < 127) {
      return "\\hopcheckChar{" + letter + "}";
    }
    Optional<String> sign = sign(letter);
    if (sign.isPresent() || LETTERS.containsKey(letter)) {
      return sign.map(one -> "\\ensuremath{" + one + "}")
          .orElseGet(() -> "{" + LETTERS.get(letter) + "}");
    }
    String parts = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD);
    String accent =
        parts.length() == 2 && parts.charAt(0) < 128 && Character.isLetter(parts.charAt(0))
            ? ACCENTS.get((int) parts.charAt(1))
            : null;
    return accent == null
        ? "{[}" + codePoint(letter) + "{]}"
        : "\\" + accent + "{" + parts.charAt(0) + "}";
  }

  private static Optional<String> sign(int letter) {
    return Optional.ofNullable(SIGNS.get(letter)).or(() -> GreekLetters.of(letter));
  }

  @Override
  String leaf(Token token) {
    String text = token.text();
    boolean word = text.chars().allMatch(one -> one < 128 && Character.isLetterOrDigit(one));
    return switch (token.kind()) {
      case KEYWORD ->
          word
              ? "\\mathbf{" + text + "}"
              : "\\hopcheckText{\\bfseries " + escape(text).replace(" ", "~") + "}\\allowbreak ";
      case VARIABLE ->
          text.length() == 1
              ? symbols(text)
              : word ? "\\mathit{" + text + "}" : "\\hopcheckText{\\itshape " + escape(text) + "}";
      case NAME ->
          word ? "\\mathsf{" + text + "}" : "\\hopcheckText{\\sffamily{}" + escape(text) + "}";
      case CODE ->
          Stream.of(text.split("(?<= )"))
              .map(one -> "\\hopcheckText{\\ttfamily " + escape(one).replace(" ", "~") + "}")
              .collect(joining("\\allowbreak "));
      default -> token.equals(BREAK) ? "\\penalty900 " : symbols(text);
    };
  }

  private String symbols(String text) {
    StringBuilder out = new StringBuilder();
    for (int letter : text.codePoints().toArray()) {
      if (letter < 128
          && (Character.isLetterOrDigit(letter) || " ()[]+=/<>|.;".indexOf(letter) >= 0)) {
        out.appendCodePoint(letter);
      } else if (letter == '{' || letter == '}') {
        out.append('\\').appendCodePoint(letter);
      } else if (letter == ',' || letter == ':') {
        out.append(letter == ':' ? "{:}" : text.endsWith(" ") ? ",\\allowbreak " : ",");
      } else {
        out.append(
            sign(letter)
                .map(one -> one + " ")
                .orElseGet(() -> "\\hopcheckText{" + letter(letter) + "}"));
      }
    }
    return out.toString();
  }

  @Override
  String group(Kind kind, String content) {
    return switch (kind) {
      case SUPERSCRIPT -> "^{" + content + "}";
      case SUBSCRIPT -> "_{" + content + "}";
      case NUMERATOR -> "\\frac{" + content + "}";
      default -> "{" + content + "}";
    };
  }

  @Override
  String math(String content) {
    return "\\ensuremath{" + content + "}";
  }
}
