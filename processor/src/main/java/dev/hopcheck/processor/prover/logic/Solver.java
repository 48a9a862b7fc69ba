package dev.hopcheck.processor.prover.logic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides what follows from hypotheses, and remembers its answers. It serves one proof. */
public final class Solver {
  /** The questions that a build allows for one goal. */
  public static final int QUESTIONS = 6_000;

  /** Looks for a model more cheaply than the solver. All it can say is that a proof fails. */
  public interface ModelFinder {
    /** Returns the truth of the wanted formulas in a model of the first, if it finds one. */
    Optional<List<Term>> find(Term formula, List<Term> wanted, WorkBudget work);
  }

  /**
   * The solver found the formula unsatisfiable, with the axioms of bit strings and congruences or
   * without.
   */
  public record Refutation(Term formula, boolean bits) {}

  private final Map<Term, Boolean> roughly = new HashMap<>();
  private final Map<Term, Boolean> exactly = new HashMap<>();

  /** For some hypotheses and one formula, an answer which shows that they imply it. */
  private final Map<List<Term>, Refutation> consequences = new HashMap<>();

  /** For some hypotheses, the formulas that {@link #implied} has failed to show. */
  private final Map<Term, Set<Term>> unshown = new HashMap<>();

  private final Set<Refutation> reliedOn = new LinkedHashSet<>();
  private List<Term> lastHypotheses = List.of();
  private Term lastConjunction = Logic.TRUE;
  private boolean relying;
  private final ModelFinder models;
  private @Nullable SmtBackend backend;
  private final int questions;
  private final WorkBudget work;
  private int allowance;

  /**
   * Makes a solver.
   *
   * @param questions how many it may be asked about one goal
   * @param work the most that the whole proof may take
   */
  public Solver(int questions, long work, ModelFinder models) {
    this.models = models;
    this.work = new WorkBudget(work);
    this.questions = questions;
  }

  /** Begins a new goal, with a full allowance of questions. */
  public void renew() {
    allowance = questions;
  }

  /** Returns whether the questions, or the work, have run out. */
  public boolean isSpent() {
    return allowance < 0 || work.isSpent();
  }

  public WorkBudget work() {
    return work;
  }

  /** Does a job that a verdict rests on, and notes each answer that it uses. */
  public <T> T relyingOnAnswers(Supplier<T> job) {
    relying = true;
    try {
      return job.get();
    } finally {
      relying = false;
    }
  }

  /** Returns the answers that such jobs have used, in order. */
  public List<Refutation> reliedOn() {
    return List.copyOf(reliedOn);
  }

  private boolean rely(Refutation answer) {
    if (relying) {
      reliedOn.add(answer);
    }
    return true;
  }

  /**
   * Returns whether {@link #proves} may know more of the formula than {@link #provesRoughly} does.
   */
  public static boolean hasCostlyAxioms(Term formula) {
    return Axioms.hasCostly(formula);
  }

  /** Returns true only if the hypotheses imply the goal. */
  public boolean proves(List<Term> hypotheses, Term goal) {
    return provesDirectly(hypotheses, goal)
        || Induction.proves(hypotheses, goal, this::provesDirectly);
  }

  private boolean provesDirectly(List<Term> hypotheses, Term goal) {
    Term denial = denial(hypotheses, goal);
    return refutesRoughly(denial)
        || (exactly.getOrDefault(denial, true)
            && Axioms.hasCostly(denial)
            && exactly.computeIfAbsent(denial, d -> ask(d, true, List.of()).isEmpty())
            && rely(new Refutation(denial, true)));
  }

