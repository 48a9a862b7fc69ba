package dev.hopcheck.processor.tools;

import static com.google.common.truth.Truth.assertThat;
import static dev.hopcheck.processor.tools.Project.BROKEN;
import static dev.hopcheck.processor.tools.Project.SOUND;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradleIT {
  @Test
  void passesASoundProofAndFailsItTwiceOnceAJarHasChanged(@TempDir Path folder) throws IOException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(entry -> Files.isExecutable(Path.of(entry, "gradle"))),
        "no gradle on the PATH");
    Project project = new Project(folder);
    project.write("settings.gradle", "rootProject.name = 'proofs'\n");
    project.write(
        "build.gradle",
        """
        apply plugin: 'java-library'
        def hopcheck = files('%s')
        dependencies { api hopcheck, files('lib.jar') }
        compileJava.options.annotationProcessorPath = hopcheck
        compileJava.options.compilerArgs += ['--release', '17']
        compileJava.options.compilerArgs += ['-Ahopcheck.requireProved=true', '-Xplugin:Hopcheck requireProved']
        compileJava.inputs.files(configurations.compileClasspath)
        compileJava.outputs.dir(layout.buildDirectory.dir('reports/hopcheck'))
        """
            .formatted(Project.JAR));
    project.proof("src/main/java");
    List<String> command =
        List.of("gradle", "--no-daemon", "--offline", "-g", folder + "/home", "compileJava");
    Map<String, String> quick = Map.of("GRADLE_OPTS", String.join(" ", Project.QUICK));

    project.library(SOUND);
    project.run(command, quick).proves().says("build/reports/hopcheck/index.html");
    assertThat(project.has("build/reports/hopcheck/demo.Same.html")).isTrue();
    project.library(BROKEN);
    project.run(command, quick).refutes();
    project.run(command, quick).refutes();
  }
}
