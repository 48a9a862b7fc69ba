package dev.hopcheck.processor.report;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.hopcheck.processor.report.page.listing.Listings;
import dev.hopcheck.processor.report.page.text.Notation;
import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.result.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * How Java reads as pseudocode. Scripts are written with ^ and _ here, and lines end with a
 * semicolon.
 */
class PseudocodeTest {
  private static final String CASES =
      """
      int x = Sample.below(n); => x ←_($) ℤ_(n)
      int r = 0; return Sample.bits(n); => r ← 0; r′ ←_($) {0,1}^(n); return r′
      a = Sample.outside(Domain.bits(n), seen); => a ←_($) {0,1}^(n) ∖ seen
      return a.xor(b).concat(a.slice(0, n - 1)); => return (a ⊕ b) ‖ a[0:n − 1]
      return a.xor(b.concat(a)).bit(0); => return (a ⊕ (b ‖ a))[0]
      return n - (n - 1) - n * (n + 1); => return n − (n − 1) − n · (n + 1)
      return (n + 1) % 3 + n / 2 * 2; => return ((n + 1) mod 3) + (n / 2) · 2
      return n ^ 1 & n | 2; => return (n ⊕ (1 & n)) ∣ 2
      return !(n > 0 && n < 2) || n == 5 && n != 6; => return ¬(n > 0 ∧ n < 2) ∨ (n = 5 ∧ n ≠ 6)
      return g.times(g).pow(e.plus(e)); => return (g · g)^(e + e)
      return g.pow(e).pow(e); => return (g^(e))^(e)
      seen.add(a); table.put(a, b); => seen ← seen ∪ {a}; table[a] ← b
      boolean bad = n > 0; bad |= a.equals(b); => bad ← n > 0; bad ← bad ∨ a = b
      return seen.add(a); => return seen.add(a)
      return table.containsKey(a) ? Optional.of(table.get(a)) : Optional.empty(); => if a ∈ dom(table) then; return table[a]; return ⊥
      this.n = n + 1; this.count -= n - 1; count++; => this.n ← n + 1; count ← count − (n − 1); count ← count + 1
      int[] c = {0}; c[count++] += 1; => c ← {0}; c[count++] += 1
      if (n > 0) { if (n > 1) n = 0; } else n = 1; => if n > 0 then; if n > 1 then n ← 0; else n ← 1
      for (int i = 0; i < n; i++) n--; for (Bits s : seen) a = s; => for i ← 0; i < n; i ← i + 1 do; n ← n − 1; for s ∈ seen do a ← s
      return new Pair<>(new Own(n).xor(1), new Own(n).value()); => return (Own(n).xor(1), Own(n).value)
      return Bits.zeros(0).concat(Bits.zeros(n)); => return ε ‖ 0^(n)
      return (byte) n + 1; => return ((byte) n) + 1
      switch (n) { case 1: n = 2; } => switch (n) { case 1: n = 2; }
      """;

  private static List<String> shown;

  static Stream<Arguments> cases() {
    List<String> lines = CASES.lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(
            i ->
                Arguments.of(
                    lines.get(i).split(" => ", 2)[0], lines.get(i).split(" => ", 2)[1], i));
  }

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    String methods =
        cases()
            .map(Arguments::get)
            .map(
                one ->
                    "Object case%s(int n, Bits a, Bits b, Group.Element g, Residue e) {%n%s%n%s}"
                        .formatted(
                            one[2],
                            one[0],
                            one[0].toString().contains("return") ? "" : "return null;"))
            .collect(joining("\n"));
    Desk desk = new Desk(folder);
    String source =
        """
        interface Q { int ask(); }
        record Own(int value) { int xor(int other) { return other; } }
        @Oracle class All implements Q {
          int n, count; Set<Bits> seen; Map<Bits, Bits> table;
          public int ask() { return 0; }
          %s
        }""";
    assertThat(desk.compile(desk.source("All", source.formatted(methods)))).isEmpty();
    Listings.Stored stored =
        Json.read(Files.readAllBytes(folder.resolve("out/All.hopcheck")), Listings.Stored.class)
            .orElseThrow();
    String all =
        stored.listing().pseudocode().stream()
            .map(line -> line.depth() == 0 ? "\n" : spelled(line.text()) + "; ")
            .collect(joining());
    shown = all.lines().skip(3).map(body -> body.replaceFirst("; (return null; )?$", "")).toList();
  }

  static String spelled(Text text) {
    return text.tokens().stream()
        .map(
            token ->
                switch (token.kind()) {
                  case SUPERSCRIPT -> "^(";
                  case SUBSCRIPT -> "_(";
                  case NUMERATOR -> "frac(";
                  case DENOMINATOR -> "(";
                  case END -> ")";
                  default -> token.text();
                })
        .collect(joining());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void javaKeepsItsMeaning(String java, String pseudocode, int index) {
    assertWithMessage(java).that(shown.get(index)).isEqualTo(pseudocode);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "q * (q - 1) / 2^(kappa + 1); frac(q · (q − 1))(2^(κ + 1))",
        "1/4 + (q + 1) / |group| - q^2; frac(1)(4) + frac(q + 1)(|group|) − q^(2)",
        "a / b * c; frac(a)(b) · c",
        "q / (2 * n); frac(q)(2 · n)",
        "left.key != f(x, y) xor z; left.key ≠ f(x, y) ⊕ z",
        ")( /; )( /"
      })
  void formulasAreTypeset(String formula, String expected) {
    assertThat(spelled(Notation.formula(formula))).isEqualTo(expected);
  }
}
