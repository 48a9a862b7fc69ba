package dev.hopcheck.processor.report.page.listing;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import dev.hopcheck.processor.report.page.listing.Listing.Line;
import dev.hopcheck.processor.report.page.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes statements as pseudocode. One that has no such form stays Java. */
final class Statements {
  private static final int LONGEST_ONE_LINER = 36;

  private final AttributedSource source;
  private final Expressions expressions;
  private final List<Line> lines = new ArrayList<>();

  Statements(AttributedSource source, Tree scope) {
    this.source = source;
    this.expressions = new Expressions(source, scope);
  }

  List<Line> lines() {
    return lines;
  }

  void line(int depth, Object... parts) {
    lines.add(new Line(depth, Text.math(parts)));
  }

  void add(StatementTree tree, int depth) {
    if (tree instanceof BlockTree block) {
      block.getStatements().forEach(one -> add(one, depth));
    } else if (tree instanceof VariableTree || tree instanceof ExpressionStatementTree) {
      simple(tree).ifPresent(text -> line(depth, text));
    } else if (tree instanceof ReturnTree exit) {
      exit(exit.getExpression(), depth);
    } else if (tree instanceof IfTree branch) {
      branch("if ", branch, depth);
    } else if (tree instanceof WhileLoopTree loop) {
      block(
          Text.of(Text.keyword("while "), expressions.of(loop.getCondition()), Text.keyword(" do")),
          loop.getStatement(),
          depth);
    } else if (tree instanceof EnhancedForLoopTree loop) {
      Text each =
          Text.math(
              Text.variable(loop.getVariable().getName()),
              " ∈ ",
              expressions.of(loop.getExpression()));
      block(Text.of(Text.keyword("for "), each, Text.keyword(" do")), loop.getStatement(), depth);
    } else if (tree instanceof ForLoopTree loop && loop.getCondition() != null) {
      Text control =
          Text.math(
              several(loop.getInitializer()),
              "; ",
              expressions.of(loop.getCondition()),
              "; ",
              several(loop.getUpdate()));
      block(
          Text.of(Text.keyword("for "), control, Text.keyword(" do")), loop.getStatement(), depth);
    } else {
      source.lines(tree).forEach(java -> line(depth, Text.code(java)));
    }
  }

  private void exit(@Nullable ExpressionTree value, int depth) {
    Optional<Text> set = value == null ? Optional.empty() : expressions.sampledSet(value);
    if (value instanceof ConditionalExpressionTree choice) {
      block(
          Text.of(
              Text.keyword("if "), expressions.of(choice.getCondition()), Text.keyword(" then")),
          depth,
          () -> exit(choice.getTrueExpression(), depth + 1));
      exit(choice.getFalseExpression(), depth);
    } else if (set.isPresent()) {
      Text drawn = expressions.unusedVariable();
      line(depth, draw(drawn, set.get()));
      line(depth, Text.keyword("return "), drawn);
    } else {
      line(
          depth,
          value == null
              ? Text.keyword("return")
              : Text.of(Text.keyword("return "), expressions.of(value)));
    }
  }

  private void branch(String keyword, IfTree branch, int depth) {
    block(
        Text.of(
            Text.keyword(keyword), expressions.of(branch.getCondition()), Text.keyword(" then")),
        branch.getThenStatement(),
        depth);
    if (branch.getElseStatement() instanceof IfTree next) {
      branch("else if ", next, depth);
    } else if (branch.getElseStatement() != null) {
      block(Text.keyword("else"), branch.getElseStatement(), depth);
    }
  }

  private void block(Text heading, StatementTree body, int depth) {
    block(heading, depth, () -> add(body, depth + 1));
  }

  /**
   * A short body joins its heading, unless it begins with a keyword that an else could belong to.
   */
  private void block(Text heading, int depth, Runnable body) {
    int at = lines.size();
    line(depth, heading);
    body.run();
    if (lines.size() == at + 2) {
      Text only = lines.get(at + 1).text();
      Text joined = Text.of(heading, Text.keyword(" "), only);
      if (joined.plain().length() <= LONGEST_ONE_LINER && !only.plain().contains(" then ")) {
        lines.subList(at, at + 2).clear();
        line(depth, joined);
      }
    }
  }

  private Text several(List<? extends StatementTree> statements) {
    return Text.join(
        Text.math(", "), statements.stream().flatMap(one -> simple(one).stream()).toList());
  }

  private Optional<Text> simple(StatementTree tree) {
    if (tree instanceof VariableTree variable) {
      return Optional.ofNullable(variable.getInitializer())
          .map(value -> assignment(Text.variable(variable.getName()), value));
    }
    ExpressionTree effect = ((ExpressionStatementTree) tree).getExpression();
    if (effect instanceof AssignmentTree assignment) {
      return Optional.of(
          assignment(expressions.of(assignment.getVariable()), assignment.getExpression()));
    }
    if (effect instanceof CompoundAssignmentTree update && isPlain(update.getVariable())) {
      return Optional.of(
          Text.math(expressions.of(update.getVariable()), " ← ", expressions.updated(update)));
    }
    if (effect instanceof UnaryTree step && isPlain(step.getExpression())) {
      Text counter = expressions.of(step.getExpression());
      return Optional.of(
          Text.math(
              counter,
              " ← ",
              counter,
              step.getKind().name().endsWith("INCREMENT") ? " + " : " − ",
              "1"));
    }
    // Javac has begun each constructor with a call of the superclass's.
    return source.isWritten(tree) ? Optional.of(expressions.effect(effect)) : Optional.empty();
  }

  /** Returns whether writing it twice means no more than writing it once. */
  static boolean isPlain(ExpressionTree target) {
    return target instanceof IdentifierTree
        || (target instanceof MemberSelectTree member && isPlain(member.getExpression()));
  }

  private Text assignment(Text target, ExpressionTree value) {
    return expressions
        .sampledSet(value)
        .map(set -> draw(target, set))
        .orElseGet(() -> Text.math(target, " ← ", expressions.of(value)));
  }

  private static Text draw(Text target, Text set) {
    return Text.math(target, Text.math(" ←").sub(Text.math("$")), " ", set);
  }
}
