package dev.hopcheck.processor.report;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.processor.Compiled;
import dev.hopcheck.processor.checking.Nonces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the pages say. */
class PagesTest {
  private static Document page(String proof) throws IOException {
    return Desk.samples().page("demo.Proofs$" + proof);
  }

  private static String statusLine(Document page, String heading) {
    return page.expectFirst(".known dt:containsOwn(" + heading + ") + dd").text();
  }

  @Test
  void theIndexHasEachVerdictAndBound() throws IOException {
    Document index = Desk.samples().page("index");
    assertThat(index.select("header .badge").eachText())
        .containsExactly("5 proved", "1 checked", "3 failed");
    assertThat(index.select("tr:contains(Stepwise) td").eachText())
        .containsExactly(
            "Proofs.Stepwise", "proved", "AdvTape(generator)(A) ≤ q ⋅ AdvPRG(generator)(B)");
    assertThat(index.expectFirst("tr:contains(Reused)").text())
        .contains("hop 2 of Reused does not hold");
  }

  @Test
  void theTheoremIsStatedInItsParameters() throws IOException {
    Document page = page("Stepwise");
    assertThat(page.expectFirst(".comment").text()).isEqualTo("One bit at a time becomes uniform.");
    assertThat(page.expectFirst(".statement p").text())
        .isEqualTo(
            "Theorem. Let generator be any scheme of type Generator and q be a positive integer below 230. For every adversary A that asks at most q queries and fills no table with 231 entries, there is an adversary B such that");
    assertThat(page.expectFirst(".facts").text()).contains("PRG(generator) used q times");
    assertThat(page.expectFirst(".facts").text())
        .contains("B runs A through Proofs.SwitchAt(generator, i) (hop 2.1)");
    assertThat(page.expectFirst(".facts").text())
        .contains("B runs A once, asks at most 1 query to");
    assertThat(statusLine(page, "Proved"))
        .contains("all values of the parameters: hops 1, 2.2 and 3");
    assertThat(statusLine(page, "Left to the reader")).contains("running time of Proofs.SwitchAt");
  }

  @Test
  void realParametersGiveNumbersAndAPlot() throws IOException {
    Document page = Desk.samples().page("demo.Bounds$Birthday");
    assertThat(page.expectFirst(".statement p").text())
        .endsWith(
            "below 230 and q be a positive integer. For every adversary A that asks at most q queries,");
    assertThat(page.expectFirst(".numbers").text()).contains("The error term is just under 2−33.");
    assertThat(page.expectFirst(".numbers").text()).contains("largest q that meets it is 92,682.");
    assertThat(page.select(".numbers svg polyline")).hasSize(2);
    assertThat(page.select("script")).isEmpty();
  }

  @Test
  void theBoundsOfSingleMethodsAreTypeset(@TempDir Path folder) throws IOException {
    String source =
        """
        import static demo.DemoGames.*;
        final class Demo {
          interface Kem { int hash(); void decaps(); }
          @Oracle record Fixed(int n) implements Kem { public int hash() { return n; } public void decaps() {} }
          @GameHop record Goal(int h, int d) {
            Proof<Kem> proof() {
              return Proof.of(Claim.of(fixed(0), fixed(2)).upTo("hash", h).upTo("decaps", d))
                  .assuming(Claim.of(fixed(0), fixed(1)).upTo("hash", h).upTo(h + d)).hop(fixed(1))
                  .assuming(Claim.of(fixed(1), fixed(2)).upTo("decaps", d)).qed();
            }
          }
        }
        """;
    assertThat(Compiled.snippet(source, "-Ahopcheck.reports=" + folder).errors()).isEmpty();
    Document page = Jsoup.parse(folder.resolve("demo.Demo$Goal.html"));
    String statement = page.expectFirst(".statement").text();
    assertThat(statement)
        .contains("that asks at most d queries to decaps and h to hash and fills no table");
    assertThat(statement).contains("Advd + h, hash: hKem(0)");
    assertThat(statement).contains("Advdecaps: dKem(1)");
    assertThat(page.expectFirst(".facts").text())
        .contains("Kem(0) up to d + h queries in all and h to hash");
  }

