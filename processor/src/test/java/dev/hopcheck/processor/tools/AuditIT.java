package dev.hopcheck.processor.tools;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.processor.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The audit in the single jar, where the solver and its proof checker have other names. */
class AuditIT {
  @Test
  void theSingleJarWritesQuestionsThatZ3Refutes(@TempDir Path folder) throws IOException {
    Project project = new Project(folder);
    project.write(
        "src/Audited.java", Files.readString(Path.of("src/test/resources/reports/Audited.java")));
    project.compile("-Ahopcheck.audit=true").proves().says("of the solver for Audited");

    String answers =
        project
            .run(List.of(Tools.find("z3").toString(), "reports/Audited.smt2"), Map.of())
            .passes()
            .output();
    assertThat(answers).matches("(unsat\\R)+");
  }
}
