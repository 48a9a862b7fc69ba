package dev.hopcheck.processor.source;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LineMap;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.proof.Theorems;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * The trees of the sources under compilation, by class and line. They are collected while
 * annotations are processed, because javac takes its trees apart as it writes classes.
 */
public final class Positions {
  private static final Set<String> STEPS = Set.of("hop", "hybrid", "qed", "using", "from", "query");

  private record Unit(CompilationUnitTree tree, Map<Long, Tree> lines) {}

  private final ProcessingEnvironment environment;
  private final Trees trees;
  private final Map<CompilationUnitTree, Unit> units = new HashMap<>();
  private final Map<String, Unit> unitOfRoot = new HashMap<>();
  private final Map<String, Tree> classes = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  public Positions(ProcessingEnvironment environment) {
    this.environment = environment;
    this.trees = Trees.instance(environment);
  }

  public void add(TypeElement root) {
    TreePath path = trees.getPath(root);
    if (path != null) {
      unitOfRoot.put(
          root.getQualifiedName().toString(),
          units.computeIfAbsent(path.getCompilationUnit(), this::index));
      addClasses(root);
    }
  }

  /** Returns whether any source so far has this identifier. */
  public boolean mentions(String identifier) {
    return names.contains(identifier);
  }

  /** Returns whether this is a top-level class in a source file of another name. */
  public boolean isAuxiliary(TypeElement type) {
    Unit unit = unitOfRoot.get(type.getQualifiedName().toString());
    return unit != null
        && type.getNestingKind() == NestingKind.TOP_LEVEL
        && !unit.tree()
            .getSourceFile()
            .isNameCompatible(type.getSimpleName().toString(), JavaFileObject.Kind.SOURCE);
  }

  /** Prints a message on the first of the sites that is in the sources, or else on the class. */
  public void print(Diagnostic.Kind kind, String message, List<Site> sites, String className) {
    for (Site site : sites) {
      Unit unit = unitOf(site.className());
      Tree tree = unit == null ? null : unit.lines().get((long) site.line());
      if (unit != null
          && tree != null
          && !site.className().equals(Theorems.harnessName(className))) {
        trees.printMessage(kind, message, tree, unit.tree());
        return;
      }
    }
    Unit unit = unitOf(className);
    Tree tree = classes.get(className);
    if (unit != null && tree != null) {
      trees.printMessage(kind, message, tree, unit.tree());
    } else {
      print(kind, message);
    }
  }

  public void print(Diagnostic.Kind kind, String message) {
    environment.getMessager().printMessage(kind, message);
  }

  private @Nullable Unit unitOf(String className) {
    int nested = className.lastIndexOf('$');
    Unit unit = unitOfRoot.get(className);
    return unit != null || nested < 0 ? unit : unitOf(className.substring(0, nested));
  }

  private void addClasses(TypeElement type) {
    Tree tree = trees.getTree(type);
    for (AnnotationMirror mirror : type.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().asElement().toString().equals(GameHop.class.getName())) {
        tree = Objects.requireNonNullElse(trees.getTree(type, mirror), tree);
      }
    }
    classes.put(environment.getElementUtils().getBinaryName(type).toString(), tree);
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::addClasses);
  }

  private Unit index(CompilationUnitTree unit) {
    Map<Long, Tree> lines = new HashMap<>();
    Set<Long> steps = new HashSet<>();
    LineMap map = unit.getLineMap();
    SourcePositions positions = trees.getSourcePositions();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree instanceof IdentifierTree identifier) {
          names.add(identifier.getName().toString());
        } else if (tree instanceof MemberSelectTree member) {
          names.add(member.getIdentifier().toString());
        }
        if (tree != null && map != null) {
          place(tree);
        }
        return super.scan(tree, null);
      }

      private void place(Tree tree) {
        boolean member = tree instanceof MemberSelectTree;
        long offset =
            member
                ? positions.getEndPosition(unit, tree) - 1
                : positions.getStartPosition(unit, tree);
        if (offset < 0) {
          return;
        }
        long line = map.getLineNumber(offset);
        if (tree instanceof MemberSelectTree select
            && STEPS.contains(select.getIdentifier().toString())
            && steps.add(line)) {
          lines.put(line, tree);
        } else if (member || tree instanceof IdentifierTree || tree instanceof StatementTree) {
          lines.putIfAbsent(line, tree);
        }
      }
    }.scan(unit.getTypeDecls(), null);
    unit.getImports()
        .forEach(
            one -> names.addAll(List.of(one.getQualifiedIdentifier().toString().split("\\."))));
    return new Unit(unit, lines);
  }
}
