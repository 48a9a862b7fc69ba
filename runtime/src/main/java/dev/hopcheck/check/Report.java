package dev.hopcheck.check;

import dev.hopcheck.internal.check.CheckReport;
import java.util.List;

/** What a {@link Harness} has found. */
public final class Report {
  private final CheckReport audit;

  Report(CheckReport audit) {
    this.audit = audit;
  }

  /** Returns the weakest of the hops' verdicts. */
  public Verdict verdict() {
    return audit.verdict();
  }

  /**
   * Returns the instances that were run, such as {@code kappa = 1, seed 0}. A proof that passes
   * does not count those at which an error term is 1 or more.
   */
  public List<String> instances() {
    return audit.instances().stream().filter(name -> !name.isEmpty()).toList();
  }

  /** Returns the bound, such as {@code Adv <= 2 * Adv[OneTimeSecrecy(enc)]}. */
  public String describeBound() {
    return audit.describeBound();
  }

  /** Returns the text of every error, as the compiler would print it. */
  public List<String> errors() {
    return audit.errors();
  }

  @Override
  public String toString() {
    return audit.proof()
        + " "
        + verdict()
        + (verdict().passes() ? ": " + describeBound() : "\n" + String.join("\n", errors()));
  }
}
