package dev.hopcheck.processor.cli;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/**
 * Hides from the class path what the sources replace, such as a library theorem that the user has
 * copied. javac would else read the old generated classes first, and may crash on their records.
 */
final class ReplacedClasses extends ForwardingJavaFileManager<JavaFileManager>
    implements TaskListener {
  private final Map<String, Set<String>> byPackage = new HashMap<>();

  ReplacedClasses(JavaFileManager files) {
    super(files);
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.PARSE) {
      CompilationUnitTree unit = event.getCompilationUnit();
      byPackage
          .computeIfAbsent(Objects.toString(unit.getPackageName(), ""), unused -> new HashSet<>())
          .addAll(SourceNames.classesIn(unit));
    }
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    Iterable<JavaFileObject> all = super.list(location, packageName, kinds, recurse);
    Set<String> declared = byPackage.get(packageName);
    if (declared == null || !location.equals(StandardLocation.CLASS_PATH)) {
      return all;
    }
    List<JavaFileObject> left = new ArrayList<>();
    for (JavaFileObject file : all) {
      String name = inferBinaryName(location, file);
      String outermost = name.substring(name.lastIndexOf('.') + 1).split("\\$", -1)[0];
      if (Collections.disjoint(declared, SourceNames.originsOf(outermost))) {
        left.add(file);
      }
    }
    return left;
  }
}
