package dev.hopcheck.processor.report;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the folder of reports follows the sources from one compilation to the next. */
class FolderTest {
  private Desk desk;
  private Path games;
  private Path holds;
  private Path differs;

  @BeforeEach
  void write(@TempDir Path folder) throws IOException {
    desk = new Desk(folder);
    games = games("Says nothing.");
    holds =
        desk.source(
            "Holds", "@GameHop(from = Games.Zero.class, to = Games.Zero.class) class Holds {}");
    differs =
        desk.source(
            "Differs", "@GameHop(from = Games.Zero.class, to = Games.One.class) class Differs {}");
  }

  private Path games(String comment) throws IOException {
    return desk.source(
        "Games",
        """
        class Games {
          interface Q { int ask(); }
          /** %s */ @Oracle record Zero() implements Q { public int ask() { return 0; } }
          @Oracle record One() implements Q { public int ask() { return 1; } }
        }"""
            .formatted(comment));
  }

  private List<String> listed() throws IOException {
    return desk.page("index").select(".proofs a").eachText();
  }

  @Test
  void theIndexAndTheLogKeepWhatIsNotRecompiledAndLoseWhatIsDeleted() throws IOException {
    assertThat(desk.compile(games, holds)).contains("Holds proved");
    assertThat(desk.compile(differs)).doesNotContain("Holds");
    assertThat(listed()).containsExactly("Differs", "Holds").inOrder();
    assertThat(desk.compile(holds)).doesNotContain("Differs");
    assertThat(listed()).containsExactly("Differs", "Holds");
    assertThat(desk.findings()).hasSize(1);

    Files.delete(differs);
    assertThat(desk.compile(desk.source("Unrelated", "class Unrelated {}")))
        .doesNotContain("Holds");
    assertThat(listed()).containsExactly("Holds");
    assertThat(desk.findings()).isEmpty();
    assertThat(desk.reports())
        .containsExactly("Holds.html", "Holds.json", "Holds.tex", "hopcheck.sarif", "index.html");
  }

  @Test
  void aPageIsRewrittenOnlyIfItChanges() throws IOException {
    assertThat(desk.compile(games, holds)).contains("proved");
    List<Path> files =
        Stream.of("Holds.html", "Holds.tex", "hopcheck.sarif", "index.html")
            .map(desk::report)
            .toList();
    for (Path file : files) {
      Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    }
    assertThat(desk.compile(games, holds)).contains("proved");
    assertThat(files.stream().filter(file -> file.toFile().lastModified() > 0).toList()).isEmpty();

    assertThat(desk.compile(games("Says zero."))).doesNotContain("error");
    assertThat(files.stream().filter(file -> file.toFile().lastModified() > 0).toList())
        .containsExactly(desk.report("Holds.html"));
    assertThat(desk.page("Holds").text()).contains("Says zero.");
  }

  @Test
  void aPageFollowsItsResultAndComesBackIfItIsDeleted() throws IOException {
    assertThat(desk.compile(games, holds)).contains("proved");
    Files.delete(desk.report("Holds.tex"));
    assertThat(desk.compile(differs)).contains("advantage");
    assertThat(Files.readString(desk.report("Holds.tex"))).contains("\\hopcheckTheorem{Holds}");

    assertThat(
            desk.compile(
                desk.source(
                    "Holds",
                    "@GameHop(from = Games.Zero.class, to = Games.One.class) class Holds {}")))
        .contains("advantage");
    assertThat(desk.page("Holds").title()).isEqualTo("Holds: failed");
    assertThat(Files.readString(desk.report("Holds.tex")))
        .doesNotContain("\\hopcheckTheorem{Holds}");
  }

  @Test
  void filesThatAreNotOursAreLeftAlone() throws IOException {
    List<Path> others = new ArrayList<>();
    for (String name : List.of("notes.html", "paper.tex", "Broken.json", "index.html")) {
      others.add(desk.write("reports/" + name, "{\"format\": 1, \"proof\": \"Broken\"}"));
    }
    assertThat(desk.compile(games, holds)).contains("index.html is not Hopcheck's");
    for (Path file : others) {
      assertThat(Files.readString(file)).startsWith("{\"format\"");
    }
  }