  /** Like {@link #proves} on each goal. It reuses what {@link #implied} has shown. */
  public boolean provesAll(List<Term> hypotheses, List<Term> goals) {
    Term all = conjunction(hypotheses);
    for (Term goal : goals) {
      Refutation known = consequences.get(List.of(all, goal));
      if (!(known == null ? proves(hypotheses, goal) : rely(known))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Like {@link #proves}, but cheaper, for it knows no more of bit strings and congruences than
   * their normal forms.
   */
  public boolean provesRoughly(List<Term> hypotheses, Term goal) {
    return refutesRoughly(denial(hypotheses, goal));
  }

  /** Returns those of the goals that the hypotheses are shown to imply. */
  public Set<Term> implied(List<Term> hypotheses, Collection<Term> goals) {
    Set<Term> alive = new LinkedHashSet<>(goals);
    Term all = conjunction(hypotheses);
    Set<Term> failed = unshown.computeIfAbsent(all, unused -> new HashSet<>(Set.of(Logic.FALSE)));
    alive.removeAll(failed);
    List<Term> doubtful = new ArrayList<>();
    // Each model refutes many goals at once.
    for (Term denial = denial(hypotheses, Logic.and(alive));
        !denial.equals(Logic.FALSE) && !roughly.getOrDefault(denial, false);
        denial = denial(hypotheses, Logic.and(alive))) {
      List<Term> asked = List.copyOf(alive);
      Optional<List<Term>> found = models.find(denial, asked, work);
      if (found.isPresent() && alive.removeAll(new HashSet<>(falseIn(found.get(), asked)))) {
        continue;
      }
      Optional<List<Term>> model = ask(denial, false, asked);
      roughly.put(denial, model.isEmpty());
      if (model.isPresent()) {
        List<Term> refuted = falseIn(model.get(), asked);
        List<Term> dropped = refuted.isEmpty() ? asked : refuted;
        dropped.forEach(alive::remove);
        dropped.stream()
            .filter(
                goal -> refuted.isEmpty() || (!goal.is(Term.Op.EQUAL) && Axioms.hasCostly(goal)))
            .forEach(doubtful::add);
      }
    }
    Refutation shown = new Refutation(denial(hypotheses, Logic.and(alive)), false);
    if (!shown.formula().equals(Logic.FALSE) && rely(shown)) {
      alive.forEach(goal -> consequences.put(List.of(all, goal), shown));
    }
    List<EveryTurn> loops = EveryTurn.among(hypotheses);
    for (Term goal : loops.isEmpty() ? List.<Term>of() : goals) {
      if (!alive.contains(goal)
          && !failed.contains(goal)
          && InductionGuesses.concerns(loops, goal)) {
        doubtful.add(goal);
      }
    }
    doubtful.stream().filter(goal -> proves(hypotheses, goal)).forEach(alive::add);
    goals.stream().filter(goal -> !alive.contains(goal)).forEach(failed::add);
    return alive;
  }

  private static List<Term> falseIn(List<Term> truths, List<Term> formulas) {
    List<Term> refuted = new ArrayList<>();
    for (int i = 0; i < formulas.size(); i++) {
      if (truths.get(i).equals(Logic.FALSE)) {
        refuted.add(formulas.get(i));
      }
    }
    return refuted;
  }

  private Term denial(List<Term> hypotheses, Term goal) {
    work.spend(1);
    Term all = conjunction(hypotheses);
    List<Term> open = new ArrayList<>();
    for (Term part : Logic.conjuncts(goal)) {
      if (Collections.binarySearch(Logic.conjuncts(all), part) < 0) {
        open.add(part);
      }
    }
    return Logic.and(all, Logic.not(Logic.and(open)));
  }

  /** Many questions in a row have the same hypotheses. */
  private Term conjunction(List<Term> hypotheses) {
    if (!hypotheses.equals(lastHypotheses)) {
      lastHypotheses = List.copyOf(hypotheses);
      lastConjunction = Logic.and(hypotheses);
    }
    return lastConjunction;
  }

  private boolean refutesRoughly(Term formula) {
    if (formula.equals(Logic.FALSE) || formula.equals(Logic.TRUE)) {
      return formula.equals(Logic.FALSE);
    }
    Boolean refuted = roughly.get(formula);
    if (refuted == null) {
      if (models.find(formula, List.of(), work).isPresent()) {
        count();
        // It is a model of the bit strings too.
        exactly.put(formula, false);
        refuted = false;
      } else {
        refuted = ask(formula, false, List.of()).isEmpty();
      }
      roughly.put(formula, refuted);
    }
    return refuted && rely(new Refutation(formula, false));
  }

  private void count() {
    if (--allowance < 0) {
      throw new Stop("it has too many cases; split the hop into smaller ones");
    }
  }

  private Optional<List<Term>> ask(Term formula, boolean bits, List<Term> wanted) {
    count();
    if (backend == null) {
      backend = new SmtBackend(work);
    }
    return backend.satisfy(Axioms.close(formula, bits), wanted);
  }
}
