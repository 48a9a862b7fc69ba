package dev.hopcheck.processor.prover.kernel;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hopcheck.internal.calculus.Inference;
import dev.hopcheck.processor.prover.Unchecked;
import dev.hopcheck.processor.prover.Unchecked.Searched;
import dev.hopcheck.processor.prover.audit.SolverAudit;
import dev.hopcheck.processor.prover.kernel.Certificate.Detail;
import dev.hopcheck.processor.prover.kernel.Damage.Kind;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * The examples' certificates, damaged one step at a time. {@code -Dhopcheck.damages} sets how many
 * steps of each kind are tried on each example.
 */
final class DamagedCertificatesTest {
  private static final int TRIES = Integer.getInteger("hopcheck.damages", 2);

  /**
   * These only take away from what may be assumed, or pick another of the couplings. The search
   * keeps every guess that holds and links every draw that it can, so the proof may not have needed
   * it. And it rules a case out only where that is cheap, so one that it has kept may be impossible
   * after all.
   */
  private static final Set<Kind> MAY_BE_SPARE =
      EnumSet.of(
          Kind.DROPPED_CONJUNCT,
          Kind.DROPPED_INVARIANT,
          Kind.DROPPED_LINK,
          Kind.SWAPPED_LINK,
          Kind.DROPPED_FUNCTION,
          Kind.DROPPED_CASE);

  private static final Map<String, Searched> EXAMPLES = new LinkedHashMap<>();

  @BeforeAll
  static void search() throws IOException {
    Unchecked classes = Unchecked.examples();
    classes.theorems().forEach(theorem -> EXAMPLES.put(theorem, classes.search(theorem)));
    assertThat(EXAMPLES.size()).isAtLeast(37);
  }

  @Test
  void theKernelAcceptsThemWhole() {
    EXAMPLES.forEach(
        (name, one) -> assertWithMessage(name).that(one.check(one.certificate()).gaps()).isEmpty());
  }

  @Test
  void damagedEvidenceIsRefusedOrWasSpare() {
    Random random = new Random(13);
    Map<Kind, Integer> refused = new TreeMap<>();
    Map<Kind, Integer> spare = new TreeMap<>();
    EXAMPLES.forEach(
        (name, example) -> {
          List<Map.Entry<ProofObligation, Damage>> all = new ArrayList<>();
          example
              .certificate()
              .evidence()
              .forEach(
                  (obligation, evidence) ->
                      Damage.of(evidence)
                          .forEach(damage -> all.add(Map.entry(obligation, damage))));
          Collections.shuffle(all, random);
          for (Kind kind : Kind.values()) {
            for (var one :
                all.stream()
                    .filter(entry -> entry.getValue().kind() == kind)
                    .limit(TRIES)
                    .toList()) {
              boolean accepted = accepts(example, one.getKey(), one.getValue(), name);
              assertWithMessage("%s in %s", kind, name)
                  .that(!accepted || MAY_BE_SPARE.contains(kind))
                  .isTrue();
              (accepted ? spare : refused).merge(kind, 1, Integer::sum);
            }
          }
        });
    System.out.println("refused " + refused + "\nspare " + spare);
    assertThat(refused.keySet()).containsExactlyElementsIn(Kind.values());
  }

  /**
   * What is accepted is a valid proof if the induction goes through without the step. So each
   * implication that the kernel has newly relied on is proved again, and that proof is checked.
   */
  private static boolean accepts(
      Searched example, ProofObligation obligation, Damage damage, String name) {
    Solver solver = example.world().solver();
    solver.work().renew();
    int before = solver.reliedOn().size();
    if (solver
        .relyingOnAnswers(() -> Kernel.gap(example.world(), obligation, damage.evidence()))
        .isPresent()) {
      return false;
    }
    List<Solver.Refutation> answers = solver.reliedOn();
    assertWithMessage("%s in %s", damage.kind(), name)
        .that(SolverAudit.of(answers.subList(before, answers.size())).objection())
        .isEmpty();
    return true;
  }

  @Test
  void noEvidenceCanBeLeftOut() {
    Random random = new Random(13);
    EXAMPLES.forEach(
        (name, example) -> {
          Map<ProofObligation, Evidence> rest =
              new LinkedHashMap<>(example.certificate().evidence());
          rest.remove(List.copyOf(rest.keySet()).get(random.nextInt(rest.size())));
          Judgement judgement =
              example.check(new Certificate(example.certificate().derivations(), rest));
          assertWithMessage(name).that(judgement.isTheorem()).isFalse();
        });
  }

  @Test
  void aHopWithAnotherFactOrAnotherDerivationIsRefused() {
    int[] facts = {0};
    EXAMPLES.forEach(
        (name, example) -> {
          var derivations = example.certificate().derivations();
          for (HopReview review : example.check(example.certificate()).hops()) {
            Inference<GameForm, ClaimForm, Detail> own = derivations.get(review.hop());
            if (own == null) {
              continue;
            }
            List<Inference<GameForm, ClaimForm, Detail>> others = new ArrayList<>();
            for (ClaimForm fact : example.statement().declared()) {
              ClaimForm undeclared =
                  new ClaimForm("", fact.left(), fact.right(), fact.rules(), fact.bounds());
              others.addAll(List.of(withFact(own, fact), withFact(own, undeclared)));
            }
            others.removeIf(own::equals);
            facts[0] += others.size();
            others.add(new Inference.Symmetric<>(own));
            others.add(new Inference.Sequence<>(own.left(), own.right(), List.of()));
            others.forEach(other -> assertRefused(example, review, other, name));
          }
        });
    assertThat(facts[0]).isGreaterThan(40);
  }

  /** The same claim may be declared twice, and is then no other fact. */
  private static void assertRefused(
      Searched example,
      HopReview review,
      Inference<GameForm, ClaimForm, Detail> other,
      String name) {
    var derivations = new LinkedHashMap<>(example.certificate().derivations());
    derivations.put(review.hop(), other);
    // The rules themselves must find the fault, and not just a lack of evidence.
    HopReview damaged =
        example.check(new Certificate(derivations, Map.of())).hops().stream()
            .filter(one -> one.hop().equals(review.hop()))
            .findFirst()
            .orElseThrow();
    if (damaged.faults().isEmpty()) {
      assertWithMessage("hop %s of %s", review.hop().number(), name)
          .that(damaged.bound().uses().get(0).isLike(review.bound().uses().get(0)))
          .isTrue();
    }
  }

  /** Puts a claim in place of the assumption that the derivation appeals to, if it has one. */
  private static Inference<GameForm, ClaimForm, Detail> withFact(
      Inference<GameForm, ClaimForm, Detail> rule, ClaimForm fact) {
    if (rule instanceof Inference.Assumed) {
      return new Inference.Assumed<>(rule.left(), rule.right(), fact);
    } else if (rule instanceof Inference.Symmetric<GameForm, ClaimForm, Detail> turned) {
      return new Inference.Symmetric<>(withFact(turned.premise(), fact));
    } else if (rule instanceof Inference.UntilBad<GameForm, ClaimForm, Detail> bad) {
      return new Inference.UntilBad<>(rule.left(), rule.right(), withFact(bad.premise(), fact));
    }
    return rule instanceof Inference.Reduced<GameForm, ClaimForm, Detail> reduced
        ? new Inference.Reduced<>(
            rule.left(),
            rule.right(),
            reduced.depth(),
            reduced.inner(),
            withFact(reduced.premise(), fact))
        : rule;
  }
}
