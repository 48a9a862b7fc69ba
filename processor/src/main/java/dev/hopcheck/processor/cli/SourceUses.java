package dev.hopcheck.processor.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Tells which sources a change bears on, from the names in them. */
final class SourceUses {
  private final ProofCompiler compiler;
  private final Map<SourceFile, SourceNames> names = new HashMap<>();

  SourceUses(ProofCompiler compiler) {
    this.compiler = compiler;
  }

  /**
   * Returns the sources that use a changed one, however indirectly, and all that those use.
   *
   * @param changed the new versions, and the old ones, whose classes may be gone
   */
  List<SourceFile> around(List<SourceFile> changed, List<SourceFile> all) throws IOException {
    Set<SourceFile> wanted = new HashSet<>(all);
    wanted.addAll(changed);
    names.keySet().retainAll(wanted);
    List<SourceFile> unread = wanted.stream().filter(file -> !names.containsKey(file)).toList();
    List<SourceNames> read = unread.isEmpty() ? List.of() : compiler.namesIn(unread);
    for (int i = 0; i < unread.size(); i++) {
      names.put(unread.get(i), read.get(i));
    }
    Set<SourceFile> due = new HashSet<>(changed);
    grow(due, all, SourceNames::declared, SourceNames::mentioned);
    due.retainAll(new HashSet<>(all));
    grow(due, all, SourceNames::mentioned, SourceNames::declared);
    return all.stream().filter(due::contains).toList();
  }

  /** Adds each source whose names of one kind meet those of the other kind of a member. */
  private void grow(
      Set<SourceFile> members,
      List<SourceFile> all,
      Function<SourceNames, Set<String>> ofMember,
      Function<SourceNames, Set<String>> ofOther) {
    List<SourceFile> open = new ArrayList<>(members);
    while (!open.isEmpty()) {
      Set<String> these = ofMember.apply(requireNonNull(names.get(open.remove(open.size() - 1))));
      for (SourceFile other : all) {
        if (!members.contains(other)
            && !Collections.disjoint(these, ofOther.apply(requireNonNull(names.get(other))))) {
          members.add(other);
          open.add(other);
        }
      }
    }
  }
}
