package dev.hopcheck.processor.build;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.processor.build.ResolvedNames.Kind;
import dev.hopcheck.processor.build.ResolvedNames.Lookup;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Finds where javac has looked for the names in a top-level class. A declaration in any of those
 * places could give a name another meaning.
 */
final class NameLookups extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private static final String CLASS_ITSELF = "";

  private final Trees trees;
  private final Elements elements;
  private final TypeElement root;

  /** Where a simple name may come from: the static imports, and the classes around it. */
  private final List<TypeMirror> scopes = new ArrayList<>();

  private final Map<TypeElement, Set<String>> searched = new HashMap<>();
  private final Set<String> imported = new HashSet<>();
  private final Map<String, Lookup> found = new TreeMap<>();

  private NameLookups(ProcessingEnvironment environment, TypeElement root) {
    this.trees = Trees.instance(environment);
    this.elements = environment.getElementUtils();
    this.root = root;
  }

  /** The class must be analysed, and not yet written. */
  static Collection<Lookup> in(TypeElement root, ProcessingEnvironment environment) {
    NameLookups scanner = new NameLookups(environment, root);
    TreePath path = scanner.trees.getPath(root);
    if (path != null) {
      for (ImportTree one : path.getCompilationUnit().getImports()) {
        if (one.getQualifiedIdentifier() instanceof MemberSelectTree name) {
          scanner.imported.add(name.getIdentifier().toString());
          scanner.enter(new TreePath(path, name.getExpression()));
        }
      }
      scanner.scan(path, null);
    }
    return scanner.found.values();
  }

  private void enter(TreePath scope) {
    if (trees.getElement(scope) instanceof TypeElement type) {
      scopes.add(type.asType());
    }
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
    int outside = scopes.size();
    enter(getCurrentPath());
    super.visitClass(tree, null);
    scopes.subList(outside, scopes.size()).clear();
    return null;
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
    Element meaning = trees.getElement(getCurrentPath());
    if (meaning == null) {
      return null;
    }
    // For this(...) and super(...), that is the name of a constructor.
    String name = meaning.getSimpleName().toString();
    for (TypeMirror scope : scopes) {
      search(scope, name);
    }
    PackageElement home = elements.getPackageOf(root);
    if (meaning instanceof TypeElement type
        && !elements.getPackageOf(type).equals(home)
        && !imported.contains(name)
        && !(type.getEnclosingElement() instanceof TypeElement)) {
      add(Kind.ABSENT, home.isUnnamed() ? name : home + "." + name, CLASS_ITSELF);
    }
    resolved(null);
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
    resolved(tree.getExpression());
    return super.visitMemberSelect(tree, null);
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
    resolved(tree.getQualifierExpression());
    return super.visitMemberReference(tree, null);
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void unused) {
    resolved(tree.getIdentifier());
    return super.visitNewClass(tree, null);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
    search(trees.getTypeMirror(getCurrentPath()), CLASS_ITSELF);
    return super.visitMethodInvocation(tree, null);
  }

  /** The supertypes of an expression's type count too, since they choose among overloads. */
  private void resolved(@Nullable Tree qualifier) {
    TreePath path = getCurrentPath();
    search(trees.getTypeMirror(path), CLASS_ITSELF);
    Element member = trees.getElement(path);
    if (member == null || !(member.getEnclosingElement() instanceof TypeElement owner)) {
      return;
    }
    String name = member.getSimpleName().toString();
    search(owner.asType(), name);
    if (qualifier != null) {
      search(trees.getTypeMirror(new TreePath(path, qualifier)), name);
    }
    if (member instanceof VariableElement field && field.getConstantValue() != null) {
      note(Kind.CONSTANT, owner, name);
    }
  }

  private void search(@Nullable TypeMirror place, String name) {
    if (place == null || place.getKind() == TypeKind.ERROR) {
      return;
    }
    if (place instanceof ArrayType array) {
      search(array.getComponentType(), name);
    } else if (place instanceof TypeVariable variable) {
      search(variable.getUpperBound(), name);
    } else if (place instanceof IntersectionType both) {
      both.getBounds().forEach(bound -> search(bound, name));
    } else if (place instanceof DeclaredType declared
        && declared.asElement() instanceof TypeElement type
        && searched.computeIfAbsent(type, unused -> new HashSet<>()).add(name)
        && mayChange(type)) {
      note(Kind.OTHER, type, name);
      search(type.getSuperclass(), name);
      for (TypeMirror parent : type.getInterfaces()) {
        search(parent, name);
      }
    }
  }

  private void note(Kind kind, TypeElement type, String name) {
    Element outer = type;
    while (outer != null && !outer.equals(root)) {
      outer = outer.getEnclosingElement();
    }
    if (outer == null && mayChange(type)) {
      add(kind, elements.getBinaryName(type).toString(), name);
    }
  }

  /** The JDK and Hopcheck's runtime keep the meaning of their names from version to version. */
  private boolean mayChange(TypeElement type) {
    String name = elements.getBinaryName(type).toString();
    return !Site.isRuntime(name) && !name.startsWith("java.");
  }

  private void add(Kind kind, String type, String name) {
    Lookup lookup = new Lookup(kind, type, name);
    found.put(lookup.toString(), lookup);
  }
}
