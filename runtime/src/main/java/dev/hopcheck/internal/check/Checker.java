package dev.hopcheck.internal.check;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.hopcheck.check.Verdict;
import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.engine.ObligationSchedule;
import dev.hopcheck.internal.game.QuerySet;
import dev.hopcheck.internal.instance.Instance;
import dev.hopcheck.internal.proof.Obligation;
import dev.hopcheck.internal.proof.ProofInternals;
import dev.hopcheck.internal.proof.Review;
import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.proof.Derivation;
import dev.hopcheck.proof.Hop;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.proof.Use;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes a theorem through every instance, and sums up hop by hop. */
public final class Checker {
  /** At the default sizes a hop first gets this fraction of the work, and a proved one no more. */
  private static final int AT_FIRST = 90;

  /** Once a proved hop has been too large to run, its other instances get only this fraction. */
  private static final int AFTER_A_LIMIT = 3_000;

  /** What is known of one hop so far. */
  private static final class Tally {
    final Derivation.Labelled first;
    final Set<String> kinds = new LinkedHashSet<>();
    final Set<String> unfinished = new LinkedHashSet<>();
    Hop hop;
    @Nullable Failure failure;

    Tally(Derivation.Labelled first) {
      this.first = first;
      this.hop = first.hop();
    }
  }

  private final Plan plan;
  private final Predicate<String> proved;
  private final Map<String, Tally> tallies = new LinkedHashMap<>();
  private final List<Failure> failures = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<ProofInstance> entered = new ArrayList<>();
  private final Bounds bounds = new Bounds();
  private boolean alwaysCircular = true;
  private @Nullable Failure unsupported;

  private Checker(Plan plan, Predicate<String> proved) {
    this.plan = plan;
    this.proved = proved;
  }

  /**
   * Checks the theorem.
   *
   * @param proved says by a hop's number whether the prover has shown it for all parameters
   */
  public static CheckReport check(Plan plan, Predicate<String> proved) {
    return check(plan, proved, () -> false, instance -> {});
  }

  /**
   * Checks the theorem, and if it passes and the prover has stopped, tries {@link
   * FurtherInstances}.
   *
   * @param ran is told each instance that the report's bound is for
   */
  public static CheckReport check(
      Plan plan, Predicate<String> proved, BooleanSupplier proverStopped, Consumer<Instance> ran) {
    Checker checker = new Checker(plan, proved);
    CheckReport report = checker.run(proverStopped);
    checker.entered.forEach(one -> ran.accept(one.instance()));
    return report;
  }

  private CheckReport run(BooleanSupplier proverStopped) {
    String at = "";
    try {
      for (Instance instance : plan.instances()) {
        at = instance.name();
        names.add(at);
        checkInstance(instance);
      }
      if (alwaysCircular) {
        failures.add(Failure.of(Tag.CIRCULAR, "the proof assumes the very claim that it makes"));
      }
      at = "";
      if (passesSoFar() && !plan.parameters().isEmpty()) {
        countWhatShows(proverStopped.getAsBoolean());
      }
    } catch (Refusal refusal) {
      failures.add(Failure.of(at.isEmpty() ? refusal : refusal.during("at " + at)));
    }
    List<CheckReport.HopReport> hops = tallies.values().stream().map(this::report).toList();
    // The hops stand, whatever bound is claimed for them.
    Stream.ofNullable(unsupported).forEach(failures::add);
    Verdict verdict =
        Stream.concat(
                failures.stream().map(CheckReport::verdictOf),
                hops.stream().map(CheckReport.HopReport::verdict))
            .map(one -> one == Verdict.ASSUMED ? Verdict.PROVED : one)
            .max(Comparator.naturalOrder())
            .orElseThrow();
    return new CheckReport(
        plan.theorem().getName(), verdict, names, hops, bounds.terms(), bounds.error(), failures);
  }

  private boolean passesSoFar() {
    return failures.isEmpty()
        && unsupported == null
        && tallies.values().stream().allMatch(tally -> tally.failure == null);
  }

