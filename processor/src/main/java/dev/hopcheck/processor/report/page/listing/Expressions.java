package dev.hopcheck.processor.report.page.listing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import dev.hopcheck.processor.report.page.listing.MathNotation.Level;
import dev.hopcheck.processor.report.page.listing.MathNotation.Phrase;
import dev.hopcheck.processor.report.page.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Writes expressions as mathematics. One that has no such form stays Java. */
final class Expressions {
  private static final List<String> LIBRARIES =
      List.of("java.lang", "java.util", "dev.hopcheck.runtime");

  private final AttributedSource source;
  private final Tree scope;

  /** The scope is the method or the class that the expressions stand in. */
  Expressions(AttributedSource source, Tree scope) {
    this.source = source;
    this.scope = scope;
  }

  Text of(ExpressionTree tree) {
    return phrase(tree).text();
  }

  /** Returns the set that an expression is a uniform element of, if it is just that. */
  Optional<Text> sampledSet(ExpressionTree tree) {
    return tree instanceof MethodInvocationTree call
        ? idiom(MathNotation.DRAWS, call).map(Phrase::text)
        : Optional.empty();
  }

  /** Writes an expression whose value is not used. */
  Text effect(ExpressionTree tree) {
    return tree instanceof MethodInvocationTree call
            && call.getMethodSelect() instanceof MemberSelectTree member
            && Statements.isPlain(member)
        ? idiom(MathNotation.EFFECTS, call).orElseGet(() -> phrase(tree)).text()
        : of(tree);
  }

  /** Returns the value that a compound assignment stores. */
  Text updated(CompoundAssignmentTree update) {
    String operator = update.getKind().name().replace("_ASSIGNMENT", "");
    return operator(operator, update, update.getVariable(), update.getExpression()).text();
  }

  Text unusedVariable() {
    String text = String.join(" ", source.lines(scope));
    return Pattern.compile("\\br\\b").matcher(text).find()
        ? Text.math(Text.variable("r"), "′")
        : Text.variable("r");
  }

  private Phrase phrase(ExpressionTree tree) {
    if (tree instanceof ParenthesizedTree inner) {
      return phrase(inner.getExpression());
    } else if (tree instanceof IdentifierTree name) {
      return atom(name(name.getName(), tree));
    } else if (tree instanceof MemberSelectTree member) {
      return atom(member(member));
    } else if (tree instanceof LiteralTree literal) {
      Object value = literal.getValue();
      return value instanceof Number
          ? new Phrase(
              Text.math(value.toString().replace('-', '−')),
              value.toString().startsWith("-") ? Level.PREFIX : Level.ATOM)
          : value == null || value instanceof Boolean
              ? atom(Text.name(tree.toString()))
              : java(tree);
    } else if (tree instanceof BinaryTree both) {
      return operator(tree.getKind().name(), tree, both.getLeftOperand(), both.getRightOperand());
    } else if (tree instanceof UnaryTree one) {
      return operator(tree.getKind().name(), tree, one.getExpression());
    } else if (tree instanceof ArrayAccessTree cell) {
      return atom(
          Text.math(
              phrase(cell.getExpression()).within(Level.ATOM), "[", of(cell.getIndex()), "]"));
    } else if (tree instanceof ConditionalExpressionTree choice) {
      return new Phrase(
          Text.of(
              Text.keyword("if "), phrase(choice.getCondition()).within(Level.OR),
              Text.keyword(" then "), phrase(choice.getTrueExpression()).within(Level.OR),
              Text.keyword(" else "), of(choice.getFalseExpression())),
          Level.LOOSE);
    } else if (tree instanceof LambdaExpressionTree lambda
        && lambda.getBody() instanceof ExpressionTree body) {
      List<Text> names =
          lambda.getParameters().stream().map(one -> Text.variable(one.getName())).toList();
      return new Phrase(
          Text.math(names.size() == 1 ? names.get(0) : Text.EMPTY.applied(names), " ↦ ", of(body)),
          Level.LOOSE);
    } else if (tree instanceof MethodInvocationTree call) {
      return idiom(MathNotation.DRAWS, call)
          .map(set -> atom(Text.name("uniform").applied(List.of(set.text()))))
          .or(() -> idiom(MathNotation.VALUES, call))
          .orElseGet(() -> atom(call(call)));
    } else if (tree instanceof NewClassTree made
        && made.getClassBody() == null
        && source.element(made) instanceof ExecutableElement constructor) {
      return idiom(MathNotation.VALUES, constructor, null, made.getArguments())
          .orElseGet(
              () ->
                  atom(
                      Text.name(owner(constructor).getSimpleName())
                          .applied(all(made.getArguments()))));
    }
    return java(tree);
  }

