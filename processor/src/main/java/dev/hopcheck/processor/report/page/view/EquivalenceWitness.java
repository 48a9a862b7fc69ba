package dev.hopcheck.processor.report.page.view;

import dev.hopcheck.processor.report.page.text.Notation;
import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.result.OutlineStep;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why the games of a hop are equivalent: the author's abstraction, the prover's invariant, or both.
 *
 * @param given what the author's abstraction maps, or what leads in the hints, if there are any
 * @param code its Java, if that was stored
 * @param always what holds of the two states in every case
 * @param cases further formulas, all of at least one of which hold
 */
public record EquivalenceWitness(
    @Nullable Text given,
    @Nullable String code,
    @Nullable Text inferred,
    List<Text> always,
    List<Case> cases,
    List<Text> remarks) {
  /** A conjunction. */
  public record Case(List<Text> facts) {}

  static @Nullable EquivalenceWitness of(
      OutlineStep hop,
      HopSection.LabelledGame from,
      HopSection.LabelledGame to,
      @Nullable String code) {
    OutlineStep.Invariant invariant = hop.invariant();
    Text given = code == null ? null : Text.of("Where this hop is written, the proof says:");
    if (hop.abstraction() != null) {
      boolean backward = hop.abstraction().equals("backward");
      given =
          Text.of(
              "The proof gives a map from the states of ",
              (backward ? to : from).label(),
              " to those of ",
              (backward ? from : to).label(),
              ".");
    }
    if (invariant == null || invariant.cases().isEmpty()) {
      return given == null
          ? null
          : new EquivalenceWitness(given, code, null, List.of(), List.of(), List.of());
    }
    List<String> common = new ArrayList<>(invariant.cases().get(0));
    invariant.cases().forEach(common::retainAll);
    List<Case> cases =
        invariant.cases().size() == 1
            ? List.of()
            : invariant.cases().stream()
                .map(
                    facts ->
                        new Case(
                            facts.stream()
                                .filter(one -> !common.contains(one))
                                .map(Notation::formula)
                                .toList()))
                .toList();
    Text inferred =
        common.isEmpty() && cases.isEmpty()
            ? Text.of(
                invariant.remarks().isEmpty()
                    ? "The prover needs no relation between the states."
                    : "The prover relates the states only by their coins.")
            : Text.of(
                "The prover "
                    + (given == null ? "inferred" : "arrived at")
                    + " this relation between the state ",
                Text.variable("left"),
                " of ",
                from.label(),
                " and the state ",
                Text.variable("right"),
                " of ",
                to.label(),
                ". It holds before each query.");
    return new EquivalenceWitness(
        given,
        code,
        inferred,
        common.stream().map(Notation::formula).toList(),
        cases,
        invariant.remarks().stream().map(Notation::remark).toList());
  }
}
