package dev.hopcheck.processor.prover.search.explain;

import static java.util.stream.Collectors.joining;

import dev.hopcheck.internal.run.Site;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.PathEvent;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The lines of the user's code that a path runs through, and those on which it forks and draws. */
final class PathLines {
  private final Set<Site> sites = new LinkedHashSet<>();
  private final List<Site> forks = new ArrayList<>();
  private final Map<Symbol, Site> draws = new LinkedHashMap<>();
  private Site line = new Site("", -1);

  PathLines(List<PathEvent> events) {
    for (PathEvent event : events) {
      if (event instanceof PathEvent.Line next && Site.isUsers(next.site().className())) {
        line = next.site();
        sites.add(line);
      } else if (event instanceof PathEvent.Fork) {
        forks.add(line);
      } else if (event instanceof PathEvent.Sampled sampled) {
        noteDraws(sampled.result());
      } else if (event instanceof PathEvent.SchemeCall call) {
        noteDraws(call.result());
      }
    }
  }

  private void noteDraws(Value result) {
    Term.draws(Values.terms(List.of(result)))
        .forEach(draw -> draws.putIfAbsent(draw.symbol(), line));
  }

  /** Returns the lines, in the order in which they first run. */
  List<Site> sites() {
    return sites.stream().filter(site -> site.line() > 0).toList();
  }

  /** Returns the line of the fork that gave the path its condition of this index. */
  Site fork(int index) {
    return forks.get(index);
  }

  /** Returns where a draw, or the one that it is a piece of, is made. */
  Optional<Site> origin(Symbol draw) {
    return draws.entrySet().stream()
        .filter(one -> draw.name().isWithin(one.getKey().name()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Returns, say, "Mask, lines 7-9, 12; Real, line 20". */
  String summary() {
    Map<String, SortedSet<Integer>> byClass = new LinkedHashMap<>();
    sites.forEach(
        site -> byClass.computeIfAbsent(nameOf(site), name -> new TreeSet<>()).add(site.line()));
    return byClass.entrySet().stream()
        .map(one -> one.getKey() + ranges(one.getValue().tailSet(1)))
        .collect(joining("; "));
  }

  /** Returns, say, "Real, line 20". */
  static String describe(Site site) {
    return nameOf(site) + (site.line() > 0 ? ", line " + site.line() : "");
  }

  private static String nameOf(Site site) {
    return site.className().replaceFirst(".*[.$](?=\\D)", "");
  }

  private static String ranges(SortedSet<Integer> lines) {
    StringBuilder text = new StringBuilder();
    for (int line : lines) {
      if (!lines.contains(line - 1)) {
        text.append(text.isEmpty() ? lines.size() == 1 ? ", line " : ", lines " : ", ")
            .append(line);
      } else if (!lines.contains(line + 1)) {
        text.append('-').append(line);
      }
    }
    return text.toString();
  }
}
