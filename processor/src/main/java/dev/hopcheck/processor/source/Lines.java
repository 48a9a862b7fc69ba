package dev.hopcheck.processor.source;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LineMap;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks, for each line of a file, the tree that a message about that line should point at. */
final class Lines extends TreeScanner<@Nullable Void, @Nullable Void> {
  private static final Set<String> STEPS =
      Set.of("hop", "hybrid", "guess", "qed", "using", "from", "query");

  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final Map<Long, Tree> lines = new HashMap<>();
  private final Set<Long> steps = new HashSet<>();

  private Lines(CompilationUnitTree unit, SourcePositions positions) {
    this.unit = unit;
    this.positions = positions;
  }

  static Map<Long, Tree> of(CompilationUnitTree unit, SourcePositions positions) {
    Lines scanner = new Lines(unit, positions);
    scanner.scan(unit.getTypeDecls(), null);
    return scanner.lines;
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    LineMap map = unit.getLineMap();
    if (tree == null || map == null) {
      return null;
    }
    boolean member = tree instanceof MemberSelectTree;
    long offset =
        member ? positions.getEndPosition(unit, tree) - 1 : positions.getStartPosition(unit, tree);
    if (offset >= 0) {
      long line = map.getLineNumber(offset);
      if (tree instanceof MemberSelectTree select
          && STEPS.contains(select.getIdentifier().toString())
          && steps.add(line)) {
        lines.put(line, tree);
      } else if (member || tree instanceof IdentifierTree || tree instanceof StatementTree) {
        lines.putIfAbsent(line, tree);
      }
    }
    return super.scan(tree, null);
  }
}
