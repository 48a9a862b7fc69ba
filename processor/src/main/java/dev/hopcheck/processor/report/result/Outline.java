package dev.hopcheck.processor.report.result;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.internal.instance.TheoremParameter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a theorem says, and the way that its proof takes. It carries no verdict.
 *
 * @param at the instance that it is of, unless it is in terms of the parameters
 * @param precondition what its constructor asks of the parameters, if the prover has read that
 * @param claimedBound the bound that the author states
 */
public record Outline(
    @Nullable String at,
    List<Variable> parameters,
    @Nullable String precondition,
    Statement claim,
    List<Statement> assumptions,
    List<Lemma> lemmas,
    List<OutlineStep> steps,
    @Nullable String claimedBound) {

  /**
   * A parameter of the theorem. A size, or a group's order, lies from {@code min} to {@code max}.
   *
   * @param prime true for a prime or a group of prime order, and else left out
   * @param promises those of a scheme's methods that make any
   */
  public record Variable(
      String name,
      String kind,
      String type,
      @Nullable Integer min,
      @Nullable Integer max,
      @Nullable Boolean prime,
      @Nullable List<MethodPromises> promises) {
    public static Variable of(TheoremParameter parameter) {
      return new Variable(
          parameter.name(),
          parameter.kind().name().toLowerCase(Locale.ROOT),
          parameter.type().getTypeName().replaceAll("[^<>, ]*[.$]", ""),
          parameter.isSized() ? parameter.min() : null,
          parameter.isSized() ? parameter.max() : null,
          parameter.prime() ? true : null,
          MethodPromises.of(parameter));
    }
  }

  /**
   * A claim. Each game is a list of reductions, outermost first, and then an oracle.
   *
   * @param queries the most that an adversary asks, of all methods together
   * @param queriesByMethod the most that it asks of single methods, left out if none has a bound
   * @param rules what it may ask, left out if the claim has no rule
   */
  public record Statement(
      String name,
      List<Named> left,
      List<Named> right,
      @Nullable String queries,
      @Nullable List<MethodBound> queriesByMethod,
      @Nullable List<ClaimRule> rules) {
    public static Statement of(
        String name,
        List<Named> left,
        List<Named> right,
        QueryBounds<String> bounds,
        @Nullable List<ClaimRule> rules) {
      List<MethodBound> own =
          bounds.byMethod().entrySet().stream()
              .map(one -> new MethodBound(one.getKey(), one.getValue()))
              .toList();
      return new Statement(
          name,
          left,
          right,
          bounds.of(QueryBounds.ALL).orElse(null),
          own.isEmpty() ? null : own,
          rules);
    }
  }

  /** The most queries that an adversary asks of one method. */
  public record MethodBound(String method, String queries) {}

  /** Returns this with no greatest order for its groups. */
  public Outline atEveryOrder() {
    List<Variable> wider =
        parameters.stream()
            .map(
                one ->
                    one.kind.equals("group")
                        ? new Variable(one.name, one.kind, one.type, one.min, null, one.prime, null)
                        : one)
            .toList();
    return new Outline(at, wider, precondition, claim, assumptions, lemmas, steps, claimedBound);
  }

  /** Returns this with a precondition. */
  public Outline given(String condition) {
    return new Outline(at, parameters, condition, claim, assumptions, lemmas, steps, claimedBound);
  }

  /** Returns whether assumptions of this claim's name differ in their query rules. */
  public boolean hasVariants(Statement claim) {
    return assumptions.stream()
            .filter(one -> one.name().equals(claim.name()))
            .map(one -> Optional.ofNullable(one.rules()))
            .distinct()
            .count()
        > 1;
  }

  /** Returns every game of the chain, in order and with repeats. */
  public List<List<Named>> games() {
    return OutlineStep.flatten(steps).stream()
        .flatMap(
            step ->
                Stream.of(
                    step.left(),
                    step.right(),
                    Objects.requireNonNullElse(step.witness(), List.<Named>of()),
                    step.safe()))
        .toList();
  }

  /** A theorem that the proof uses, with what it shows. */
  public record Lemma(Named theorem, Statement claim) {}

  /** An oracle, a reduction or a lemma, with the binary name of its class and its arguments. */
  public record Named(String type, String name, List<String> arguments) {
    @Override
    public String toString() {
      return arguments.isEmpty() ? name : name + "(" + String.join(", ", arguments) + ")";
    }
  }
}
