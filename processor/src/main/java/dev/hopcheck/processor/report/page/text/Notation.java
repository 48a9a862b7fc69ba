package dev.hopcheck.processor.report.page.text;

import dev.hopcheck.processor.report.page.text.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Typesets the strings of a result. Whatever it does not recognise stays as it is. */
public final class Notation {
  private static final Pattern LEXEME =
      Pattern.compile(
          "\"(?:\\\\.|[^\"\\\\])*+\"| (?:<=|>=|!=|\\|\\||<>|[-+*/=<>]|xor|mod|div|and|or|then|else) |, "
              + "|[\\p{L}_][\\p{L}\\p{N}_]*|\\d+|.",
          Pattern.DOTALL);
  private static final Map<String, String> SIGNS =
      Map.of(
          " <= ", " ≤ ", " >= ", " ≥ ", " != ", " ≠ ", " || ", " ‖ ", " <> ", " ◇ ", " - ", " − ",
          " * ", " · ", " xor ", " ⊕ ");

  private final List<String> lexemes = new ArrayList<>();
  private int next;

  private Notation(String text) {
    for (Matcher matcher = LEXEME.matcher(text); matcher.find(); ) {
      lexemes.add(matcher.group());
    }
  }

  /** Sets a value or a call on one line, since a string among its arguments may hold any sign. */
  public static Text value(String text) {
    Notation notation = new Notation(text);
    List<Text> parts = new ArrayList<>();
    while (notation.next < notation.lexemes.size()) {
      parts.add(notation.word());
    }
    return Text.join(Text.EMPTY, parts);
  }

  /** Sets a formula, with its powers raised and its quotients stacked. */
  public static Text formula(String text) {
    Notation notation = new Notation(text);
    Text all = notation.sum();
    while (notation.take(")")) {
      all = Text.math(all, ")", notation.sum());
    }
    return all;
  }

  /** Sets prose in which formulas stand between backquotes. */
  public static Text remark(String text) {
    String[] parts = text.split("`", -1);
    Text all = Text.EMPTY;
    for (int i = 0; i < parts.length; i++) {
      all = Text.of(all, i % 2 == 0 ? parts[i] : formula(parts[i]));
    }
    return all;
  }

  private Text sum() {
    Text done = Text.EMPTY;
    List<Factor> product = new ArrayList<>();
    while (next < lexemes.size() && !peek().equals(")")) {
      if (!product.isEmpty() && (take(" / ") || take("/"))) {
        Text over = product.size() == 1 ? product.get(0).bare() : whole(product);
        Text quotient = Text.of(over.as(Kind.NUMERATOR), factor().bare().as(Kind.DENOMINATOR));
        product.clear();
        product.add(new Factor(quotient, quotient));
      } else if (peek().endsWith(" ") && !peek().equals(" * ")) {
        done = Text.of(done, whole(product), word());
        product.clear();
      } else {
        product.add(factor());
      }
    }
    return Text.of(done, whole(product));
  }

  /** A factor as it was written, and without the brackets around it. */
  private record Factor(Text written, Text bare) {}

  private static Text whole(List<Factor> product) {
    return Text.join(Text.EMPTY, product.stream().map(Factor::written).toList());
  }

  private Factor factor() {
    Factor base;
    if (take("(")) {
      Text inside = sum();
      base = new Factor(Text.math("(", inside, take(")") ? ")" : ""), inside);
    } else if (take("|")) {
      Text size = Text.math("|");
      while (next < lexemes.size() && !peek().equals("|")) {
        size = Text.of(size, word());
      }
      size = Text.math(size, take("|") ? "|" : "");
      base = new Factor(size, size);
    } else {
      boolean called =
          next + 1 < lexemes.size()
              && Character.isLetter(peek().charAt(0))
              && lexemes.get(next + 1).equals("(");
      Text word =
          next == lexemes.size()
              ? Text.EMPTY
              : called ? Text.of(word(), factor().written()) : word();
      base = new Factor(word, word);
    }
    if (take("^")) {
      Text power = base.written().sup(factor().bare());
      return new Factor(power, power);
    }
    return base;
  }

  private Text word() {
    String word = lexemes.get(next++);
    if (SIGNS.containsKey(word)) {
      return Text.math(SIGNS.get(word));
    }
    int first = word.codePointAt(0);
    if (Character.isLetter(first) || first == '_') {
      boolean constant = List.of("true", "false", "null").contains(word);
      return constant || peek().equals("(") || (Character.isUpperCase(first) && word.length() > 1)
          ? Text.name(word)
          : Text.variable(word);
    }
    if (first == ' ' && (word.length() == 1 || Character.isLetter(word.charAt(1)))) {
      return Text.keyword(word);
    }
    return first == '"' ? Text.code(word) : Text.math(word);
  }

  private String peek() {
    return next < lexemes.size() ? lexemes.get(next) : "";
  }

  private boolean take(String lexeme) {
    boolean there = peek().equals(lexeme);
    next += there ? 1 : 0;
    return there;
  }
}
