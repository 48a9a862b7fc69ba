package dev.hopcheck.processor.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.internal.run.Tag;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * Finds a {@code @GameHop} inside a method or an initialiser. No processor is shown such a class,
 * so it would pass without a check.
 */
final class LocalProofs extends TreeScanner<@Nullable Void, @Nullable Void> {
  private boolean found;

  private LocalProofs() {}

  /** Checks a field, a method or a class; of a class, only its own initialiser blocks. */
  static void check(Element element, Trees trees) throws AnnotationMisuse {
    LocalProofs scanner = new LocalProofs();
    Tree tree = trees.getTree(element);
    if (tree instanceof ClassTree type) {
      type.getMembers().stream()
          .filter(member -> member instanceof BlockTree)
          .forEach(block -> scanner.scan(block, null));
    } else {
      scanner.scan(tree, null);
    }
    if (scanner.found) {
      throw new AnnotationMisuse(
          element,
          Tag.BAD_PROOF,
          "a @GameHop in a local or anonymous class is never checked; make it a top-level or a"
              + " static nested class");
    }
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
    String name = annotation.getAnnotationType().toString();
    found |= name.equals(GameHop.class.getSimpleName()) || name.equals(GameHop.class.getName());
    return null;
  }
}
