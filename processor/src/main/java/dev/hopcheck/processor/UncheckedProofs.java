package dev.hopcheck.processor;

import com.google.auto.service.AutoService;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import dev.hopcheck.internal.proof.Theorems;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.build.JavacCommand;
import dev.hopcheck.processor.build.MavenOutput;
import dev.hopcheck.processor.build.Options;
import dev.hopcheck.processor.build.SourceTimes;
import dev.hopcheck.processor.files.Disk;
import dev.hopcheck.processor.source.Proofs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * Speaks up when javac compiles a proof without the processor. A plugin starts all the same, but is
 * shown no option: inside a build tool it needs {@code -Xplugin:"Hopcheck requireProved"}.
 */
@AutoService(Plugin.class)
public final class UncheckedProofs implements Plugin {
  /** From this version on, javac runs no processor from the class path unless it is asked to. */
  private static final int OFF_BY_DEFAULT = 23;

  private static final String REQUIRE_PROVED = "requireProved";

  /** Called by the compiler. */
  public UncheckedProofs() {}

  @Override
  public String getName() {
    return "Hopcheck";
  }

  @Override
  public boolean autoStart() {
    return true;
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    task.addTaskListener(new Listener(task, List.of(arguments)));
  }

  private static final class Listener implements TaskListener {
    private final JavacTask task;
    private final List<String> arguments;
    private final Set<String> files = new HashSet<>();
    private final Set<JavaFileObject> withProofs = new HashSet<>();
    private boolean processing;
    private boolean analysing;
    private boolean required;
    private boolean switchedOff;

    Listener(JavacTask task, List<String> arguments) {
      this.task = task;
      this.arguments = arguments;
    }

    @Override
    public void started(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING) {
        processing = true;
      } else if (event.getKind() == TaskEvent.Kind.PARSE) {
        SourceTimes.opening(event.getSourceFile());
        String name = event.getSourceFile().getName();
        files.add(name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1));
      } else if (event.getKind() == TaskEvent.Kind.ANALYZE) {
        // An error now leaves no class file that a later build could take for checked.
        if (!analysing) {
          analysing = true;
          checkSettings(event);
        }
        Proofs.in(event.getTypeElement()).forEach(proof -> check(proof, event));
      }
    }

    /** Leaves nothing that Maven would take for checked. */
    @Override
    public void finished(TaskEvent event) {
      if (processing || event.getKind() != TaskEvent.Kind.GENERATE) {
        return;
      }
      Optional<Path> source = Disk.pathOf(event.getSourceFile());
      MavenOutput output = MavenOutput.of(source);
      try {
        if (source.isPresent()
            && (withProofs.contains(event.getSourceFile()) || output.hasProofs())) {
          output.backdate(nameOf(event.getTypeElement()), source.get());
        }
      } catch (IOException e) {
        error(Tag.NOT_CHECKED.on("cannot mark the classes as unchecked: " + e), event);
      }
    }

    private void checkSettings(TaskEvent event) {
      for (String argument : arguments) {
        if (!argument.equals(REQUIRE_PROVED)) {
          error(
              Tag.BAD_OPTION.on("the plugin takes only " + REQUIRE_PROVED + ", not " + argument),
              event);
        }
      }
      if (processing) {
        return;
      }
      List<String> command = JavacCommand.words();
      switchedOff = Runtime.version().feature() < OFF_BY_DEFAULT || command.contains("-proc:none");
      required = arguments.contains(REQUIRE_PROVED) || Options.requireProvedIn(command);
      if (required) {
        // Any class may be one that an earlier proof uses.
        error(
            Tag.NOT_CHECKED.on(
                "nothing is checked: annotation processing is off, and requireProved is on"),
            event);
      }
    }

    private void check(TypeElement proof, TaskEvent event) {
      String name = nameOf(proof);
      String harness = Theorems.harnessName(name.substring(name.lastIndexOf('.') + 1));
      if (required || (processing && files.contains(harness + ".java"))) {
        return;
      }
      withProofs.add(event.getSourceFile());
      boolean forGood =
          MavenOutput.isInsideMaven()
              && MavenOutput.of(Disk.pathOf(event.getSourceFile())).folders().isEmpty();
      String why =
          switchedOff
              ? "annotation processing is switched off"
                  + (forGood ? ", and Maven would not compile it again" : "")
              : "Hopcheck's processor did not run on it; pass -processorpath or -proc:full, and"
                  + " name this file to the compiler";
      Trees trees = Trees.instance(task);
      trees.printMessage(
          switchedOff && !forGood ? Diagnostic.Kind.MANDATORY_WARNING : Diagnostic.Kind.ERROR,
          Tag.NOT_CHECKED.on(name + " is not checked: " + why),
          trees.getTree(proof),
          event.getCompilationUnit());
    }

    private void error(String message, TaskEvent event) {
      CompilationUnitTree unit = event.getCompilationUnit();
      Trees.instance(task).printMessage(Diagnostic.Kind.ERROR, message, unit, unit);
    }

    private String nameOf(TypeElement type) {
      return task.getElements().getBinaryName(type).toString();
    }
  }
}
