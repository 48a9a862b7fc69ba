package dev.hopcheck.internal.check;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.hopcheck.internal.game.RuleDescription;
import dev.hopcheck.internal.instance.Instance;
import dev.hopcheck.internal.proof.ConcreteDescriptions;
import dev.hopcheck.internal.proof.ProofInternals;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.proof.Claim;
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
  /**
   * What stays of an assumption from one instance to the next.
   *
   * @param queries those that it has rules for
   * @param variant numbers the assumptions of one instance that are printed alike
   */
  private record Key(String pattern, boolean reversed, List<String> queries, int variant) {}

  /** The rules of a term at one instance, which has this many terms. */
  private record RulesAt(List<RuleDescription> rules, String instance, int terms) {}

  private final Map<Key, Set<String>> names = new LinkedHashMap<>();
  private final Map<Map<String, Integer>, Map<Key, Integer>> counts = new LinkedHashMap<>();

  private final Map<String, Fraction> errors = new LinkedHashMap<>();

  private final Map<Key, RulesAt> rules = new HashMap<>();

  void add(Instance instance, List<Use> uses, Fraction error, Limits limits) {
    errors.merge(
        instance.sizes().isEmpty() ? instance.name() : instance.sizes().toString(),
        error,
        (a, b) -> a.compareTo(b) < 0 ? b : a);
    if (instance.sizes().isEmpty() && !counts.isEmpty()) {
      return;
    }
    Map<Key, Integer> here = new HashMap<>();
    Map<Key, Set<RuleDescription>> rulesHere = new HashMap<>();
    Map<List<?>, List<Claim<?>>> variants = new HashMap<>();
    for (Use use : uses) {
      String name = use.assumption().toString();
      List<RuleDescription> described =
          ProofInternals.OF.queries(use.assumption()).describe(limits);
      List<String> queries = described.stream().map(RuleDescription::query).toList();
      List<Claim<?>> namesakes =
          variants.computeIfAbsent(List.of(name, queries), unused -> new ArrayList<>());
      int variant = 0;
      while (variant < namesakes.size()
          && !ConcreteDescriptions.INSTANCE.sameClaim(namesakes.get(variant), use.assumption())) {
        variant++;
      }
      if (variant == namesakes.size()) {
        namesakes.add(use.assumption());
      }
      Key key = new Key(name.replaceAll("\\b\\d+\\b", "_"), use.reversed(), queries, variant);
      // A term that stands for several assumptions allows what any of them does.
      rulesHere.computeIfAbsent(key, unused -> new LinkedHashSet<>()).addAll(described);
      names.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(name);
      here.merge(key, use.count(), Integer::sum);
    }
    counts.putIfAbsent(instance.sizes(), here);
    // Rules may coincide at small sizes. The instance with the most terms tells them apart best.
    rulesHere.forEach(
        (key, all) ->
            rules.merge(
                key,
                new RulesAt(List.copyOf(all), instance.name(), here.size()),
                (old, now) -> now.terms() > old.terms() ? now : old));
  }

  List<CheckReport.BoundTerm> terms() {
    List<CheckReport.BoundTerm> terms = new ArrayList<>();
    names.forEach(
        (key, seen) ->
            terms.add(
                new CheckReport.BoundTerm(
                    seen.size() == 1 ? seen.iterator().next() : key.pattern(),
                    key.reversed(),
                    uses(key),
                    requireNonNull(rules.get(key)).rules(),
                    requireNonNull(rules.get(key)).instance())));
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
