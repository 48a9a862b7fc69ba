package dev.hopcheck.processor.build;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Version;
import dev.hopcheck.processor.HopcheckProcessor;
import dev.hopcheck.processor.files.Disk;
import dev.hopcheck.processor.load.ClassBytes;
import dev.hopcheck.processor.report.result.Json;
import dev.hopcheck.processor.report.result.ProofResult;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole compilations into one folder. A check rewrites its cache file, and a hit does not. */
class CacheTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(0);
  private static final String PROOF =
      """
      interface Die { int roll(); }
      @Oracle record Plain(int n) implements Die { public int roll() { return Sample.below(3); } }
      @Oracle record Other(int n) implements Die {
        public int roll() { return Sample.below(Near.faces() + ("" + n).length() * 0); }
      }
      @GameHop record Same(int n) {
        Proof<Die> proof() {
          return Proof.of(Claim.of(PlainGames.plain(n), OtherGames.other(n))).qed();
        }
      }
      @GameHop record Twin() {
        Proof<Die> proof() {
          return Proof.of(Claim.of(PlainGames.plain(1), PlainGames.plain(2))).qed();
        }
      }
      """;

  @TempDir private Path root;
  private String first;

  @BeforeEach
  void compileOnce() throws IOException {
    library(3);
    write("Proofs", PROOF);
    write("Near", "class Near { static int faces() { return Far.faces(); } }");
    write("Unrelated", "class Unrelated {}");
    first = compile();
    assertThat(first).contains("Same checked on 10 instances");
    assertThat(first).contains("warning: [hopcheck:");
    assertThat(checked()).containsExactly("Same", "Twin");
  }

  @Test
  void aSecondBuildChecksNothingAndSaysAndWritesTheSame() throws IOException {
    Map<Path, String> reports = takeReports();
    write("Unrelated", "class Unrelated { int changed; }");
    assertThat(compile()).isEqualTo(first);
    assertThat(checked()).isEmpty();
    assertThat(takeReports()).isEqualTo(reports);
  }

  @Test
  void aPageIsMadeAgainOnlyIfItWouldDiffer() throws IOException {
    Path page = root.resolve("reports/Twin.html");
    Path stamp = file("Twin").resolveSibling("Twin.pages");
    String before = Files.readString(page);
    Files.setLastModifiedTime(stamp, LONG_AGO);
    compile();
    assertThat(Files.getLastModifiedTime(stamp)).isEqualTo(LONG_AGO);

    Files.writeString(page, before.substring(0, before.length() / 2));
    compile();
    assertThat(Files.readString(page)).isEqualTo(before);

    write(
        "Proofs",
        PROOF.replace("@GameHop record Twin", "/** Twins agree. */ @GameHop record Twin"));
    compile();
    assertThat(checked()).isEmpty();
    assertThat(Files.readString(page)).contains("Twins agree.");
  }

  @Test
  void aChangeToAClassThatAProofReachesIsNoticed() throws IOException {
    write("Near", "class Near { static int faces() { return Far.faces() - 1; } }");
    assertThat(compile()).contains("[hopcheck:distinguishable]");
    assertThat(checked()).isEmpty();
    assertThat(compile()).contains("[hopcheck:distinguishable]");

    write("Near", "class Near { static int faces() { return 6 - Far.faces(); } }");
    assertThat(compile()).isEqualTo(first);
    assertThat(checked()).containsExactly("Same");
    library(2);
    assertThat(compile()).contains("[hopcheck:distinguishable]");
  }

  @Test
  void soIsAChangeToAnyOption() throws IOException {
    List<String> options =
        new ArrayList<>(List.of("hopcheck.prover=false", "hopcheck.requireProved=true"));
    for (Limit limit : Limit.values()) {
      options.add(limit.option() + "=" + (limit.standard() + 1));
    }
    // Each build has one option more than the last.
    for (int count = 1; count <= options.size(); count++) {
      compile(options.stream().limit(count).map(one -> "-A" + one).toArray(String[]::new));
      assertWithMessage(options.get(count - 1)).that(checked()).contains("Twin");
    }
    assertThat(compile("-Ahopcheck.maxWork=1", "-Ahopcheck.prover=false"))
        .contains("[hopcheck:limit]");
  }

  @Test
  void aDamagedOrForeignFileIsIgnored() throws IOException {
    byte[] whole = Files.readAllBytes(file("Same"));
    String text = new String(whole, UTF_8);
    assertThat(text).contains("\"checked\"");
    for (byte[] bytes :
        List.of(
            Arrays.copyOf(whole, whole.length - 2),
            text.replace("\"checked\"", "\"proved\"").getBytes(UTF_8),
            Files.readAllBytes(file("Twin")),
            new byte[] {(byte) 0xCA, (byte) 0xFE, '\n', '\n'})) {
      Files.write(file("Same"), bytes);
      assertThat(compile()).isEqualTo(first);
      assertThat(Files.readAllBytes(file("Same"))).isEqualTo(whole);
    }
  }

  @Test
  void anEntryHoldsOnlyWhileEveryLineOfItDoes() throws IOException {
    Path out = root.resolve("out");
    byte[] whole = Files.readAllBytes(file("Same"));
    List<String> lines = Files.readAllLines(file("Same"));
    String settings = lines.get(2);
    assertThat(settings).startsWith("hopcheck " + Version.NUMBER + " build ");
    assertThat(settings).contains(" java " + Runtime.version());
    Cache cache = new Cache(out, new Digests(this::read), settings);
    Collection<String> used = cache.find("Same").orElseThrow().used();
    assertThat(used).containsAtLeast("Same", "SameHarness", "Die", "Other", "Near", "Far");
    assertThat(used).doesNotContain("Unrelated");

    for (String changed : used) {
      ClassBytes other = name -> name.equals(changed) ? Optional.of(new byte[1]) : read(name);
      assertThat(new Cache(out, new Digests(other), settings).find("Same")).isEmpty();
    }
    String newer = settings.replace(Version.NUMBER, Version.NUMBER + "1");
    assertThat(new Cache(out, new Digests(this::read), newer).find("Same")).isEmpty();
    for (int length = 0; length < whole.length; length += 7) {
      Files.write(file("Same"), Arrays.copyOf(whole, length));
      assertThat(cache.find("Same")).isEmpty();
    }
  }

  @Test
  void theOptionSwitchesItOff() throws IOException {
    Files.delete(file("Twin"));
    Cache cache = new Cache(root.resolve("out"), new Digests(this::read), settings());
    Cache.Entry entry = cache.find("Same").orElseThrow();
    String json = new String(Json.write(entry.result()), UTF_8).replace("Adv = 0", "planted");
    ProofResult planted = Json.read(json.getBytes(UTF_8), ProofResult.class).orElseThrow();
    cache.keep(new Cache.Entry(planted, entry.used()));

    assertThat(compile("-Ahopcheck.cache=false")).isEqualTo(first);
    assertThat(Files.exists(file("Twin"))).isFalse();
    assertThat(compile()).contains("planted");
  }

  private String settings() throws IOException {
    return Files.readAllLines(file("Same")).get(2);
  }

  private Optional<byte[]> read(String name) {
    try {
      Path file = root.resolve(name.equals("Far") ? "lib" : "out").resolve(name + ".class");
      return Files.exists(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path file(String proof) {
    return root.resolve("out/META-INF/hopcheck-cache/" + proof + ".verdict");
  }

  /** Returns the proofs that have been checked, and have passed, since this was last asked. */
  private List<String> checked() throws IOException {
    List<String> proofs = new ArrayList<>();
    for (String proof : List.of("Same", "Twin")) {
      if (!Files.getLastModifiedTime(file(proof)).equals(LONG_AGO)) {
        proofs.add(proof);
        Files.setLastModifiedTime(file(proof), LONG_AGO);
      }
    }
    return proofs;
  }

  private Map<Path, String> takeReports() throws IOException {
    Map<Path, String> reports = new TreeMap<>();
    for (Path file : Disk.list(root.resolve("reports"), "")) {
      reports.put(file, Files.readString(file));
      Files.delete(file);
    }
    assertThat(reports).containsKey(root.resolve("reports/Same.html"));
    return reports;
  }

  private Path write(String name, String code) throws IOException {
    return Files.writeString(
        root.resolve(name + ".java"),
        "import dev.hopcheck.annotations.*; import dev.hopcheck.runtime.*; import dev.hopcheck.proof.*;\n"
            + code);
  }

  private void library(int faces) throws IOException {
    Path source = write("Far", "class Far { static int faces() { return " + faces + "; } }");
    assertThat(javac(List.of(source), "lib", "-proc:none")).isEmpty();
  }

  @com.google.errorprone.annotations.CanIgnoreReturnValue
  private String compile(String... options) throws IOException {
    List<String> all = new ArrayList<>(List.of(options));
    all.addAll(List.of("-processor", HopcheckProcessor.class.getName()));
    all.add("-Ahopcheck.reports=" + root.resolve("reports"));
    List<Path> sources =
        Stream.of("Proofs", "Near", "Unrelated").map(name -> root.resolve(name + ".java")).toList();
    return javac(sources, "out", all.toArray(String[]::new));
  }

  private String javac(List<Path> sources, String out, String... options) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter output = new StringWriter();
    List<String> all = new ArrayList<>(List.of(options));
    String path = System.getProperty("java.class.path") + File.pathSeparator + root.resolve("lib");
    all.addAll(List.of("-cp", path, "-d", root.resolve(out).toString()));
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      boolean passed =
          javac
              .getTask(output, files, null, all, null, files.getJavaFileObjectsFromPaths(sources))
              .call();
      assertWithMessage("%s", output).that(passed).isEqualTo(!output.toString().contains("error"));
    }
    return output.toString();
  }
}
