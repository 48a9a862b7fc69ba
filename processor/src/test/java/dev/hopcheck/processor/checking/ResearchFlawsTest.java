package dev.hopcheck.processor.checking;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.testing.compile.JavaFileObjects;
import dev.hopcheck.processor.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each theorem of {@code examples/research}, with one classic flaw, fails with an attack. */
final class ResearchFlawsTest {
  private static final Path SOURCES =
      Path.of("../examples/research/src/main/java/dev/hopcheck/research");

  /** Each flaw is a list of texts, each followed by what takes its place. */
  static List<Arguments> flaws() {
    List<String> noGroupCiphertext = List.of(".concat(c.second())", ".concat(publicKey.second())");
    return List.of(
        arguments(
            "KemDemIsIndCca",
            "the reduction has the challenge's own header decapsulated",
            List.of(
                "c.equals(header) ? Optional.of(inner.challenge().key()) : inner.decapsulate(c)",
                "inner.decapsulate(c)")),
        arguments(
            "KemCombinerIsIndCca",
            "F leaves out the second ciphertext",
            List.of(
                "new Pair<>(key, ciphertext)",
                "new Pair<>(key, new Pair<>(ciphertext.first(), ciphertext.first()))",
                "Pair<K2, Pair<C1, C2>>",
                "Pair<K2, Pair<C1, C1>>",
                "Core<K1, K2, C1, C2, Y> f",
                "Core<K1, K2, C1, C1, Y> f",
                "second.keys(), ciphertexts()",
                "second.keys(), Domain.pairs(first.ciphertexts(), first.ciphertexts())")),
        arguments(
            "UniversalCombinerIsIndCcaFromKem",
            "the group's ciphertext is not hashed",
            noGroupCiphertext),
        arguments(
            "XWingIsIndCcaFromKem", "the group's ciphertext is not hashed", noGroupCiphertext),
        arguments(
            "UniversalCombinerIsIndCcaFromGroup",
            "the KEM's ciphertext is not hashed, and nothing makes up for it",
            List.of("HybridKem.Context.UNIVERSAL", "HybridKem.Context.X_WING")),
        arguments(
            "XWingIsIndCcaFromGroup",
            "the group's ciphertext is not hashed either",
            noGroupCiphertext),
        arguments(
            "HashedElGamalKemIsIndCca",
            "the oracle is not programmed, as if CDH were enough",
            List.of(
                "inner.isPower(x.first(), x.second()) ? keyOf.apply(x.first()) : elsewhere.apply(x)",
                "elsewhere.apply(x)")),
        arguments(
            "FujisakiOkamotoIsIndCca",
            "decapsulation does not encrypt again",
            List.of(
                "m -> enc.encryptWith(secret.publicKey(), m, g.apply(m)).equals(c)", "m -> true")));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("flaws")
  void failsWithAnAttack(String theorem, String flaw, List<String> edits) throws IOException {
    Map<Path, String> sources = sourcesFor(theorem);
    for (int i = 0; i < edits.size(); i += 2) {
      Pattern old =
          Pattern.compile(
              Stream.of(edits.get(i).split(" ", -1)).map(Pattern::quote).collect(joining("\\s+")));
      String replacement = edits.get(i + 1);
      assertWithMessage(old.pattern())
          .that(sources.values().stream().anyMatch(old.asPredicate()))
          .isTrue();
      sources.replaceAll((file, text) -> old.matcher(text).replaceAll(replacement));
    }
    List<JavaFileObject> files = new ArrayList<>();
    sources.forEach(
        (file, text) ->
            files.add(
                JavaFileObjects.forSourceString(
                    "dev.hopcheck.research." + file.getFileName().toString().replace(".java", ""),
                    text)));
    Build build =
        Build.withDefinitions(
            files, "-Ahopcheck.maxWork=30000000", "-Ahopcheck.maxProverWork=200000");
    String messages = flaw + ": " + build.compiled().messages();
    assertThat(messages).doesNotContain("[hopcheck:internal]");
    assertWithMessage(messages).that(build.verdict(theorem)).isEqualTo("failed");
    assertThat(messages).contains("[hopcheck:distinguishable]");
  }

  /** Returns the theorem, with the constructions and the lemmas. */
  private static Map<Path, String> sourcesFor(String theorem) throws IOException {
    Map<Path, String> sources = new TreeMap<>();
    try (Stream<Path> files = Files.list(SOURCES)) {
      for (Path file : files.toList()) {
        sources.put(file, Files.readString(file));
      }
    }
    String own = sources.get(SOURCES.resolve(theorem + ".java"));
    sources
        .entrySet()
        .removeIf(
            one ->
                one.getValue().contains("@GameHop")
                    && !own.contains(one.getKey().getFileName().toString().replace(".java", "")));
    return sources;
  }
}
