package dev.hopcheck.processor.mutation;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.hopcheck.processor.mutation.Mutant.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** Makes every mutant of one source file. It goes by types, so that most of them compile. */
final class Mutator extends TreePathScanner<Void, Void> {
  private static final Set<String> DRAWS =
      Set.of("sample", "bit", "bits", "below", "outside", "keyGen", "encrypt", "eavesdrop");
  private static final Set<String> STEPS = Set.of("hop", "assuming", "upTo");

  private final Trees trees;
  private final Types types;
  private final CompilationUnitTree unit;
  private final String source;
  private final Map<String, Mutant> mutants = new LinkedHashMap<>();

  private Mutator(JavacTask task, CompilationUnitTree unit, String source) {
    this.trees = Trees.instance(task);
    this.types = task.getTypes();
    this.unit = unit;
    this.source = source;
  }

  static List<Mutant> of(JavaFileObject file, String classPath) throws IOException {
    List<String> options = List.of("-proc:none", "-cp", classPath);
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, ignored -> {}, options, null, List.of(file));
    CompilationUnitTree unit = task.parse().iterator().next();
    task.analyze();
    Mutator mutator = new Mutator(task, unit, file.getCharContent(true).toString());
    mutator.scan(unit, null);
    return List.copyOf(mutator.mutants.values());
  }

  @Override
  public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
    swapArguments(call.getArguments());
    if (call.getMethodSelect() instanceof MemberSelectTree select) {
      String name = select.getIdentifier().toString();
      if (STEPS.contains(name)) {
        replace(Kind.DROPPED_STATEMENT, end(select.getExpression()), end(call), "");
      }
      if (DRAWS.contains(name)) {
        reuse(call);
      }
    }
    if (typeOf(call).getKind() == TypeKind.BOOLEAN && !isStatement(call)) {
      flip(call);
    }
    return super.visitMethodInvocation(call, null);
  }

  @Override
  public Void visitNewClass(NewClassTree creation, Void unused) {
    swapArguments(creation.getArguments());
    return super.visitNewClass(creation, null);
  }

  @Override
  public Void visitExpressionStatement(ExpressionStatementTree statement, Void unused) {
    replace(Kind.DROPPED_STATEMENT, start(statement), end(statement), ";");
    return super.visitExpressionStatement(statement, null);
  }

  @Override
  public Void visitIf(IfTree statement, Void unused) {
    replace(Kind.DROPPED_STATEMENT, start(statement), end(statement), ";");
    flip(((com.sun.source.tree.ParenthesizedTree) statement.getCondition()).getExpression());
    return super.visitIf(statement, null);
  }

  @Override
  public Void visitConditionalExpression(ConditionalExpressionTree choice, Void unused) {
    flip(choice.getCondition());
    return super.visitConditionalExpression(choice, null);
  }

  @Override
  public Void visitForLoop(ForLoopTree loop, Void unused) {
    flip(loop.getCondition());
    return super.visitForLoop(loop, null);
  }

  @Override
  public Void visitUnary(UnaryTree operation, Void unused) {
    if (operation.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      flip(operation.getExpression());
    }
    return super.visitUnary(operation, null);
  }

  @Override
  public Void visitBinary(BinaryTree operation, Void unused) {
    if (typeOf(operation).getKind() == TypeKind.BOOLEAN) {
      flip(operation);
    }
    if (Set.of(Tree.Kind.MINUS, Tree.Kind.LESS_THAN).contains(operation.getKind())) {
      swapArguments(List.of(operation.getLeftOperand(), operation.getRightOperand()));
    }
    return super.visitBinary(operation, null);
  }

  @Override
  public Void visitLiteral(LiteralTree literal, Void unused) {
    boolean inAnnotation =
        getCurrentPath().getParentPath().getParentPath().getLeaf() instanceof AnnotationTree;
    if (literal.getValue() instanceof Boolean && !inAnnotation) {
      flip(literal);
    }
    return null;
  }

  /** Swaps two arguments of one type, or an argument for another value of its type. */
  private void swapArguments(List<? extends ExpressionTree> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      ExpressionTree one = arguments.get(i);
      for (ExpressionTree other : arguments.subList(i + 1, arguments.size())) {
        if (end(one) > 0 && types.isSameType(typeOf(one), typeOf(other))) {
          String between = source.substring(end(one), start(other));
          replace(Kind.SWAPPED_ARGUMENT, start(one), end(other), text(other) + between + text(one));
        }
      }
      if (one instanceof IdentifierTree || one instanceof MemberSelectTree) {
        for (String name : namesOf(typeOf(one))) {
          replace(Kind.SWAPPED_ARGUMENT, start(one), end(one), name);
        }
      }
    }
  }

  /** Returns the parameters, fields and enum constants of a type that code here can name. */
  private List<String> namesOf(TypeMirror type) {
    List<Element> candidates = new ArrayList<>();
    for (TreePath at = getCurrentPath(); at != null; at = at.getParentPath()) {
      if (at.getLeaf() instanceof MethodTree) {
        candidates.addAll(((ExecutableElement) trees.getElement(at)).getParameters());
      } else if (at.getLeaf() instanceof ClassTree) {
        candidates.addAll(ElementFilter.fieldsIn(trees.getElement(at).getEnclosedElements()));
        break;
      }
    }
    Element declared = types.asElement(type);
    if (declared != null && declared.getKind() == ElementKind.ENUM) {
      candidates.addAll(ElementFilter.fieldsIn(declared.getEnclosedElements()));
    }
    return candidates.stream()
        .filter(one -> types.isSameType(one.asType(), type))
        .map(
            one ->
                (one.getKind() == ElementKind.ENUM_CONSTANT ? type + "." : "")
                    + one.getSimpleName())
        .toList();
  }

  private void flip(ExpressionTree condition) {
    replace(Kind.FLIPPED_CONDITION, start(condition), end(condition), "!(" + text(condition) + ")");
  }

  /** Puts a value at hand in place of a draw, or keeps the first draw for all later calls. */
  private void reuse(MethodInvocationTree draw) {
    TypeMirror type = typeOf(draw);
    namesOf(type).forEach(name -> replace(Kind.REUSED_DRAW, start(draw), end(draw), name));
    TreePath method = getCurrentPath();
    while (!(method.getParentPath().getLeaf() instanceof ClassTree)) {
      method = method.getParentPath();
    }
    Element member = trees.getElement(method);
    if (member != null
        && member.getKind() == ElementKind.METHOD
        && !member.getModifiers().contains(Modifier.STATIC)
        && member.getEnclosingElement().getKind() == ElementKind.CLASS) {
      Object boxed = type instanceof PrimitiveType primitive ? types.boxedClass(primitive) : type;
      String kept = "(kept == null ? (kept = " + text(draw) + ") : kept)";
      String rest = source.substring(end(draw), end(method.getLeaf()));
      replace(Kind.REUSED_DRAW, start(draw), end(method.getLeaf()), kept + rest + boxed + " kept;");
    }
  }

  private void replace(Kind kind, int from, int to, String text) {
    // What the compiler has added, such as a call of super(), has no end.
    if (from < 0 || to < 0) {
      return;
    }
    String old = source.substring(from, to);
    if (!text.equals(old) && !text.endsWith("." + old)) {
      String mutated = source.substring(0, from) + text + source.substring(to);
      String change = (old + " => " + text).replaceAll("\\s+", " ");
      mutants.putIfAbsent(
          mutated, new Mutant(kind, unit.getLineMap().getLineNumber(from), change, mutated));
    }
  }

  private boolean isStatement(Tree tree) {
    return getCurrentPath().getParentPath().getLeaf() instanceof ExpressionStatementTree statement
        && statement.getExpression().equals(tree);
  }

  private TypeMirror typeOf(Tree tree) {
    return trees.getTypeMirror(new TreePath(getCurrentPath(), tree));
  }

  private String text(Tree tree) {
    return end(tree) < 0 ? "" : source.substring(start(tree), end(tree));
  }

  private int start(Tree tree) {
    return (int) trees.getSourcePositions().getStartPosition(unit, tree);
  }

  private int end(Tree tree) {
    return (int) trees.getSourcePositions().getEndPosition(unit, tree);
  }
}
