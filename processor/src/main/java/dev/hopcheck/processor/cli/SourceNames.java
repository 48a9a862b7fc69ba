package dev.hopcheck.processor.cli;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The names by which a source can be used, and those by which it may use others. They are simple
 * names, and {@code p.*} for a package, so some uses are seen that are none.
 */
record SourceNames(Set<String> declared, Set<String> mentioned) {
  private static final String GAMES = "Games";
  private static final String HARNESS = "Harness";

  static SourceNames of(CompilationUnitTree unit) {
    Set<String> declared = classesIn(unit);
    // Two sources that declare one name have to meet, for javac to object.
    Set<String> mentioned = new HashSet<>(declared);
    declared.add(unit.getPackageName() + ".*");
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
        mentioned.add(tree.getName().toString());
        return null;
      }

      @Override
      public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
        boolean all = tree.getIdentifier().contentEquals("*");
        mentioned.add(all ? tree.toString() : tree.getIdentifier().toString());
        return super.visitMemberSelect(tree, null);
      }
    }.scan(unit, null);
    for (String name : Set.copyOf(mentioned)) {
      mentioned.addAll(originsOf(name));
    }
    return new SourceNames(declared, mentioned);
  }

  /** Returns the simple names of the top-level classes. */
  static Set<String> classesIn(CompilationUnitTree unit) {
    Set<String> names = new HashSet<>();
    for (Tree tree : unit.getTypeDecls()) {
      if (tree instanceof ClassTree type) {
        names.add(type.getSimpleName().toString());
      }
    }
    return names;
  }

  /** Returns the name of a class, and those of the classes that it may be generated from. */
  static Set<String> originsOf(String name) {
    Set<String> origins = new HashSet<>(Set.of(name));
    if (name.endsWith(GAMES)) {
      origins.add(name.substring(0, name.length() - GAMES.length()));
    } else if (name.endsWith(HARNESS)) {
      String proof = name.substring(0, name.length() - HARNESS.length());
      // That of Outer.Inner is Outer_InnerHarness.
      for (int end = proof.length(); end > 0; end = proof.lastIndexOf('_', end - 1)) {
        origins.add(proof.substring(0, end));
      }
    }
    return origins;
  }
}
