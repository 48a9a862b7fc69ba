package dev.hopcheck.internal.run;

/**
 * What a check may spend. The limits count events, so that every machine reaches the same verdict.
 * The last two are a net under those, and can only turn a check into an error.
 */
public enum Limit {
  STATES("maxStates", 1_000_000, "reachable states of one game"),
  QUERIES("maxQueries", 100_000, "different queries or elements of one domain"),
  DRAWS("maxDraws", 2_000, "draws in one call"),
  OUTCOMES("maxOutcomes", 300_000, "outcomes of the coins in one call"),
  LOOPS("maxLoops", 20_000_000, "turns of a loop, or calls of a method, in one call"),
  WORK("maxWork", 450_000_000, "steps of work on one hop"),
  PROVER_WORK("maxProverWork", 500_000, "steps of the prover's work on one proof"),
  STACK("maxStack", 16, "MiB of stack"),
  SECONDS("maxSeconds", 5, "seconds in one call");

  private final String option;
  private final long standard;
  private final String counts;

  Limit(String option, long standard, String counts) {
    this.option = "hopcheck." + option;
    this.standard = standard;
    this.counts = counts;
  }

  /** Returns the name of the compiler option that sets this limit. */
  public String option() {
    return option;
  }

  /** Returns what is counted, in the plural. */
  public String counts() {
    return counts;
  }

  public long standard() {
    return standard;
  }

  public Refusal reached(long value) {
    String advice =
        (this == OUTCOMES
                ? " A Sample.function that is drawn whole has one for each function between its domains."
                : "")
            + (this == DRAWS || this == OUTCOMES
                ? " A loop that samples until it is lucky has no last outcome: use Sample.outside or Sample.below in its place."
                : "");
    return new Refusal(
        Tag.LIMIT,
        "more than " + value + " " + counts + "; -A" + option + " raises that limit." + advice);
  }
}
