package dev.hopcheck.internal.check;

import static java.util.stream.Collectors.joining;

import dev.hopcheck.internal.instance.Instance;
import dev.hopcheck.proof.Use;
import dev.hopcheck.runtime.Fraction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sums up the bounds of the instances that were run. It states no more than they show. */
final class Bounds {
  private record Key(String pattern, boolean reversed) {}

  private final Map<Key, Set<String>> names = new LinkedHashMap<>();
  private final Map<Map<String, Integer>, Map<Key, Integer>> counts = new LinkedHashMap<>();

  private final Map<String, Fraction> errors = new LinkedHashMap<>();

  void add(Instance instance, List<Use> uses, Fraction error) {
    errors.merge(
        instance.sizes().isEmpty() ? instance.name() : instance.sizes().toString(),
        error,
        (a, b) -> a.compareTo(b) < 0 ? b : a);
    if (instance.sizes().isEmpty() && !counts.isEmpty()) {
      return;
    }
    Map<Key, Integer> here = new HashMap<>();
    for (Use use : uses) {
      String name = use.assumption().toString();
      Key key = new Key(name.replaceAll("\\b\\d+\\b", "_"), use.reversed());
      names.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(name);
      here.merge(key, use.count(), Integer::sum);
    }
    counts.putIfAbsent(instance.sizes(), here);
  }

  List<CheckReport.BoundTerm> terms() {
    List<CheckReport.BoundTerm> terms = new ArrayList<>();
    names.forEach(
        (key, seen) ->
            terms.add(
                new CheckReport.BoundTerm(
                    seen.size() == 1 ? seen.iterator().next() : key.pattern(),
                    key.reversed(),
                    uses(key))));
    return terms;
  }

  String error() {
    if (errors.values().stream().distinct().count() < 2) {
      return errors.values().stream().findFirst().orElse(Fraction.ZERO).toString();
    }
    return errors.entrySet().stream()
        .map(at -> at.getValue() + " at " + at.getKey())
        .collect(joining("; "));
  }

  private String uses(Key key) {
    if (counts.values().stream().map(at -> at.getOrDefault(key, 0)).distinct().count() == 1) {
      return counts.values().iterator().next().getOrDefault(key, 0).toString();
    }
    return counts.entrySet().stream()
        .map(at -> at.getValue().getOrDefault(key, 0) + " at " + at.getKey())
        .collect(joining("; "));
  }
}