  @Test
  void aTheoremWithNoParametersStatesTheProversLimit(@TempDir Path folder) throws IOException {
    String source =
        """
        import static demo.DemoGames.*;
        final class Demo {
          interface Alarm { boolean ask(); }
          @Oracle record Quiet() implements Alarm { public boolean ask() { return false; } }
          @Oracle static final class Growing implements Alarm {
            private final java.util.List<Integer> all = new java.util.ArrayList<>();
            public boolean ask() { all.add(0); return all.size() < 0; }
          }
          @GameHop record Goal() {
            Proof<Alarm> proof() { return Proof.of(Claim.of(growing(), quiet())).qed(); }
          }
        }
        """;
    assertThat(
            Compiled.snippet(source, "-Ahopcheck.reports=" + folder, "-Ahopcheck.maxWork=100000")
                .errors())
        .isEmpty();
    assertThat(Jsoup.parse(folder.resolve("demo.Demo$Goal.html")).expectFirst(".statement").text())
        .contains("that fills no table with 231 entries");
  }

  @Test
  void aBoundForAllSizesIsNotSetAgainstTheGamesOfOne(@TempDir Path folder) throws IOException {
    String proof =
        "Proof.of(fresh(Math.min(kappa, q)).upTo(q)).hopWithin(never(), Bound.birthday(q, Domain.bits(Math.min(kappa, q)))).qed();";
    assertThat(
            Compiled.snippet(
                    "import static demo.DemoGames.*; final class Demo {" + Nonces.with(proof) + "}",
                    "-Ahopcheck.reports=" + folder)
                .errors())
        .isEmpty();
    String statement =
        Jsoup.parse(folder.resolve("demo.Demo$Goal.html")).expectFirst(".statement").text();
    assertThat(statement)
        .contains(
            "that keeps to the claim's query bound and fills no table with 231 entries, AdvNonce(A) ≤");
    assertThat(statement)
        .contains("written out at one instance, κ = 1, q = 1, where those two are");
  }

  @Test
  void theChainFoldsAHybridIntoOneStep() throws IOException {
    Element chain = page("Stepwise").expectFirst("svg.chain");
    assertThat(chain.select(".frame")).hasSize(1);
    assertThat(chain.select("text:has(.number)").eachText())
        .containsExactly(
            "1 equivalence · proved",
            "2 hybrid, 0 ≤ i < q",
            "2.1 assumption · assumed",
            "2.2 equivalence · proved",
            "3 equivalence · proved");
    assertThat(chain.select(".node").text()).contains("SwitchAt(generator, i + 1)");
  }

  @Test
  void anAssumptionShowsItsReductionOnceAndGamesFromAJarSideBySide() throws IOException {
    Element hop = page("Stepwise").getElementById("hop-2.1");
    assertThat(hop.select("> .pair .both .row").eachText())
        .containsAtLeast("asked ← 0", "if turn = index then", "return inner.toss()")
        .inOrder();
    assertThat(hop.select("> .pair .left .changed").eachText())
        .containsExactly("return generator.stretch(uniform({false, true}))");
    assertThat(hop.select("> .pair .right .changed").eachText())
        .containsExactly("r ←$ {false, true}", "return r");
    assertThat(hop.select("> .pair .left em").text()).isEqualTo("Stretches a fresh seed.");
    assertThat(hop.select(".java .left").text())
        .contains("return generator.stretch(Sample.bit());");
  }

  @Test
  void whereOnlyAnArgumentDiffersThatIsMarked() throws IOException {
    Element hop = page("Stepwise").getElementById("hop-2.2");
    assertThat(hop.select("> .pair figcaption mark").eachText()).containsExactly("+ 1");
    assertThat(hop.select("> .pair:has(figcaption:contains(SwitchAt)) .changed")).isEmpty();
  }

