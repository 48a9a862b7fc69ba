package dev.hopcheck.internal.proof;

import dev.hopcheck.proof.Reducer;
import dev.hopcheck.proof.Use;
import java.util.ArrayList;
import java.util.List;

/** Gathers the uses of assumptions into one term for each assumption and direction. */
final class Uses {
  private Uses() {}

  static List<Use> gather(List<Review.Occurrence> occurrences) {
    List<List<Review.Occurrence>> groups = new ArrayList<>();
    for (Review.Occurrence one : occurrences) {
      groups.stream()
          .filter(group -> group.get(0).reversed() == one.reversed())
          .filter(
              group ->
                  ConcreteDescriptions.INSTANCE.sameClaim(
                      group.get(0).assumption(), one.assumption()))
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(one), () -> groups.add(new ArrayList<>(List.of(one))));
    }
    List<Use> uses = new ArrayList<>();
    for (List<Review.Occurrence> group : groups) {
      Reducer reduction =
          ProofInternals.OF.reducer(
              group.stream().map(Review.Occurrence::path).toList(),
              group.stream().anyMatch(Review.Occurrence::byFlag));
      uses.add(
          new Use(group.get(0).assumption(), group.get(0).reversed(), group.size(), reduction));
    }
    return uses;
  }
}
