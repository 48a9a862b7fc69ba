package dev.hopcheck.internal.check;

import dev.hopcheck.check.Verdict;
import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.game.RuleDescription;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.proof.Hop;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The outcome of checking one theorem.
 *
 * @param proof the binary name of its class
 * @param instances those that the exhaustive checker ran; if the proof passes, only those at which
 *     each hop that is not proved was completed, with no error term of 1 or more
 * @param error the sum of the error terms: a number, or a formula in the parameters
 * @param failures what went wrong outside any hop
 */
public record CheckReport(
    String proof,
    Verdict verdict,
    List<String> instances,
    List<HopReport> hops,
    List<BoundTerm> bound,
    String error,
    List<Failure> failures) {
  /** The error of a proof that has no error terms. */
  public static final String EXACT = "0";

  /**
   * One hop, over all instances.
   *
   * @param kind {@code equivalence}, {@code near}, {@code until-bad}, {@code assumption}, {@code
   *     lemma} or {@code reflexivity}
   * @param from the game before it, at the first instance
   * @param unfinished the instances at which a proved hop was too large to run as well
   */
  public record HopReport(
      Hop hop,
      String kind,
      String from,
      String to,
      Verdict verdict,
      Optional<Failure> failure,
      List<String> unfinished) {}

  /**
   * One term of the bound.
   *
   * @param uses a number, or a formula in the parameters
   * @param rules the assumption's query rules
   * @param rulesAt the instance that those are written out at; empty if they are for all
   */
  public record BoundTerm(
      String assumption,
      boolean reversed,
      String uses,
      List<RuleDescription> rules,
      String rulesAt) {}

  static Verdict verdictOf(Failure failure) {
    return failure.tag() == Tag.LIMIT ? Verdict.UNKNOWN : Verdict.FAILED;
  }

  /** Returns this report with another bound, and other failures outside its hops. */
  public CheckReport with(List<BoundTerm> terms, String errorTerm, List<Failure> others) {
    Verdict worst =
        others.stream()
            .map(CheckReport::verdictOf)
            .reduce(verdict, (a, b) -> a.compareTo(b) < 0 ? b : a);
    return new CheckReport(proof, worst, instances, hops, terms, errorTerm, others);
  }

  /** Returns this report of a passing proof, with nothing in it claimed for all parameters. */
  public CheckReport onlyChecked() {
    List<HopReport> weaker =
        hops.stream()
            .map(
                one ->
                    new HopReport(
                        one.hop(),
                        one.kind(),
                        one.from(),
                        one.to(),
                        Verdict.CHECKED,
                        one.failure(),
                        one.unfinished()))
            .toList();
    return new CheckReport(proof, Verdict.CHECKED, instances, weaker, bound, error, failures);
  }

  /** Returns the bound, such as {@code Adv <= q * Adv[OneTimeSecrecy(enc)]}. */
  public String describeBound() {
    List<String> terms = new ArrayList<>(bound.stream().map(CheckReport::describe).toList());
    if (!error.equals(EXACT)) {
      terms.add(error.contains(";") ? "(" + error + ")" : error);
    }
    return terms.isEmpty() ? "Adv = 0" : "Adv <= " + String.join(" + ", terms);
  }

  private static String describe(BoundTerm term) {
    String uses = term.uses();
    String factor = uses.equals("1") ? "" : uses.contains(" ") ? "(" + uses + ") * " : uses + " * ";
    return factor + "Adv[" + term.assumption() + (term.reversed() ? ", reversed]" : "]");
  }

  /** Returns the text of every error. */
  public List<String> errors() {
    return Stream.concat(failures.stream(), hops.stream().flatMap(hop -> hop.failure().stream()))
        .map(failure -> failure.tag().on(failure.message()))
        .toList();
  }
}
