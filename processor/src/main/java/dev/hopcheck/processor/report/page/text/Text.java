package dev.hopcheck.processor.report.page.text;

import dev.hopcheck.processor.report.page.text.Token.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** A run of tokens. */
public record Text(List<Token> tokens) {
  public static final Text EMPTY = new Text(List.of());

  private static final List<String> GREEK =
      List.of(
          "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
          "lambda", "mu", "nu", "xi", "", "pi", "rho", "", "sigma", "tau", "upsilon", "phi", "chi",
          "psi", "omega");

  /** Joins texts, and anything else as prose. */
  public static Text of(Object... parts) {
    return joined(Kind.PROSE, parts);
  }

  /** Joins texts, and anything else as symbols. */
  public static Text math(Object... parts) {
    return joined(Kind.SYMBOL, parts);
  }

  private static Text joined(Kind kind, Object[] parts) {
    List<Token> tokens = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Text text) {
        tokens.addAll(text.tokens);
      } else if (!part.toString().isEmpty()) {
        tokens.add(new Token(kind, part.toString()));
      }
    }
    return new Text(tokens);
  }

  public static Text keyword(String word) {
    return joined(Kind.KEYWORD, new Object[] {word});
  }

  public static Text name(CharSequence name) {
    return joined(Kind.NAME, new Object[] {name});
  }

  public static Text code(String code) {
    return joined(Kind.CODE, new Object[] {code});
  }

  /** Makes a variable; one that spells a Greek letter becomes that letter. */
  public static Text variable(CharSequence name) {
    int greek = name.isEmpty() ? -1 : GREEK.indexOf(name.toString());
    return joined(Kind.VARIABLE, new Object[] {greek < 0 ? name : Character.toString('α' + greek)});
  }

  /** Returns the name of a small Greek letter, or nothing for any other character. */
  public static Optional<String> greekName(int letter) {
    return letter < 'α' || letter > 'ω'
        ? Optional.empty()
        : Optional.of(GREEK.get(letter - 'α')).filter(name -> !name.isEmpty());
  }

  public static Text join(Text separator, List<Text> parts) {
    List<Token> tokens = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      tokens.addAll(i == 0 ? List.of() : separator.tokens);
      tokens.addAll(parts.get(i).tokens);
    }
    return new Text(tokens);
  }

  /** Returns "a, b and c". */
  public static Text series(List<Text> parts) {
    int last = parts.size() - 1;
    return last < 1
        ? join(EMPTY, parts)
        : of(join(of(", "), parts.subList(0, last)), " and ", parts.get(last));
  }

  /** Returns this, applied to the arguments. */
  public Text applied(List<Text> arguments) {
    return math(this, "(", join(math(", "), arguments), ")");
  }

  /** Returns this as a group of the given kind. */
  public Text as(Kind group) {
    return of(new Text(List.of(new Token(group, ""))), this, new Text(List.of(Token.END)));
  }

  public Text sub(Text index) {
    return of(this, index.as(Kind.SUBSCRIPT));
  }

  public Text sup(Text exponent) {
    return of(this, exponent.as(Kind.SUPERSCRIPT));
  }

  /** Returns it on one line, with ^ for a power and a slash for a quotient. */
  public String plain() {
    StringBuilder plain = new StringBuilder();
    Deque<Integer> starts = new ArrayDeque<>();
    for (Token token : tokens) {
      if (token.kind().opens()) {
        plain.append(
            token.kind() == Kind.SUPERSCRIPT ? "^" : token.kind() == Kind.DENOMINATOR ? "/" : "");
        starts.push(token.kind() == Kind.MARK ? -1 : plain.length());
      } else if (token.kind() == Kind.END && !starts.isEmpty()) {
        int start = starts.pop();
        if (start >= 0 && plain.indexOf(" ", start) >= 0) {
          plain.insert(start, '(').append(')');
        }
      }
      plain.append(token.text());
    }
    return plain.toString();
  }
}