  /**
   * Strikes the instances that show nothing off the list, and adds those that a search completes.
   */
  private void countWhatShows(boolean searches) {
    names.clear();
    entered.stream()
        .filter(one -> !one.showsNothing(proved))
        .forEach(one -> names.add(one.instance().name()));
    if (!searches) {
      return;
    }
    FurtherInstances.Result further = FurtherInstances.search(plan, proved);
    for (ProofInstance one : further.completed().stream().filter(this::readsAlike).toList()) {
      names.add(one.instance().name());
      enter(one);
    }
    further
        .refuted()
        .ifPresent(
            refuted -> {
              names.add(refuted.at().instance().name());
              enter(refuted.at());
              Tally tally = requireNonNull(tallies.get(refuted.origin().hop().number()));
              tally.hop = refuted.origin().hop();
              tally.failure = explain(refuted.failure(), refuted.origin(), refuted.at().instance());
            });
  }

  /**
   * The prover's bound is held against the listed instances only. It may not cover one at which a
   * hop is of another kind, such as an assumption in place of an equivalence.
   */
  private boolean readsAlike(ProofInstance further) {
    return further.review().hops().stream()
        .allMatch(
            hop -> {
              Tally tally = tallies.get(hop.hop().number());
              return tally == null
                  || tally.kinds.contains(kind(hop))
                  || kind(hop).equals("reflexivity");
            });
  }

  private void checkInstance(Instance instance) {
    ProofInstance here = ProofInstance.of(plan, instance);
    listQueries(here);
    enter(here);
    ObligationSchedule schedule = new ObligationSchedule(here.review().obligations());
    for (Obligation obligation : schedule.inOrder()) {
      Tally tally = requireNonNull(tallies.get(obligation.origin().hop().number()));
      if (tally.failure == null) {
        discharge(obligation, schedule, instance, tally);
      }
    }
  }

  /**
   * Refuses a claim whose queries cannot be listed. Proved hops may have too many to be run, but
   * anything can be proved of a query whose condition is never met.
   */
  private void listQueries(ProofInstance here) {
    QuerySet<?> queries = ProofInternals.OF.queries(here.built().claim());
    try {
      Run.with(plan.limits(), queries::all);
    } catch (Refusal refusal) {
      List<Derivation.Labelled> hops = here.review().hops();
      if (refusal.tag() != Tag.LIMIT
          || hops.isEmpty()
          || !hops.stream().allMatch(one -> proved.test(one.hop().number()))) {
        throw refusal;
      }
      Run.with(plan.limits(), queries::conditional);
    }
  }

  /** Takes in the hops and the bound of an instance. */
  private void enter(ProofInstance here) {
    entered.add(here);
    Instance instance = here.instance();
    Proof<?> built = here.built();
    Review review = here.review();
    for (Derivation.Labelled hop : review.hops()) {
      tallies.computeIfAbsent(hop.hop().number(), unused -> new Tally(hop)).kinds.add(kind(hop));
    }
    List<Use> uses = review.uses();
    bounds.add(instance, uses, review.error(), plan.limits());
    if (unsupported == null) {
      unsupported =
          built
              .claimed()
              .flatMap(review::objectionTo)
              .map(
                  refusal ->
                      Failure.of(
                          instance.name().isEmpty()
                              ? refusal
                              : refusal.during("at " + instance.name())))
              .orElse(null);
    }
    alwaysCircular &=
        uses.stream()
            .anyMatch(use -> ProofInternals.haveSameGames(use.assumption(), built.claim()));
    for (Obligation obligation : review.obligations()) {
      Hop hop = obligation.origin().hop();
      tallies.computeIfAbsent(
          hop.number(), unused -> new Tally(new Derivation.Labelled(hop, built.derivation())));
    }
  }

