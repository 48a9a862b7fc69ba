package dev.hopcheck.processor.source;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.hopcheck.internal.proof.Theorems;
import dev.hopcheck.internal.run.Site;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** The trees of the sources under compilation, by class and line. */
public final class Positions {
  private final ProcessingEnvironment environment;
  private final Trees trees;
  private final Map<String, CompilationUnitTree> unitOfRoot = new LinkedHashMap<>();
  private final Map<CompilationUnitTree, Map<Long, Tree>> lines = new HashMap<>();
  private final Map<String, Tree> proofs = new HashMap<>();
  private final Set<CompilationUnitTree> searched = new HashSet<>();
  private final Set<CompilationUnitTree> units = new HashSet<>();
  private final Set<String> names = new HashSet<>();

  public Positions(ProcessingEnvironment environment) {
    this.environment = environment;
    this.trees = Trees.instance(environment);
  }

  /** Takes note of a top-level class. */
  public void add(TypeElement root) {
    TreePath path = trees.getPath(root);
    if (path == null) {
      return;
    }
    units.add(path.getCompilationUnit());
    unitOfRoot.put(root.getQualifiedName().toString(), path.getCompilationUnit());
    for (TypeElement proof : Proofs.in(root)) {
      proofs.put(
          environment.getElementUtils().getBinaryName(proof).toString(),
          Objects.requireNonNullElse(
              trees.getTree(proof, Proofs.mark(proof).orElseThrow()), trees.getTree(proof)));
    }
  }

  /** Takes note of a source file, which need not declare any class. */
  public void entered(CompilationUnitTree unit) {
    units.add(unit);
  }

  /** Keeps the trees of a file's lines, which javac takes apart as it writes the classes. */
  public void index(CompilationUnitTree unit) {
    unit.getTypeDecls().stream()
        .map(tree -> trees.getElement(new TreePath(new TreePath(unit), tree)))
        .forEach(
            element -> {
              if (element instanceof TypeElement root) {
                unitOfRoot.putIfAbsent(root.getQualifiedName().toString(), unit);
              }
            });
    lines.computeIfAbsent(unit, unused -> Lines.of(unit, trees.getSourcePositions()));
  }

  /** Returns whether any source so far has this identifier. */
  public boolean mentions(String identifier) {
    for (CompilationUnitTree unit : unitOfRoot.values()) {
      if (searched.add(unit)) {
        forEachName(
            unit,
            path ->
                names.add(
                    path.getLeaf() instanceof MemberSelectTree member
                        ? member.getIdentifier().toString()
                        : ((IdentifierTree) path.getLeaf()).getName().toString()));
      }
    }
    return names.contains(identifier);
  }

  /** Returns whether javac has met a name that it cannot resolve. */
  public boolean hasUnresolved() {
    Set<TypeKind> kinds = new HashSet<>();
    for (CompilationUnitTree unit : List.copyOf(units)) {
      if (unit.getImports().stream().anyMatch(one -> importsNoPackage(one, unit))) {
        return true;
      }
      forEachName(
          unit,
          path ->
              Optional.ofNullable(trees.getTypeMirror(path))
                  .map(TypeMirror::getKind)
                  .ifPresent(kinds::add));
    }
    return kinds.contains(TypeKind.ERROR);
  }

  /** javac makes up a package for {@code import nowhere.*}, and marks no tree as wrong. */
  private boolean importsNoPackage(ImportTree tree, CompilationUnitTree unit) {
    return tree.getQualifiedIdentifier() instanceof MemberSelectTree name
        && name.getIdentifier().contentEquals("*")
        && trees.getElement(new TreePath(new TreePath(unit), name.getExpression()))
            instanceof PackageElement named
        && environment.getElementUtils().getAllPackageElements(named.getQualifiedName()).isEmpty();
  }

  private static void forEachName(CompilationUnitTree unit, Consumer<TreePath> action) {
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
        action.accept(getCurrentPath());
        return null;
      }

      @Override
      public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
        action.accept(getCurrentPath());
        return super.visitMemberSelect(tree, null);
      }
    }.scan(unit, null);
  }

  /** Returns whether this is a top-level class in a source file of another name. */
  public boolean isAuxiliary(TypeElement type) {
    CompilationUnitTree unit = unitOfRoot.get(type.getQualifiedName().toString());
    return unit != null
        && type.getNestingKind() == NestingKind.TOP_LEVEL
        && !unit.getSourceFile()
            .isNameCompatible(type.getSimpleName().toString(), JavaFileObject.Kind.SOURCE);
  }

  /** Returns the file of a class, if that is under compilation. */
  public Optional<JavaFileObject> fileOf(String className) {
    return Optional.ofNullable(unitOf(className)).map(CompilationUnitTree::getSourceFile);
  }

  /** Returns the line on which a proof under compilation is marked as one. */
  public Optional<Integer> lineOf(String proof) {
    CompilationUnitTree unit = unitOf(proof);
    Tree mark = proofs.get(proof);
    if (unit == null || mark == null || unit.getLineMap() == null) {
      return Optional.empty();
    }
    long start = trees.getSourcePositions().getStartPosition(unit, mark);
    return start < 0 ? Optional.empty() : Optional.of((int) unit.getLineMap().getLineNumber(start));
  }

  /** Returns whether a message can be put on this line. */
  public boolean has(Site site) {
    return treeAt(site) != null;
  }

  /** Prints a message on the first of the sites that is in the sources, or else on the proof. */
  public void print(Diagnostic.Kind kind, String message, List<Site> sites, String proof) {
    for (Site site : sites) {
      if (has(site) && !site.className().equals(Theorems.harnessName(proof))) {
        trees.printMessage(kind, message, treeAt(site), unitOf(site.className()));
        return;
      }
    }
    if (proofs.containsKey(proof)) {
      trees.printMessage(kind, message, proofs.get(proof), unitOf(proof));
    } else {
      print(kind, message);
    }
  }

  public void print(Diagnostic.Kind kind, String message) {
    environment.getMessager().printMessage(kind, message);
  }

  private @Nullable Tree treeAt(Site site) {
    return lines.getOrDefault(unitOf(site.className()), Map.of()).get((long) site.line());
  }

  private @Nullable CompilationUnitTree unitOf(String className) {
    int nested = className.lastIndexOf('$');
    CompilationUnitTree unit = unitOfRoot.get(className);
    return unit != null || nested < 0 ? unit : unitOf(className.substring(0, nested));
  }
}
