package dev.hopcheck.processor.report.page.listing;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.processor.source.Proofs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Takes the listing of a class from its tree. */
final class ListingReader {
  /** How many arguments of a hop come before its abstraction or its hints. */
  private static final Map<String, Integer> BEFORE_ADVICE = Map.of("hop", 1, "hopWithin", 2);

  private ListingReader() {}

  static boolean wants(TypeElement type) {
    return Proofs.isProof(type) || has(type, Oracle.class) || has(type, Reduction.class);
  }

  private static boolean has(TypeElement type, Class<?> annotation) {
    return type.getAnnotationMirrors().stream()
        .anyMatch(mirror -> mirror.getAnnotationType().toString().equals(annotation.getName()));
  }

  static Optional<Listing> read(TypeElement type, ProcessingEnvironment environment) {
    Trees trees = Trees.instance(environment);
    TreePath path = trees.getPath(type);
    if (path == null || !(path.getLeaf() instanceof ClassTree tree)) {
      return Optional.empty();
    }
    AttributedSource source;
    try {
      CompilationUnitTree unit = path.getCompilationUnit();
      source =
          new AttributedSource(trees, unit, unit.getSourceFile().getCharContent(true).toString());
    } catch (IOException unreadable) {
      return Optional.empty();
    }
    List<List<String>> constructors = new ArrayList<>();
    String inner = "";
    for (ExecutableElement constructor : ElementFilter.constructorsIn(type.getEnclosedElements())) {
      List<String> names = new ArrayList<>();
      constructor.getParameters().forEach(one -> names.add(one.getSimpleName().toString()));
      if (has(type, Reduction.class)) {
        inner = innerOf(constructor);
        names.remove(inner);
      }
      constructors.add(names);
    }
    boolean game = has(type, Oracle.class) || has(type, Reduction.class);
    return Optional.of(
        new Listing(
            source.firstLine(tree),
            description(Objects.toString(trees.getDocComment(path), "")),
            constructors,
            inner,
            game ? Procedures.of(tree, source) : List.of(),
            game ? source.lines(tree) : methods(tree, source),
            abstractions(tree, source)));
  }

  private static String innerOf(ExecutableElement constructor) {
    List<String> oracles =
        constructor.getParameters().stream()
            .filter(
                one ->
                    one.asType() instanceof DeclaredType type
                        && type.asElement().getKind().isInterface())
            .map(one -> one.getSimpleName().toString())
            .toList();
    return oracles.size() == 1 ? oracles.get(0) : "inner";
  }

  /** Returns the text before the block tags, with inline tags reduced to their words. */
  private static String description(String comment) {
    return comment
        .split("(?m)^\\s*@", 2)[0]
        .replaceAll("\\{@(?:code|literal|link|linkplain)\\s+#?((?:[^{}]|\\{[^{}]*})*+)}", "$1")
        .replaceAll("</?p>|\\s+", " ")
        .strip();
  }

  /** The games that a proof's class holds are shown where they are used. */
  private static List<String> methods(ClassTree proof, AttributedSource source) {
    List<String> lines = new ArrayList<>();
    for (Tree member : proof.getMembers()) {
      if (member instanceof MethodTree && source.isWritten(member)) {
        lines.addAll(lines.isEmpty() ? List.of() : List.of(""));
        lines.addAll(source.lines(member));
      }
    }
    return lines.isEmpty() ? source.lines(proof) : lines;
  }

  /** Two on one line cannot be told apart by a hop's place, so both are given. */
  private static Map<String, String> abstractions(ClassTree proof, AttributedSource source) {
    Map<String, String> found = new TreeMap<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitMethodInvocation(
          MethodInvocationTree call, @Nullable Void unused) {
        super.visitMethodInvocation(call, null);
        if (call.getMethodSelect() instanceof MemberSelectTree select
            && call.getArguments().size()
                > BEFORE_ADVICE.getOrDefault(
                    select.getIdentifier().toString(), Integer.MAX_VALUE)) {
          found.merge(
              Integer.toString(source.lastLine(select)),
              call.getArguments().stream()
                  .skip(BEFORE_ADVICE.getOrDefault(select.getIdentifier().toString(), 0))
                  .flatMap(advice -> source.lines(advice).stream())
                  .collect(joining("\n")),
              (first, second) -> first + "\n" + second);
        }
        return null;
      }
    }.scan(proof, null);
    return found;
  }
}
