package dev.hopcheck.processor.tools;

import static com.google.common.truth.Truth.assertThat;
import static dev.hopcheck.processor.tools.Project.BROKEN;
import static dev.hopcheck.processor.tools.Project.JAR;
import static dev.hopcheck.processor.tools.Project.SOUND;

import dev.hopcheck.processor.tools.Project.Result;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Maven 4 with its own compiler plugin. Online, it would ask every repository that a POM names. */
class Maven4IT {
  private static final String MAIN = "src/main/java";
  private static final String TESTS = "src/test/java";
  private static final String FAULTY = "4.0.0-rc-5";
  private static final String MENDED = "4.0.0-rc-6";
  private static final String PLUGIN =
      "org.apache.maven.plugins:maven-compiler-plugin:4.0.0-beta-4";

  @TempDir static Path tools;

  private Project project;

  @BeforeAll
  static void fetch() throws IOException {
    Artifacts.unpackMaven(tools, FAULTY, MENDED);
    String unused = Artifacts.classPath(tools, PLUGIN);
    // Like hopcheck-runtime, this has no processor that javac could find on the class path.
    try (FileSystem jar =
        FileSystems.newFileSystem(Files.copy(Path.of(JAR), tools.resolve("runtime.jar")))) {
      Files.delete(jar.getPath("META-INF/services/javax.annotation.processing.Processor"));
      Files.delete(jar.getPath("META-INF/services/com.sun.source.util.Plugin"));
    }
  }

  @BeforeEach
  void setUp(@TempDir Path folder) throws IOException {
    project = new Project(folder);
    Files.createDirectory(folder.resolve(".mvn"));
    install("processor", "1", Path.of(JAR));
    install("runtime", "1", tools.resolve("runtime.jar"));
    for (int faces : List.of(SOUND, BROKEN)) {
      project.library(faces);
      install("faces", Integer.toString(faces), folder.resolve("lib.jar"));
    }
    pom("");
  }

  private static String coordinates(String name, String version) {
    return "<groupId>demo</groupId><artifactId>%s</artifactId><version>%s</version>"
        .formatted(name, version);
  }

  private void install(String name, String version, Path jar) throws IOException {
    String file = "repository/demo/%1$s/%2$s/%1$s-%2$s".formatted(name, version);
    project.write(
        file + ".pom",
        "<project><modelVersion>4.0.0</modelVersion>" + coordinates(name, version) + "</project>");
    Files.copy(jar, project.root().resolve(file + ".jar"));
  }

  private void pom(String configuration) throws IOException {
    project.write(
        "pom.xml",
        """
        <project>
          <modelVersion>4.0.0</modelVersion>%s
          <properties><maven.compiler.release>17</maven.compiler.release></properties>
          <dependencies><dependency>%s</dependency><dependency>%s</dependency></dependencies>
          <build><plugins><plugin>
            <artifactId>maven-compiler-plugin</artifactId><version>4.0.0-beta-4</version>
            <configuration>
              <annotationProcessorPaths><path>%s</path></annotationProcessorPaths>
              <compilerArgs>
                <arg>-Ahopcheck.requireProved=true</arg>
                <arg>-Xplugin:Hopcheck requireProved</arg>
              </compilerArgs>
              %s
            </configuration>
          </plugin></plugins></build>
        </project>
        """
            .formatted(
                coordinates("proofs", "1"),
                coordinates("runtime", "1"),
                coordinates("faces", "${faces}"),
                coordinates("processor", "1"),
                configuration));
  }

  /** Compiles main and test sources against the library that has this many faces. */
  private Result mvn(String version, int faces) throws IOException {
    List<String> command =
        List.of(
            tools.resolve("apache-maven-" + version + "/bin/mvn").toString(),
            "-B",
            "--offline",
            "-Dmaven.repo.local=" + project.root().resolve("repository"),
            "-Dmaven.repo.local.tail=" + Artifacts.REPOSITORY,
            "-Dfaces=" + faces,
            PLUGIN + ":compile@default-compile",
            PLUGIN + ":testCompile@default-testCompile");
    return project.run(command, Map.of("MAVEN_OPTS", String.join(" ", Project.QUICK)));
  }

  @Test
  void afterAnUpgradeToAJarThatIsOlderThanTheLastBuild() throws IOException {
    project.proof(MAIN);
    project.source(MAIN, "Spare", "class Spare {}");
    mvn(MENDED, SOUND).proves();
    mvn(MENDED, BROKEN).refutes();
    Files.delete(project.root().resolve(MAIN + "/demo/Spare.java"));
    mvn(MENDED, SOUND).proves();
    assertThat(project.has("target/classes/demo/Spare.class")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"''", "<fork>true</fork><incrementalCompilation>none</incrementalCompilation>"})
  void withAProofInTheTests(String configuration) throws IOException {
    pom(configuration);
    project.source(MAIN, "Spare", "class Spare {}");
    project.proof(TESTS);
    mvn(MENDED, SOUND).passes();
    assertThat(project.verdict("target/hopcheck/demo.Same.json")).isEqualTo("proved");
    mvn(MENDED, BROKEN).refutes();
  }

  @Test
  void theReleaseThatLosesTheConfigurationIsRefused() throws IOException {
    project.source(MAIN, "Spare", "class Spare {}");
    mvn(FAULTY, BROKEN).passes();
    // The main sources are as they were, and still have to be compiled for Hopcheck to speak.
    project.proof(TESTS);
    mvn(FAULTY, BROKEN).fails().says("[hopcheck:not-checked]", "Same.java", "use a later Maven");
  }

  @Test
  void withNoMainSourcesThatReleaseNeedsAnArgumentForTheTests() throws IOException {
    pom("<testCompilerArgs><arg>-Xplugin:Hopcheck requireProved</arg></testCompilerArgs>");
    project.proof(TESTS);
    mvn(FAULTY, BROKEN).fails().says("plug-in not found: Hopcheck");
    mvn(MENDED, SOUND).proves();
  }
}