  @Test
  void theAbstractionIsShownAsGivenAndAsInferred() throws IOException {
    Element given = page("Keeping").expectFirst(".witness");
    assertThat(given.select("pre").text())
        .isEqualTo("Abstraction.forward(s -> new KeptState(s.first()))");
    assertThat(given.select(".cases li").eachText()).contains("right.key = left.first");
    assertThat(page("Stepwise").getElementById("hop-2.2").select(".cases").text())
        .contains("left.asked = queries ∧ right.asked = queries");
  }

  @Test
  void aLemmaLinksToItsPageOrIsToldInPlace() throws IOException {
    Document page = page("Composed");
    assertThat(page.select("svg a:has(.lemma)").eachAttr("href"))
        .containsExactly("#lemmas", "demo.Proofs%24Keeping.html")
        .inOrder();
    assertThat(page.select("#lemmas + dl dd").first().text())
        .contains("The sum of two uniform strings is uniform.");
  }

  @Test
  void whatIsOnlyCheckedIsNowhereCalledProved() throws IOException {
    Document page = page("OnlySmall");
    assertThat(page.expectFirst(".statement b").text()).isEqualTo("Claim");
    assertThat(page.select(".known li").eachText())
        .isEqualTo(IntStream.rangeClosed(1, 10).mapToObj(size -> "κ = " + size).toList());
    assertThat(page.getElementById("hop-1").text()).contains("not proved: the prover stopped");
    for (String text :
        List.of(
            page.text(), Files.readString(Desk.samples().report("demo.Proofs$OnlySmall.tex")))) {
      assertThat(text.replace("not proved", "").toLowerCase(Locale.ROOT)).doesNotContain("proved");
    }
  }

  @Test
  void aFailedHopHasItsAttackAsATableAndAsBars() throws IOException {
    Document page = page("Reused");
    assertThat(page.expectFirst(".statement p").text()).startsWith("Claim (not established");
    assertThat(page.select(".hop h2 .badge").eachText())
        .containsExactly("proved", "failed")
        .inOrder();
    Element attack = page.expectFirst("#hop-2 .attack");
    assertThat(attack.text())
        .contains(
            "It fails at kappa = 1. A list of 2 queries tells the games apart, with advantage 1/2.");
    assertThat(attack.select("tr").eachText().subList(1, 5))
        .containsExactly(
            "1 next() 0 0 1 1",
            "2 next() 0 1 0 1",
            "Probability in G1 1/4 1/4 1/4 1/4",
            "Probability in G2 1/2 0 0 1/2")
        .inOrder();
    assertThat(attack.select("rect.left").eachAttr("width"))
        .containsExactly("110", "110", "110", "110");
    assertThat(attack.select("rect.right").eachAttr("width"))
        .containsExactly("220", "0", "0", "220")
        .inOrder();
  }

  @Test
  void anErrorTermJoinsTheBoundAsAFraction() throws IOException {
    Document page = Desk.samples().page("demo.Bounds$Birthday");
    assertThat(page.select(".bound .fraction > span").eachText())
        .containsExactly("q ⋅ (q − 1)", "2κ + 1")
        .inOrder();
    assertThat(page.select(".bound .fraction sup").text()).isEqualTo("κ + 1");
    assertThat(page.expectFirst(".statement p:last-child").text())
        .matches("The author states the bound .*, which follows.");
    assertThat(page.expectFirst("svg .edge").text())
        .isEqualTo("1 error term · proved (q · (q − 1))/(2^(κ + 1))");
    assertThat(page.getElementById("hop-1").text())
        .contains(
            "no adversary with at most q queries tells the games apart with an advantage above");
  }

  @Test
  void aHopUntilBadShowsTheReductionThatWatches() throws IOException {
    Document page = Desk.samples().page("demo.Bounds$UntilBad");
    assertThat(page.select(".bound sub").text()).isEqualTo("2");
    assertThat(page.expectFirst(".facts").text())
        .contains("through Bounds.Alarm (hop 1, where its answer is its flag)");
    assertThat(page.select("#hop-1 > h3 + .pair .both .row").eachText())
        .contains("bad ← inner.opens(key)");
    assertThat(statusLine(page, "Left to the reader")).contains("running time of Bounds.Alarm");
  }

