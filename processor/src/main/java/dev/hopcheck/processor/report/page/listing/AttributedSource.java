package dev.hopcheck.processor.report.page.listing;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A source file whose trees javac has attributed. */
record AttributedSource(Trees trees, CompilationUnitTree unit, String content) {
  /** Returns whether the author wrote the tree, rather than javac. */
  boolean isWritten(Tree tree) {
    return start(tree) >= 0 && end(tree) > start(tree);
  }

  /** Returns the tree's lines, without the indentation of its first. */
  List<String> lines(Tree tree) {
    if (!isWritten(tree)) {
      return List.of();
    }
    int begin = content.lastIndexOf('\n', start(tree)) + 1;
    String before = content.substring(begin, start(tree));
    int indent = before.length() - before.stripLeading().length();
    return content
        .substring(start(tree), end(tree))
        .lines()
        .map(line -> line.substring(Math.min(indent, line.length() - line.stripLeading().length())))
        .map(String::stripTrailing)
        .toList();
  }

  int firstLine(Tree tree) {
    return lineAt(start(tree));
  }

  int lastLine(Tree tree) {
    return lineAt(end(tree));
  }

  /** With -g:none, javac keeps no map of the lines. */
  private int lineAt(int offset) {
    return (int) (content.substring(0, Math.max(0, offset)) + ".").lines().count();
  }

  /** Returns what a name, a member or a declaration stands for. */
  @Nullable Element element(Tree tree) {
    return trees.getElement(new TreePath(new TreePath(unit), tree));
  }

  @Nullable TypeMirror type(Tree tree) {
    return trees.getTypeMirror(new TreePath(new TreePath(unit), tree));
  }

  private int start(Tree tree) {
    return (int) trees.getSourcePositions().getStartPosition(unit, tree);
  }

  private int end(Tree tree) {
    return (int) trees.getSourcePositions().getEndPosition(unit, tree);
  }
}
