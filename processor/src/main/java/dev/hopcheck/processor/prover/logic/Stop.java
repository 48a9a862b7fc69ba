package dev.hopcheck.processor.prover.logic;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Site;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The prover goes no further: it has met something that it does not model, or cannot show. */
public final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Site site;
  private final transient List<Term> witness;

  public Stop(String reason) {
    this(reason, null, List.of());
  }

  /** The witness is a list of formulas that hold where the games may really go wrong. */
  public Stop(String reason, List<Term> witness) {
    this(reason, null, witness);
  }

  private Stop(String reason, @Nullable Site site, List<Term> witness) {
    super(reason, null, false, false);
    this.site = site;
    this.witness = witness;
  }

  /** Does a job in which a refusal of the runtime's, or a stack that runs out, is a stop too. */
  public static <T> T onRefusal(Supplier<T> job) {
    try {
      return job.get();
    } catch (Refusal refusal) {
      throw new Stop(refusal.text());
    } catch (StackOverflowError deep) {
      throw new Stop("a value or a call is nested too deeply");
    }
  }

  /** Returns this with the line that was running, unless it has one. */
  public Stop at(Site line) {
    return site == null ? new Stop(reason(), line, witness) : this;
  }

  /** Returns this with a witness, unless it has one. */
  public Stop witnessedBy(List<Term> formulas) {
    return witness.isEmpty() ? new Stop(reason(), site, formulas) : this;
  }

  public String reason() {
    return requireNonNull(getMessage());
  }

  public Optional<Site> site() {
    return Optional.ofNullable(site);
  }

  public List<Term> witness() {
    return witness;
  }
}
