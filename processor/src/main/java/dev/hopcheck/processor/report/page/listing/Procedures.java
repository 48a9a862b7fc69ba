package dev.hopcheck.processor.report.page.listing;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.hopcheck.processor.report.page.listing.Listing.Line;
import dev.hopcheck.processor.report.page.text.Text;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** Writes a game as procedures: one that sets up its state, and one for each method. */
final class Procedures {
  private Procedures() {}

  static List<Line> of(ClassTree game, AttributedSource source) {
    List<MethodTree> constructors = new ArrayList<>();
    List<MethodTree> methods = new ArrayList<>();
    for (Tree member : game.getMembers()) {
      if (member instanceof MethodTree method
          && method.getBody() != null
          && source.isWritten(method)) {
        (method.getReturnType() == null ? constructors : methods).add(method);
      }
    }
    List<Line> lines = new ArrayList<>();
    if (game.getExtendsClause() != null && game.getKind() == Tree.Kind.CLASS) {
      String base = game.getExtendsClause().toString().replaceFirst("<.*", "");
      lines.add(new Line(1, Text.of(Text.keyword("extends "), Text.name(base))));
    }
    List<Line> first = fields(game, constructors, source);
    Text initialize = Text.name("Initialize");
    if (constructors.size() == 1) {
      first.addAll(body(constructors.get(0), source));
    }
    if (!first.isEmpty()) {
      lines.add(new Line(0, initialize));
      lines.addAll(first);
    }
    for (MethodTree constructor : constructors.size() > 1 ? constructors : List.<MethodTree>of()) {
      lines.add(heading(initialize, constructor));
      lines.addAll(body(constructor, source));
    }
    for (MethodTree method : methods) {
      boolean helper = !method.getModifiers().getFlags().contains(Modifier.PUBLIC);
      lines.add(
          heading(
              Text.of(Text.keyword(helper ? "private " : ""), Text.name(method.getName())),
              method));
      lines.addAll(body(method, source));
    }
    return lines;
  }

  private static Line heading(Text name, MethodTree method) {
    return new Line(
        0,
        name.applied(
            method.getParameters().stream().map(one -> Text.variable(one.getName())).toList()));
  }

  /** Returns what happens before a constructor's body, default values included. */
  private static List<Line> fields(
      ClassTree game, List<MethodTree> constructors, AttributedSource source) {
    Statements statements = new Statements(source, game);
    for (Tree member : game.getMembers()) {
      if (member instanceof BlockTree block) {
        statements.add(block, 1);
      } else if (member instanceof VariableTree field && field.getInitializer() != null) {
        statements.add(field, 1);
      } else if (member instanceof VariableTree field
          && source.element(field) instanceof VariableElement element
          && !element.getModifiers().contains(Modifier.FINAL)
          && (constructors.isEmpty()
              || !constructors.stream().allMatch(one -> sets(one, element, source)))) {
        TypeKind kind = element.asType().getKind();
        Text zero =
            kind == TypeKind.BOOLEAN
                ? Text.name("false")
                : kind.isPrimitive() ? Text.math("0") : Text.name("null");
        statements.line(1, Text.variable(field.getName()), " ← ", zero);
      }
    }
    return statements.lines();
  }

  private static boolean sets(MethodTree constructor, Element field, AttributedSource source) {
    return constructor.getBody().getStatements().stream()
        .anyMatch(
            one ->
                one instanceof ExpressionStatementTree statement
                    && statement.getExpression() instanceof AssignmentTree assignment
                    && field.equals(source.element(assignment.getVariable())));
  }

  private static List<Line> body(MethodTree method, AttributedSource source) {
    Statements statements = new Statements(source, method);
    for (StatementTree statement : method.getBody().getStatements()) {
      if (method.getReturnType() != null || !keepsAnArgument(statement)) {
        statements.add(statement, 1);
      }
    }
    return statements.lines();
  }

  /** The game's heading shows its arguments, and {@code this.x = x} adds nothing to that. */
  private static boolean keepsAnArgument(StatementTree tree) {
    return tree instanceof ExpressionStatementTree statement
        && statement.getExpression() instanceof AssignmentTree assignment
        && assignment.getExpression() instanceof IdentifierTree argument
        && assignment.getVariable().toString().equals("this." + argument.getName());
  }
}