  @Test
  void aCopyUnderAnotherNameOutlivesItsProof() throws IOException {
    assertThat(desk.compile(games, holds)).contains("proved");
    for (String ending : List.of(".tex", ".html", ".json")) {
      Files.copy(desk.report("Holds" + ending), desk.report("theorem1" + ending));
    }
    desk.write("reports/older.tex", "% Written by Hopcheck. Copied from release 0.1.0.");
    Path listing = desk.root().resolve("out/Copy.hopcheck");
    Files.copy(listing.resolveSibling("Holds.hopcheck"), listing);

    Files.delete(holds);
    assertThat(desk.compile(games)).doesNotContain("error");
    assertThat(desk.reports())
        .containsExactly("older.tex", "theorem1.html", "theorem1.json", "theorem1.tex");
    assertThat(Files.exists(listing)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Holds.json", "Holds.tex", "Holds.html", "hopcheck.sarif"})
  void aFileWithTheNameOfAReportIsNeitherReplacedNorDeleted(String name) throws IOException {
    assertThat(desk.compile(games, holds)).contains("proved");
    String mine = "{\"about\": \"Written by Hopcheck as Other.tex\"}";
    Path file = desk.write("reports/" + name, mine);
    assertThat(desk.compile(games, holds)).contains(name + " is not Hopcheck's");
    Files.delete(holds);
    assertThat(desk.compile(games)).doesNotContain("error");
    assertThat(Files.readString(file)).isEqualTo(mine);
  }

  @Test
  void pagesGoWithTheirProofAfterAKilledBuildAndFromTheFirstRelease() throws IOException {
    assertThat(desk.compile(games, holds, differs)).contains("Holds proved");
    Files.delete(desk.report("Holds.json"));
    desk.write("reports/Differs.tex", "% Written by Hopcheck. It does not say its name.");
    Files.delete(holds);
    Files.delete(differs);
    assertThat(desk.compile(games)).doesNotContain("error");
    assertThat(desk.reports()).isEmpty();
  }

  /** As with the games in Maven's main sources, and the proof in its tests. */
  @Test
  void aPageGetsNoTextThatItsProofWasNotCheckedAgainst() throws IOException {
    List<String> tests =
        List.of("-d", desk.path("tests"), "-Ahopcheck.reports=" + desk.path("reports"));
    assertThat(desk.compile(games)).isEmpty();
    assertThat(desk.compile(List.of(holds), tests)).contains("Holds proved");
    String page = Files.readString(desk.report("Holds.html"));
    String paper = Files.readString(desk.report("Holds.tex"));

    Files.writeString(games, Files.readString(games).replace("return 0", "return 4711"));
    assertThat(desk.compile(games)).isEmpty();
    assertThat(Files.readString(desk.report("Holds.html"))).isEqualTo(page);
    assertThat(Files.readString(desk.report("Holds.tex"))).isEqualTo(paper);

    Files.delete(desk.report("Holds.tex"));
    assertThat(desk.compile(games)).isEmpty();
    assertThat(Files.readString(desk.report("Holds.html"))).isEqualTo(page);
    assertThat(Files.readString(desk.report("Holds.tex"))).doesNotContain("4711");

    assertThat(desk.compile(List.of(holds), tests)).contains("Holds proved");
    assertThat(desk.page("Holds").text()).contains("return 4711");
    assertThat(Files.readString(desk.report("Holds.tex"))).contains("4711");
  }

  @Test
  void theLogHasAnErrorWhereRequireProvedFailsTheBuild() throws IOException {
    Path content =
        desk.source(
            "Content",
            """
            @GameHop(acceptChecked = true) record Content(int n) {
              @Oracle record Nil(int n) implements Games.Q { public int ask() { return n - n; } }
              Proof<Games.Q> proof() {
                return Proof.of(Claim.of(ContentGames.nil(n), GamesGames.zero())).qed();
              }
            }""");
    List<String> options = new ArrayList<>(desk.usual());
    options.add("-Ahopcheck.prover=false");
    assertThat(desk.compile(List.of(games, content), options)).contains("Content checked");
    assertThat(desk.findings().get(0).get("level").getAsString()).isEqualTo("note");

    options.add("-Ahopcheck.requireProved=true");
    assertThat(desk.compile(List.of(games, content), options))
        .contains("error: [hopcheck:only-checked]");
    assertThat(desk.findings().get(0).get("level").getAsString()).isEqualTo("error");

    // Another compilation, without the option, writes the log anew.
    assertThat(
            desk.compile(
                List.of(holds),
                List.of("-d", desk.path("tests"), "-Ahopcheck.reports=" + desk.path("reports"))))
        .contains("Holds proved");
    assertThat(desk.findings().get(0).get("level").getAsString()).isEqualTo("error");
  }

  @Test
  void theListingOfAGameThatIsGoneGoesToo() throws IOException {
    assertThat(
            desk.compile(
                games,
                desk.source(
                    "Extra",
                    "@Oracle record Extra() implements Games.Q { public int ask() { return 2; } }")))
        .isEmpty();
    Path listing = desk.root().resolve("out/Extra.hopcheck");
    assertThat(Files.exists(listing)).isTrue();
    Files.delete(desk.root().resolve("out/Extra.class"));
    assertThat(desk.compile(games)).isEmpty();
    assertThat(Files.exists(listing)).isFalse();
  }

  @Test
  void aProofMayBeNamedIndex() throws IOException {
    assertThat(
            desk.compile(
                games,
                desk.source(
                    "index",
                    "@GameHop(from = Games.Zero.class, to = Games.Zero.class) class index {}")))
        .contains("proved");
    assertThat(desk.page("index").select(".proofs a").eachAttr("href"))
        .containsExactly("index-proof.html");
    assertThat(desk.page("index-proof").title()).isEqualTo("index: proved");
  }

  @ParameterizedTest
  @CsvSource({
    "target/classes, target/hopcheck",
    "target/test-classes, target/hopcheck",
    "build/classes/java/main, build/reports/hopcheck",
    "classes, classes/hopcheck"
  })
  void withNoOptionTheBuildSaysWhereTheyAre(String classes, String folder) throws IOException {
    String index = desk.path(folder + "/index.html");
    assertThat(desk.compile(List.of(games, holds), List.of("-d", desk.path(classes))))
        .contains("hopcheck: the reports are in " + index);
    assertThat(Files.readString(Path.of(index))).contains("Holds.html");
  }

  @ParameterizedTest
  @CsvSource({
    "'\"format\": 1', '\"format\": 2'",
    "'\"checksum\": ', '\"checksum\": 1'",
    "pseudocode, other",
    "'{', '['"
  })
  void aListingThatDoesNotFitItsClassIsNotShown(String part, String replacement)
      throws IOException {
    assertThat(desk.compile(games)).isEmpty();
    Path listing = desk.root().resolve("out/Games$One.hopcheck");
    Files.writeString(listing, Files.readString(listing).replace(part, replacement));
    assertThat(desk.compile(differs)).contains("advantage 1");
    assertThat(desk.page("Differs").select(".hop > .pair .left .row").eachText())
        .containsExactly("ask()", "return 0");
    assertThat(desk.page("Differs").select(".hop > .pair .right .row").eachText())
        .containsExactly("Its text was not stored beside its class.");
  }
}
