package dev.hopcheck.processor.tools;

import static com.google.common.truth.Truth.assertThat;
import static dev.hopcheck.processor.tools.Project.BROKEN;
import static dev.hopcheck.processor.tools.Project.SOUND;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.hopcheck.processor.HopcheckProcessor;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Locale;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A source is saved while javac runs. Maven compiles it again if it is newer than its class. */
class EditedSourceIT {
  @ParameterizedTest
  @EnumSource(names = {"ENTER", "ANNOTATION_PROCESSING", "ANALYZE", "GENERATE", "COMPILATION"})
  void staysNewerThanItsClassAndOffThePage(TaskEvent.Kind moment, @TempDir Path folder)
      throws IOException {
    Project project = new Project(folder);
    project.proof("src");
    project.faces("src", SOUND);
    List<Path> edited =
        List.of(folder.resolve("src/demo/Other.java"), folder.resolve("src/demo/Same.java"));
    for (Path source : edited) {
      Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis() - 10_000));
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter output = new StringWriter();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  output,
                  files,
                  null,
                  List.of(
                      "-d",
                      folder.resolve("out").toString(),
                      "-processor",
                      HopcheckProcessor.class.getName()),
                  null,
                  files.getJavaFileObjectsFromPaths(
                      project.sources("src").stream().map(folder::resolve).toList()));
      task.addTaskListener(
          new TaskListener() {
            private boolean saved;

            @Override
            public void finished(TaskEvent event) {
              try {
                if (event.getKind() == moment && !saved) {
                  saved = true;
                  project.other("src", BROKEN + " + 0 * 4711 ");
                  Files.writeString(edited.get(1), Files.readString(edited.get(1)) + "\n");
                }
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            }
          });
      assertThat(task.call()).isTrue();
    }
    assertThat(output.toString()).contains("demo.Same proved");
    for (String name : List.of("Other", "Same")) {
      assertThat(Files.getLastModifiedTime(folder.resolve("out/demo/" + name + ".class")))
          .isLessThan(Files.getLastModifiedTime(folder.resolve("src/demo/" + name + ".java")));
    }
    assertThat(Files.readString(folder.resolve("out/hopcheck/demo.Same.html")))
        .doesNotContain("4711");
  }
}
