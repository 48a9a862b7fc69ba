package dev.hopcheck.processor.report.page;

import dev.hopcheck.processor.report.page.text.Text;
import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;

/** Spells Greek letters for LaTeX's math mode, the only one that has them without a package. */
final class GreekLetters {
  /** TeX has no command for a letter that looks like a Latin one. */
  private static final String LOOK_ALIKES = "ΑΒΕΖΗΙΚΜΝΟΡΤΧ";

  private static final String LATIN = "ABEZHIKMNOPTX";
  private static final Map<Character, String> VARIANTS =
      Map.of('ο', "o", 'ς', "\\varsigma", 'ϑ', "\\vartheta", 'ϖ', "\\varpi", 'ϱ', "\\varrho");
  private static final Map<Character, String> ACCENTS =
      Map.of(
          '\u0300', "grave", '\u0301', "acute", '\u0304', "bar", '\u0306', "breve", '\u0308',
          "ddot", '\u0342', "tilde");

  private GreekLetters() {}

  /** Returns nothing for any other character, or for a letter with a mark that TeX lacks. */
  static Optional<String> of(int letter) {
    String whole = Character.toString(letter);
    if (VARIANTS.containsKey(whole.charAt(0))) {
      return plain(whole.charAt(0));
    }
    // This also takes the micro sign and the mathematical alphabets to plain letters.
    String parts = Normalizer.normalize(whole, Normalizer.Form.NFKD);
    Optional<String> spelled = plain(parts.charAt(0));
    for (char mark : parts.substring(1).toCharArray()) {
      String accent = ACCENTS.get(mark);
      spelled =
          accent == null ? Optional.empty() : spelled.map(one -> "\\" + accent + "{" + one + "}");
    }
    return spelled;
  }

  private static Optional<String> plain(char letter) {
    int latin = LOOK_ALIKES.indexOf(letter);
    if (latin >= 0) {
      return Optional.of("\\mathrm{" + LATIN.charAt(latin) + "}");
    }
    if (letter >= 'Α' && letter <= 'Ω') {
      return Text.greekName(Character.toLowerCase(letter))
          .map(name -> "\\" + Character.toUpperCase(name.charAt(0)) + name.substring(1));
    }
    return Text.greekName(letter)
        .map(name -> "\\" + name)
        .or(() -> Optional.ofNullable(VARIANTS.get(letter)));
  }
}
