package dev.hopcheck.processor.prover.kernel;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.processor.prover.kernel.BadEventBudget.Charge;
import dev.hopcheck.processor.prover.kernel.BadEventBudget.Line;
import dev.hopcheck.processor.prover.kernel.Evidence.AtLocation;
import dev.hopcheck.processor.prover.kernel.Evidence.CaseTree;
import dev.hopcheck.processor.prover.kernel.Evidence.Coupled;
import dev.hopcheck.processor.prover.kernel.Evidence.Round;
import dev.hopcheck.processor.prover.kernel.Evidence.Simulation;
import dev.hopcheck.processor.prover.logic.Logic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** A copy of some evidence with one step changed. */
record Damage(Kind kind, Evidence evidence) {
  enum Kind {
    DROPPED_CONJUNCT,
    DROPPED_INVARIANT,
    NEGATED_CONJUNCT,
    DROPPED_LOCATION,
    DROPPED_QUERY,
    DROPPED_CASE,
    SWAPPED_LINK,
    DROPPED_LINK,
    REPEATED_LINK,
    DROPPED_FUNCTION,
    REPEATED_FUNCTION,
    LOWER_CHARGE,
    DROPPED_CHARGE
  }

  /** Returns every way to damage the evidence. */
  static List<Damage> of(Evidence evidence) {
    List<Damage> all = new ArrayList<>();
    if (evidence instanceof Evidence.ByFlags flags) {
      simulation(
          flags.alike(),
          (kind, one) ->
              all.add(new Damage(kind, new Evidence.ByFlags(one, flags.side(), flags.rarely()))));
      simulation(
          flags.rarely(),
          (kind, one) ->
              all.add(new Damage(kind, new Evidence.ByFlags(flags.alike(), flags.side(), one))));
    } else {
      simulation((Simulation) evidence, (kind, one) -> all.add(new Damage(kind, one)));
    }
    return all;
  }

  private static void simulation(Simulation s, BiConsumer<Kind, Simulation> out) {
    round(
        s.opening(),
        (kind, round) ->
            out.accept(kind, with(s, s.functions(), round, s.locations(), s.charges())));
    s.locations()
        .forEach(
            (key, at) -> {
              Map<List<Object>, AtLocation> rest = new LinkedHashMap<>(s.locations());
              location(
                  at,
                  (kind, other) -> {
                    rest.put(key, other);
                    out.accept(kind, with(s, s.functions(), s.opening(), rest, s.charges()));
                  });
              rest.remove(key);
              out.accept(
                  Kind.DROPPED_LOCATION, with(s, s.functions(), s.opening(), rest, s.charges()));
            });
    for (int i = 0; i < s.functions().size(); i++) {
      FunctionDefinition one = s.functions().get(i);
      out.accept(
          Kind.DROPPED_FUNCTION,
          with(s, replace(s.functions(), i, List.of()), s.opening(), s.locations(), s.charges()));
      out.accept(
          Kind.REPEATED_FUNCTION,
          with(
              s,
              replace(s.functions(), i, List.of(one, one)),
              s.opening(),
              s.locations(),
              s.charges()));
    }
    for (int i = 0; i < s.charges().size(); i++) {
      int at = i;
      BiConsumer<Kind, List<Charge>> put =
          (kind, charges) ->
              out.accept(
                  kind,
                  with(
                      s,
                      s.functions(),
                      s.opening(),
                      s.locations(),
                      replace(s.charges(), at, charges)));
      put.accept(Kind.DROPPED_CHARGE, List.of());
      lower(s.charges().get(i)).forEach(lower -> put.accept(Kind.LOWER_CHARGE, List.of(lower)));
    }
  }

  static Simulation with(
      Simulation s,
      List<FunctionDefinition> functions,
      Round opening,
      Map<List<Object>, AtLocation> locations,
      List<Charge> charges) {
    return new Simulation(
        s.loops(), s.rewrites(), functions, s.spared(), opening, locations, charges, s.mostTurns());
  }

