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

  /** What the search was at, for the reader. No verdict depends on it. */
  public interface Context {}

  private final transient @Nullable Context context;
  private final transient @Nullable Site site;
  private final transient List<Term> witness;

  public Stop(String reason) {
    this(reason, List.of());
  }

  /** The witness is a list of formulas that hold where the games may really go wrong. */
  public Stop(String reason, List<Term> witness) {
    this(reason, null, witness, null);
  }

  private Stop(String reason, @Nullable Site site, List<Term> witness, @Nullable Context context) {
    super(reason, null, false, false);
    this.context = context;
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
    return site == null ? new Stop(reason(), line, witness, context) : this;
  }

  /** Returns this with a witness, unless it has one. */
  public Stop witnessedBy(List<Term> formulas) {
    return witness.isEmpty() ? new Stop(reason(), site, formulas, context) : this;
  }

  /** Returns this with another context. */
  public Stop in(@Nullable Context other) {
    return new Stop(reason(), site, witness, other);
  }

  public @Nullable Context context() {
    return context;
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
