package dev.hopcheck.internal.proof;

import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Reducer;
import dev.hopcheck.proof.Use;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers the uses of assumptions into one term for each assumption and direction. */
final class Uses {
  private Uses() {}

  static List<Use> gather(List<Kernel.Occurrence> occurrences) {
    Map<List<Object>, List<Kernel.Occurrence>> groups = new LinkedHashMap<>();
    for (Kernel.Occurrence one : occurrences) {
      Claim<?> claim = one.assumption();
      // Two claims about the same games are two assumptions if they allow different adversaries.
      List<Object> key =
          List.of(
              claim.left(),
              claim.right(),
              claim.bound(),
              Inside.OF.queries(claim).identity(),
              one.reversed());
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(one);
    }
    List<Use> uses = new ArrayList<>();
    for (List<Kernel.Occurrence> group : groups.values()) {
      Reducer reduction =
          Inside.OF.reducer(
              group.stream().map(Kernel.Occurrence::path).toList(),
              group.stream().anyMatch(Kernel.Occurrence::byFlag));
      uses.add(
          new Use(group.get(0).assumption(), group.get(0).reversed(), group.size(), reduction));
    }
    return uses;
  }
}