  private static List<Charge> lower(Charge charge) {
    List<Charge> lower = new ArrayList<>();
    charge.everyQuery().keySet().stream()
        .sorted()
        .forEach(
            counter -> {
              Map<String, Line> lines = new HashMap<>(charge.everyQuery());
              for (Line line : lower(requireNonNull(lines.get(counter)))) {
                lines.put(counter, line);
                lower.add(new Charge(charge.each(), lines, charge.once()));
              }
            });
    charge
        .once()
        .forEach(
            (key, own) -> {
              Map<List<Object>, Line> once = new LinkedHashMap<>(charge.once());
              for (Line line : lower(own)) {
                once.put(key, line);
                lower.add(new Charge(charge.each(), charge.everyQuery(), once));
              }
            });
    return lower;
  }

  private static List<Line> lower(Line line) {
    List<Line> lower = new ArrayList<>();
    for (String counter : new TreeSet<>(line.slopes().keySet())) {
      if (line.slope(counter) > 0) {
        Map<String, Integer> slopes = new HashMap<>(line.slopes());
        slopes.merge(counter, -1, Integer::sum);
        lower.add(new Line(slopes, line.offset()));
      }
    }
    if (line.offset() > 0) {
      lower.add(new Line(line.slopes(), line.offset() - 1));
    }
    return lower;
  }

  private static void location(AtLocation at, BiConsumer<Kind, AtLocation> out) {
    List<Invariant> all = at.invariants();
    for (int i = 0; i < all.size(); i++) {
      out.accept(Kind.DROPPED_CONJUNCT, new AtLocation(replace(all, i, List.of()), at.rounds()));
      if (all.get(i) instanceof Invariant.Holds holds) {
        Invariant opposite = new Invariant.Holds(Logic.not(holds.formula()));
        out.accept(
            Kind.NEGATED_CONJUNCT, new AtLocation(replace(all, i, List.of(opposite)), at.rounds()));
      }
    }
    if (!all.isEmpty()) {
      out.accept(Kind.DROPPED_INVARIANT, new AtLocation(List.of(), at.rounds()));
    }
    for (int i = 0; i < at.rounds().size(); i++) {
      int query = i;
      out.accept(Kind.DROPPED_QUERY, new AtLocation(all, replace(at.rounds(), i, List.of())));
      round(
          at.rounds().get(i),
          (kind, round) ->
              out.accept(kind, new AtLocation(all, replace(at.rounds(), query, List.of(round)))));
    }
  }

  /** The rounds of one game have no cases. */
  private static void round(Round round, BiConsumer<Kind, Round> out) {
    if (round.cuts().size() == 2) {
      cases(round.cases(), (kind, cases) -> out.accept(kind, new Round(round.cuts(), cases)));
    }
  }

  private static void cases(CaseTree tree, BiConsumer<Kind, CaseTree> out) {
    if (tree instanceof Evidence.Split split) {
      cases(
          split.yes(),
          (kind, yes) -> out.accept(kind, new Evidence.Split(split.condition(), yes, split.no())));
      cases(
          split.no(),
          (kind, no) -> out.accept(kind, new Evidence.Split(split.condition(), split.yes(), no)));
    } else if (tree instanceof Coupled coupled) {
      out.accept(Kind.DROPPED_CASE, new Evidence.Impossible());
      List<Coupling.Link> links = coupled.links();
      for (int i = 0; i < links.size(); i++) {
        Coupling.Link a = links.get(i);
        out.accept(Kind.DROPPED_LINK, new Coupled(coupled.cuts(), replace(links, i, List.of())));
        out.accept(
            Kind.REPEATED_LINK, new Coupled(coupled.cuts(), replace(links, i, List.of(a, a))));
        for (int j = 0; j < i; j++) {
          Coupling.Link b = links.get(j);
          List<Coupling.Link> swapped =
              replace(replace(links, i, List.of(crossed(a, b))), j, List.of(crossed(b, a)));
          out.accept(Kind.SWAPPED_LINK, new Coupled(coupled.cuts(), swapped));
        }
      }
    }
  }

  private static Coupling.Link crossed(Coupling.Link left, Coupling.Link right) {
    return new Coupling.Link(left.leftDraw(), left.left(), right.rightDraw(), right.right());
  }

  private static <T> List<T> replace(List<T> list, int index, List<T> by) {
    List<T> copy = new ArrayList<>(list);
    copy.remove(index);
    copy.addAll(index, by);
    return copy;
  }
}