  private Phrase operator(String kind, ExpressionTree whole, ExpressionTree... operands) {
    TypeMirror type = source.type(whole);
    boolean logical =
        type != null && type.getKind() == TypeKind.BOOLEAN && List.of("AND", "OR").contains(kind);
    MathNotation idiom = MathNotation.VALUES.get(logical ? "CONDITIONAL_" + kind : kind);
    return idiom == null
        ? java(whole)
        : idiom.applied(Stream.of(operands).map(this::phrase).toList());
  }

  private Text name(CharSequence name, Tree tree) {
    Element element = source.element(tree);
    return element instanceof VariableElement && !element.getModifiers().contains(Modifier.STATIC)
        ? Text.variable(name)
        : Text.name(name);
  }

  private Text member(MemberSelectTree member) {
    Text name = name(member.getIdentifier(), member);
    Element element = source.element(member);
    boolean own =
        member.getExpression().toString().equals("this") && !hides(member.getIdentifier());
    return own || (element != null && element.getKind() == ElementKind.ENUM_CONSTANT)
        ? name
        : Text.math(phrase(member.getExpression()).within(Level.ATOM), ".", name);
  }

  /** Returns whether the method has a variable of its own with this name. */
  private boolean hides(CharSequence field) {
    boolean[] found = {false};
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
        found[0] |= variable.getName().contentEquals(field);
        return super.visitVariable(variable, null);
      }
    }.scan(scope instanceof MethodTree ? scope : null, null);
    return found[0];
  }

  private Text call(MethodInvocationTree call) {
    if (call.getMethodSelect() instanceof MemberSelectTree member
        && source.element(member) instanceof ExecutableElement method
        && call.getArguments().isEmpty()
        && ElementFilter.recordComponentsIn(owner(method).getEnclosedElements()).stream()
            .anyMatch(part -> part.getSimpleName().equals(method.getSimpleName()))) {
      return Text.math(
          phrase(member.getExpression()).within(Level.ATOM),
          ".",
          Text.variable(member.getIdentifier()));
    }
    return of(call.getMethodSelect()).applied(all(call.getArguments()));
  }

  private Optional<Phrase> idiom(Map<String, MathNotation> table, MethodInvocationTree call) {
    ExpressionTree select = call.getMethodSelect();
    return source.element(select) instanceof ExecutableElement method
        ? idiom(
            table,
            method,
            select instanceof MemberSelectTree member ? member.getExpression() : null,
            call.getArguments())
        : Optional.empty();
  }

  private Optional<Phrase> idiom(
      Map<String, MathNotation> table,
      ExecutableElement method,
      @Nullable ExpressionTree receiver,
      List<? extends ExpressionTree> arguments) {
    Element owner = owner(method);
    String type =
        owner
            .getSimpleName()
            .toString()
            .replaceFirst("^(?:Linked)?(?:Hash|Array)(?=Set|Map|List)", "");
    MathNotation idiom = table.get(type + "." + method.getSimpleName() + "/" + arguments.size());
    boolean onThis =
        receiver == null
            && method.getKind() == ElementKind.METHOD
            && !method.getModifiers().contains(Modifier.STATIC);
    if (idiom == null
        || onThis
        || LIBRARIES.stream().noneMatch(library -> owner.toString().startsWith(library + "."))) {
      return Optional.empty();
    }
    List<Phrase> operands =
        new ArrayList<>(List.of(receiver == null ? atom(Text.EMPTY) : phrase(receiver)));
    arguments.forEach(argument -> operands.add(phrase(argument)));
    if (idiom.equals(MathNotation.VALUES.get("Bits.zeros/1"))
        && operands.get(1).text().plain().equals("0")) {
      return Optional.of(atom(Text.math("ε")));
    }
    return Optional.of(idiom.applied(operands));
  }

  private List<Text> all(List<? extends ExpressionTree> trees) {
    return trees.stream().map(this::of).toList();
  }

  /** A line comment would swallow what follows it, so code of several lines is printed by javac. */
  private Phrase java(ExpressionTree tree) {
    List<String> lines = source.lines(tree);
    String code =
        lines.size() == 1
            ? lines.get(0)
            : tree.toString().lines().map(String::strip).collect(joining(" "));
    boolean tight = tree instanceof LiteralTree || tree instanceof UnaryTree;
    return new Phrase(Text.code(code), tight ? Level.ATOM : Level.LOOSE);
  }

  private static Element owner(ExecutableElement method) {
    return requireNonNull(method.getEnclosingElement());
  }

  private static Phrase atom(Text text) {
    return new Phrase(text, Level.ATOM);
  }
}
