package dev.hopcheck.processor.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Fetches other tools with the Maven that runs the tests, and so by the user's settings. */
final class Artifacts {
  static final String REPOSITORY = System.getProperty("maven.repo.local");

  private static final String PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:";

  private Artifacts() {}

  /** Returns the class path of an artifact {@code group:name:version} and its dependencies. */
  static String classPath(Path folder, String artifact) throws IOException {
    run(folder, element("dependency", artifact), "", "build-classpath", "-Dmdep.outputFile=path");
    return Files.readString(folder.resolve("path"));
  }

  /** Unpacks each of these versions of Maven into {@code apache-maven-<version>}. */
  static void unpackMaven(Path folder, String... versions) throws IOException {
    StringBuilder items = new StringBuilder();
    for (String version : versions) {
      items.append(
          element("artifactItem", "org.apache.maven:apache-maven:" + version)
              .replace("</version>", "</version><type>zip</type><classifier>bin</classifier>"));
    }
    run(folder, "", items.toString(), "unpack", "-DoutputDirectory=" + folder);
  }

  private static String element(String name, String artifact) {
    String[] parts = artifact.split(":", 3);
    return "<%1$s><groupId>%2$s</groupId><artifactId>%3$s</artifactId><version>%4$s</version></%1$s>"
        .formatted(name, parts[0], parts[1], parts[2]);
  }

  /** Maven 3 takes no lock on what it downloads. */
  private static synchronized void run(
      Path folder, String dependencies, String items, String goal, String option)
      throws IOException {
    Project project = new Project(folder);
    project.write(
        "pom.xml",
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>demo</groupId><artifactId>tools</artifactId><version>1</version>
          <dependencies>%s</dependencies>
          <build><plugins><plugin>
            <artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version>
            <configuration><artifactItems>%s</artifactItems></configuration>
          </plugin></plugins></build>
        </project>
        """
            .formatted(dependencies, items));
    String mvn = Path.of(System.getProperty("maven.home"), "bin", "mvn").toString();
    List<String> command =
        List.of(mvn, "-B", "-q", "-Dmaven.repo.local=" + REPOSITORY, PLUGIN + goal, option);
    project.run(command, Map.of("MAVEN_OPTS", String.join(" ", Project.QUICK))).passes();
  }
}