  @Test
  void anAdaptiveAdversaryIsATree() throws IOException {
    Element attack = Desk.samples().page("demo.Bounds$Peeking").expectFirst(".attack");
    assertThat(attack.text()).contains("has advantage 1, and the hop allows only 3/4");
    assertThat(attack.select("tbody tr").eachText())
        .containsAtLeast(
            "hint() → \"</td>&1\"", "guess(1) → true G0 1/3 0 (3)", "guess(1) → false G1 0 1/3 (4)")
        .inOrder();
    assertThat(attack.select("rect.left").eachAttr("width"))
        .containsExactly("220", "0", "220", "0", "220", "0");
  }

  @Test
  void aUsersTextStaysText() throws IOException {
    for (String name : List.of("index", "demo.Hostile")) {
      assertThat(Desk.samples().page(name).select("script, img, [onerror], body style")).isEmpty();
    }
    Document page = Desk.samples().page("demo.Hostile");
    String text = "</script><img src=x onerror=alert(2)>\"' \\input{x} }]$&#^^5c_~%--";
    assertThat(page.expectFirst(".comment").text())
        .isEqualTo("</style></title><script>alert(1)</script> \\input{x} }$ % {{name}} <<name>>");
    assertThat(page.expectFirst(".bound").text()).contains(text);
    assertThat(page.expectFirst(".bound").text()).contains("[U+202E][U+0000]");
    assertThat(page.expectFirst(".attack table").text())
        .contains("</script><img src=x onerror=alert(2)>");
    assertThat(page.expectFirst("svg.chain").text()).contains("</script><img");
    assertThat(page.expectFirst(".java").text())
        .contains("// </code></pre><script>alert(4)</script>");
    assertThat(
            Desk.samples()
                .json("demo.Hostile.json")
                .getAsJsonArray("bound")
                .get(0)
                .getAsJsonObject()
                .get("assumption")
                .getAsString())
        .startsWith(text);
  }

  @Test
  void aReductionThatIsNotPolynomialStandsOut(@TempDir Path folder) throws IOException {
    Desk desk = new Desk(folder);
    String output =
        desk.compile(
            desk.source(
                "Slow",
                """
                @GameHop(sizes = "kappa = 1, n = 1", seeds = 1, acceptChecked = true)
                record Slow<X>(Domain<X> values, int n) {
                  interface Coin { boolean flip(); }
                  @Oracle record Fixed(boolean side) implements Coin { public boolean flip() { return side; } }
                  @Reduction record Work(int n, Coin inner) implements Coin {
                    public boolean flip() { for (int i = 0; i < Math.pow(2, n); i++) {} return inner.flip(); }
                  }
                  Proof<Coin> proof() {
                    var yes = SlowGames.fixed(true);
                    var no = SlowGames.fixed(false);
                    return Proof.of(Claim.of(SlowGames.work(n, yes), SlowGames.work(n, no))).assuming(Claim.of(yes, no)).qed();
                  }
                }"""));
    assertThat(output).contains("[hopcheck:not-polynomial]");
    Document page = desk.page("Slow");
    assertThat(page.select("h1 .badge").eachText()).containsExactly("checked", "not polynomial");
    assertThat(page.expectFirst("#theorem > .warning").text()).contains("(Work, line 7)");
    assertThat(statusLine(page, "Left to the reader")).startsWith("A reduction is not polynomial");
    assertThat(desk.page("index").select(".badge.warning").eachText())
        .containsExactly("1 not polynomial", "not polynomial");
    assertThat(Files.readString(desk.report("Slow.tex"))).contains("Warning:");
    assertThat(Desk.samples().page("index").select(".warning")).isEmpty();

    assertThat(page.expectFirst(".known li").text()).startsWith("types of size 2, ");
    assertThat(page.text()).doesNotContain("κ");
    assertThat(page.text())
        .contains("at Slow.Work, line 7: the prover has no model of floating point");
  }
}
