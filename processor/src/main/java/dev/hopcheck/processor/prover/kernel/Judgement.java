package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.symbolic.proof.TheoremStatement;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the {@link Kernel} has made of a certificate, which nothing else can make. Every hop with no
 * gap holds for all parameters. If no hop has one, so does the theorem, with this very bound.
 */
public final class Judgement {
  private final TheoremStatement statement;
  private final List<HopReview> hops;
  private final Map<String, Stop> gaps;
  private final AdvantageBound bound;
  private final Optional<Refusal> objection;

  Judgement(
      TheoremStatement statement,
      List<HopReview> hops,
      Map<String, Stop> gaps,
      AdvantageBound bound,
      Optional<Refusal> objection) {
    this.statement = statement;
    this.hops = List.copyOf(hops);
    this.gaps = Collections.unmodifiableMap(gaps);
    this.bound = bound;
    this.objection = objection;
  }

  /** Returns whether the theorem holds. */
  public boolean isTheorem() {
    return gaps.isEmpty();
  }

  /** Returns whether the hop with this number holds, on every branch that has it. */
  public boolean proves(String hop) {
    return !gaps.containsKey(hop) && hops.stream().anyMatch(one -> one.hop().number().equals(hop));
  }

  public TheoremStatement statement() {
    return statement;
  }

  public List<HopReview> hops() {
    return hops;
  }

  /** Returns why a hop is not shown, by its number. */
  public Map<String, Stop> gaps() {
    return gaps;
  }

  public AdvantageBound bound() {
    return bound;
  }

  /** Returns why the bound that the author claims does not follow from this one, if it does not. */
  public Optional<Refusal> objection() {
    return objection;
  }
}
