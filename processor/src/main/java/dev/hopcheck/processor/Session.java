package dev.hopcheck.processor;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.load.ClassFiles;
import dev.hopcheck.processor.load.ProofLoader;
import dev.hopcheck.processor.report.Announcer;
import dev.hopcheck.processor.report.JsonReport;
import dev.hopcheck.processor.report.Outcome;
import dev.hopcheck.processor.report.ReportFiles;
import dev.hopcheck.processor.source.Positions;
import dev.hopcheck.processor.vet.Vet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** One compilation: it collects the proofs, and checks them once javac has written every class. */
final class Session implements TaskListener {
  private final ProcessingEnvironment environment;
  private final Options options;
  private final Positions positions;
  private final Set<String> unwritten = new HashSet<>();
  private final SortedSet<String> proofs = new TreeSet<>();
  private final List<String> misuses = new ArrayList<>();

  private Session(ProcessingEnvironment environment) {
    this.environment = environment;
    this.options = Options.parse(environment.getOptions());
    this.positions = new Positions(environment);
  }

  static Session open(ProcessingEnvironment environment) {
    Session session = new Session(environment);
    for (String error : session.options.errors()) {
      environment.getMessager().printMessage(Diagnostic.Kind.ERROR, Tag.BAD_OPTION.on(error));
    }
    JavacTask.instance(environment).addTaskListener(session);
    return session;
  }

  Positions positions() {
    return positions;
  }

  void compiling(TypeElement root) {
    unwritten.add(root.getQualifiedName().toString());
    positions.add(root);
  }

  void expect(String proof) {
    proofs.add(proof);
  }

  void misused(String message) {
    misuses.add(message);
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.GENERATE && event.getTypeElement() != null) {
      unwritten.remove(event.getTypeElement().getQualifiedName().toString());
    } else if (event.getKind() == TaskEvent.Kind.COMPILATION && !proofs.isEmpty()) {
      finish();
    }
  }

  private Outcome check(String proof, ClassFiles files, ProofLoader loader) {
    List<Failure> faults =
        Vet.faultsOf(proof, files::read).stream()
            .map(
                fault ->
                    new Failure(
                        fault.tag(),
                        fault.message(),
                        Optional.empty(),
                        fault.sites().stream().findFirst()))
            .toList();
    return faults.isEmpty()
        ? new Pipeline(loader, options).run(proof)
        : Outcome.refused(proof, faults);
  }

  private void finish() {
    ClassFiles files = new ClassFiles(environment.getFiler());
    ReportFiles reports = new ReportFiles(environment.getFiler(), options.reports());
    Announcer announcer = new Announcer(positions, options.requireProved());
    try (ProofLoader loader = new ProofLoader(files)) {
      for (String proof : proofs) {
        // A class that was never written means that javac has failed, and has said why.
        Outcome outcome =
            unwritten.isEmpty() ? check(proof, files, loader) : Outcome.notCompiled(proof, misuses);
        boolean passes = unwritten.isEmpty() && announcer.announce(outcome);
        try {
          reports.write(proof, JsonReport.of(outcome));
        } catch (IOException e) {
          passes = false;
          announcer.error(proof, Tag.BAD_OPTION.on("cannot write the report: " + e));
        }
        if (!passes) {
          // Or the next build would find nothing to compile, and pass.
          files.delete(proof);
        }
      }
    }
  }
}
