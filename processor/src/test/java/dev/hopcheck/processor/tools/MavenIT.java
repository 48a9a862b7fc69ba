package dev.hopcheck.processor.tools;

import static com.google.common.truth.Truth.assertThat;
import static dev.hopcheck.processor.tools.Project.BROKEN;
import static dev.hopcheck.processor.tools.Project.JAR;
import static dev.hopcheck.processor.tools.Project.SOUND;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hopcheck.processor.tools.Project.Result;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Maven builds. They name the jar by its path, so no repository needs to hold it. */
class MavenIT {
  private static final String MAIN = "src/main/java";
  private static final String REPORT = "target/hopcheck/demo.Same.json";
  private static final Map<String, String> ENVIRONMENT =
      Map.of("MAVEN_OPTS", String.join(" ", Project.QUICK));

  private Project project;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    project = new Project(folder);
  }

  private void pom(String folder, String name, String settings, String dependencies)
      throws IOException {
    project.write(
        folder + "/pom.xml",
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>demo</groupId><artifactId>%s</artifactId><version>1</version>
          %s
          <properties>
            <maven.compiler.release>17</maven.compiler.release>
            <limit>1000000</limit>
            <compiler>3.14.1</compiler>
            <extra>-Ahopcheck.prover=true</extra>
          </properties>
          <dependencies>%s%s</dependencies>
          <build><plugins>
            <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
            <plugin>
              <artifactId>maven-compiler-plugin</artifactId><version>${compiler}</version>
              <configuration><compilerArgs>
                <arg>-processorpath</arg><arg>%s</arg>
                <arg>${extra}</arg>
                <arg>-Ahopcheck.maxLoops=${limit}</arg>
                <arg>-Ahopcheck.maxWork=${limit}</arg>
                <arg>-Ahopcheck.maxSeconds=${limit}</arg>
              </compilerArgs></configuration>
            </plugin>
          </plugins></build>
        </project>
        """
            .formatted(name, settings, jar("hopcheck-all", JAR), dependencies, JAR));
  }

  private static String jar(String name, Object path) {
    return """
    <dependency><groupId>demo</groupId><artifactId>%s</artifactId><version>1</version>
    <scope>system</scope><systemPath>%s</systemPath></dependency>
    """
        .formatted(name, path);
  }

  private static List<String> command(String... arguments) {
    String mvn = Path.of(System.getProperty("maven.home"), "bin", "mvn").toString();
    List<String> command = new ArrayList<>(List.of(mvn, "-B"));
    command.add("-Dmaven.repo.local=" + System.getProperty("maven.repo.local"));
    command.addAll(List.of(arguments));
    return command;
  }

  private Result mvn(String... arguments) throws IOException {
    return project.run(command(arguments), ENVIRONMENT);
  }

  @Test
  void twiceInARowAndAfterOnlyAnOracleChanged() throws IOException {
    pom(".", "proofs", "", "");
    project.proof(MAIN);
    project.faces(MAIN, SOUND);
    mvn("compile").proves();
    mvn("compile").passes().says("Nothing to compile");
    assertThat(project.verdict(REPORT)).isEqualTo("proved");
    project.other(MAIN, "2");
    mvn("compile").refutes();
    mvn("compile").refutes();
    assertThat(project.verdict(REPORT)).isEqualTo("failed");
  }

  @Test
  void afterOnlyAJarChanged() throws IOException {
    pom(".", "proofs", "", jar("lib", project.root().resolve("lib.jar")));
    project.proof(MAIN);
    project.library(SOUND);
    mvn("compile").proves();
    project.library(BROKEN);
    mvn("compile").refutes();
  }

  @Test
  void afterOnlyAConstantInAJarChanged() throws IOException {
    pom(".", "proofs", "", jar("lib", project.root().resolve("lib.jar")));
    project.proof(MAIN);
    project.other(MAIN, "Faces.COUNT");
    project.constant("lib", SOUND);
    project.jar("lib");
    mvn("compile").proves();

    project.constant("lib", BROKEN);
    project.jar("lib");
    mvn("compile").refutes();
  }

  @Test
  void afterABuildWithProcessingOff() throws IOException {
    pom(".", "proofs", "", "");
    project.proof(MAIN);
    project.faces(MAIN, BROKEN);
    String off = "-Dmaven.compiler.proc=none";
    mvn("compile", off).passes().says("[hopcheck:not-checked]");
    mvn("compile").refutes();
    mvn("compile", off, "-Dextra=-Xplugin:Hopcheck requireProved")
        .fails()
        .says("requireProved is on");
  }

  @Test
  void withAProofThatIsOnlyChecked() throws IOException {
    pom(".", "proofs", "", "");
    project.proofWithASize(MAIN);
    project.faces(MAIN, SOUND);
    String noProver = "-Dextra=-Ahopcheck.prover=false";
    for (int build = 0; build < 2; build++) {
      mvn("compile", noProver, "-Dmaven.compiler.failOnWarning=true")
          .fails()
          .says("[hopcheck:only-checked]");
    }
    // Before 3.11, the plugin passes -nowarn.
    mvn("compile", noProver, "-Dcompiler=3.10.1").passes().says("[hopcheck:only-checked]");
  }

  @Test
  void withAProofInTheTestsOfOneModuleAndAHelperInAnother() throws IOException {
    pom(
        ".",
        "all",
        "<packaging>pom</packaging><modules><module>dice</module><module>proofs</module></modules>",
        "");
    pom("dice", "dice", "", "");
    pom(
        "proofs",
        "proofs",
        "",
        "<dependency><groupId>demo</groupId><artifactId>dice</artifactId><version>1</version>"
            + "</dependency>");
    project.faces("dice/" + MAIN, SOUND);
    project.proof("proofs/src/test/java");
    mvn("test-compile").proves();
    assertThat(project.verdict("proofs/" + REPORT)).isEqualTo("proved");
    project.faces("dice/" + MAIN, BROKEN);
    mvn("compile").passes();
    mvn("test-compile").refutes();
  }

  @Test
  void afterABuildWasKilledWhileItCheckedANestedProof() throws IOException {
    pom(".", "proofs", "", "");
    project.proof(MAIN);
    project.faces(MAIN, SOUND);
    project.source(
        MAIN,
        "Same",
        "class Same { @GameHop(from = Plain.class, to = Other.class) static class In {} }");
    mvn("compile").proves();

    project.source(MAIN, "Faces", "class Faces { static int count() { while (true) {} } }");
    Process build = project.start(command("compile", "-Dlimit=1000000000000000"), ENVIRONMENT);
    try (BufferedReader output = build.inputReader(UTF_8)) {
      assertThat(output.lines().anyMatch(line -> line.contains("still checking demo.Same$In")))
          .isTrue();
    } finally {
      build.descendants().forEach(ProcessHandle::destroyForcibly);
      build.destroyForcibly().onExit().join();
    }
    assertThat(project.has("target/hopcheck/demo.Same$In.json")).isFalse();
    mvn("compile").fails().says("[hopcheck:limit]");
  }
}
