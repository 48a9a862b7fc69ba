package dev.hopcheck;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hopcheck.runtime.Fraction;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The API is every public member outside {@code dev.hopcheck.internal}. It must stand alone. */
final class PublicApiTest {
  private static List<Class<?>> publicClasses()
      throws IOException, URISyntaxException, ClassNotFoundException {
    Path root = Path.of(Fraction.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<Class<?>> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(one -> one.toString().endsWith(".class")).sorted().toList()) {
        String name =
            root.relativize(file).toString().replace(File.separatorChar, '.').replace(".class", "");
        if (!name.contains(".internal.")
            && !name.endsWith("-info")
            && isPublic(Class.forName(name))) {
          found.add(Class.forName(name));
        }
      }
    }
    return found;
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
  }

  @Test
  void hasTheseClassesAndNoOthers() throws Exception {
    assertThat(
            publicClasses().stream()
                .filter(type -> type.getEnclosingClass() == null)
                .map(Class::getSimpleName)
                .toList())
        .containsExactly(
            "Bits",
            "Domain",
            "Fraction",
            "Group",
            "Pair",
            "RandomFunction",
            "Residue",
            "Sample",
            "Abstraction",
            "Bound",
            "Chain",
            "Claim",
            "Derivation",
            "Game",
            "Guess",
            "Hint",
            "Hop",
            "Proof",
            "Reducer",
            "Use",
            "Distinguisher",
            "Harness",
            "Report",
            "Verdict");
  }

  @Test
  void namesNoInternalType() throws Exception {
    for (Class<?> type : publicClasses()) {
      Stream.of(
              Stream.<Executable>concat(
                      Stream.of(type.getMethods()), Stream.of(type.getConstructors()))
                  .map(Executable::toGenericString),
              Stream.of(type.getFields()).map(Field::toGenericString),
              Stream.concat(
                      Stream.of(type.getGenericInterfaces()),
                      Stream.ofNullable(type.getGenericSuperclass()))
                  .map(Object::toString))
          .flatMap(signatures -> signatures)
          .forEach(
              signature ->
                  assertWithMessage(type.getName())
                      .that(signature)
                      .doesNotContain("hopcheck.internal"));
    }
  }
}