  private void discharge(
      Obligation obligation, ObligationSchedule schedule, Instance instance, Tally tally) {
    String number = tally.hop.number();
    Limits full = plan.limits();
    Limits first = full;
    if (!tally.unfinished.isEmpty()) {
      first = full.shareOfWork(AFTER_A_LIMIT);
    } else if (plan.sizes().equals(List.of(""))) {
      // Most hops need no more, and then the checker need not wait for the prover.
      first = full.shareOfWork(AT_FIRST);
    }
    Optional<Failure> failure = schedule.check(obligation, first);
    if (failure.isPresent() && failure.get().tag() == Tag.LIMIT) {
      if (proved.test(number)) {
        tally.unfinished.add(instance.name());
        return;
      }
      if (!first.equals(full) && failure.get().message().contains(Limit.WORK.option())) {
        failure = schedule.check(obligation, full);
      }
      failure = schedule.retry(obligation, full, failure);
    }
    if (failure.isPresent()) {
      tally.hop = obligation.origin().hop();
      tally.failure = explain(failure.get(), obligation.origin(), instance);
    }
  }

  private Failure explain(Failure failure, Obligation.Origin origin, Instance instance) {
    List<String> place = new ArrayList<>();
    if (!instance.name().isEmpty()) {
      place.add("at " + instance.name());
    }
    origin.trail().forEach(step -> place.add("in " + step));
    List<String> lines = new ArrayList<>();
    lines.add(
        ("hop " + origin.hop().number() + " of " + plan.theorem().getSimpleName())
            + (failure.attack().isPresent() || failure.adversary().isPresent()
                ? " does not hold"
                : " is not accepted")
            + place.stream().map(words -> " " + words).collect(joining(",")));
    lines.add(failure.message());
    if (failure.tag() == Tag.LIMIT && !instance.sizes().isEmpty()) {
      boolean implicit =
          instance.sizes().containsKey("kappa") && !plan.parameters().contains("kappa");
      lines.add(
          "To run smaller instances, write @GameHop(sizes = ...)"
              + (implicit ? "; a type variable has 2^kappa values." : "."));
    }
    if (failure.tag() == Tag.DISTINGUISHABLE) {
      lines.addAll(origin.notes());
      if (failure.attack().filter(attack -> !attack.tables().isEmpty()).isPresent()) {
        lines.add(
            "The theorem is about every scheme, correct or not; assume whatever it needs of one.");
      }
    }
    return failure.reworded(String.join("\n", lines));
  }

  private CheckReport.HopReport report(Tally tally) {
    String kind =
        tally.kinds.stream().min(Comparator.comparing(KINDS::indexOf)).orElse(KINDS.get(0));
    Verdict verdict;
    if (tally.failure != null) {
      verdict = CheckReport.verdictOf(tally.failure);
    } else if (!failures.isEmpty()) {
      verdict = Verdict.UNKNOWN;
    } else if (plan.parameters().isEmpty() || proved.test(tally.hop.number())) {
      verdict = kind.equals("assumption") ? Verdict.ASSUMED : Verdict.PROVED;
    } else {
      verdict = Verdict.CHECKED;
    }
    return new CheckReport.HopReport(
        tally.hop,
        kind,
        tally.first.left().toString(),
        tally.first.right().toString(),
        verdict,
        Optional.ofNullable(tally.failure),
        List.copyOf(tally.unfinished));
  }

  /** Where a hop's kind varies with the instance, the report has the first of these. */
  private static final List<String> KINDS =
      List.of("near", "until-bad", "equivalence", "lemma", "assumption", "reflexivity");

  private static String kind(Derivation node) {
    if (node instanceof Derivation.Labelled labelled) {
      return kind(labelled.premise());
    } else if (node instanceof Derivation.Symmetric symmetric) {
      return kind(symmetric.premise());
    } else if (node instanceof Derivation.Reduced reduced) {
      return kind(reduced.premise());
    } else if (node instanceof Derivation.Assumed) {
      return "assumption";
    } else if (node instanceof Derivation.Near) {
      return "near";
    } else if (node instanceof Derivation.UntilBad) {
      return "until-bad";
    } else if (node instanceof Derivation.Lemma) {
      return "lemma";
    }
    return node instanceof Derivation.Reflexive ? "reflexivity" : "equivalence";
  }
}
