package dev.hopcheck.processor.prover.kernel;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.hopcheck.internal.calculus.Calculus;
import dev.hopcheck.internal.calculus.Inference;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.prover.kernel.Certificate.Detail;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Ratio;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicDescriptions;
import dev.hopcheck.processor.prover.symbolic.proof.BoundForm;
import dev.hopcheck.processor.prover.symbolic.proof.ClaimNames;
import dev.hopcheck.processor.prover.symbolic.proof.Script;
import dev.hopcheck.processor.prover.symbolic.proof.TheoremStatement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Notes what the {@link Calculus} finds in a symbolic derivation, and has the one rule that only
 * such a derivation has: the induction of a hybrid argument.
 */
final class SymbolicRules implements Calculus.Engine<GameForm, ClaimForm, Detail> {
  private final Solver solver;
  private final TheoremStatement statement;
  private final List<Term> hypotheses;

  /** The hop of the theorem that the walk is in, if any. Those of a lemma belong to it. */
  private final Script.@Nullable Hop hop;

  private final List<SymbolicRules> hops = new ArrayList<>();
  private final List<HopReview> reviews = new ArrayList<>();
  private final List<ProofObligation> obligations = new ArrayList<>();
  private final List<Stop> faults = new ArrayList<>();
  private AdvantageBound bound = AdvantageBound.ZERO;
  private boolean runsGames;

  /** The last formula that was asked about, which is what a fault comes down to. */
  private Term unproved = Logic.TRUE;

  private SymbolicRules(
      Solver solver, TheoremStatement statement, List<Term> hypotheses, Script.@Nullable Hop hop) {
    this.solver = solver;
    this.statement = statement;
    this.hypotheses = hypotheses;
    this.hop = hop;
  }

  /** Walks one case of a theorem. */
  static SymbolicRules walk(
      Solver solver, TheoremStatement statement, Script.Branch chain, Certificate certificate) {
    SymbolicRules rules = new SymbolicRules(solver, statement, chain.hypotheses(), null);
    new Calculus<>(rules, chain.script().claim(), false)
        .join(
            chain.from(), Certificate.steps(chain.script(), certificate.derivations()), chain.to());
    rules.finishHops();
    // A hop that leaves an obligation runs its games, but a hybrid may have no steps.
    SymbolicDescriptions possibly =
        new SymbolicDescriptions(formula -> !formula.equals(Logic.FALSE));
    if (possibly.needsOwnRun(chain.from())
        || (!rules.runsGames && possibly.sameIfRun(chain.from(), chain.to()))) {
      SymbolicRules first =
          new SymbolicRules(solver, statement, chain.hypotheses(), rules.reviews.get(0).hop());
      first.neverBad(chain.from(), 0, chain.script().claim());
      rules.hops.add(first);
      rules.finishHops();
    }
    return rules;
  }

  /** Returns the hops that it has walked. */
  List<HopReview> reviews() {
    return reviews;
  }

  AdvantageBound bound() {
    return bound;
  }

  private void finishHops() {
    for (SymbolicRules own : hops) {
      reviews.add(
          new HopReview(
              requireNonNull(own.hop),
              List.copyOf(own.obligations),
              List.copyOf(own.faults),
              own.bound,
              Ints.ONE));
      bound = bound.plus(own.bound);
      runsGames |= !own.obligations.isEmpty();
    }
    hops.clear();
  }

  @Override
  public SymbolicDescriptions descriptions() {
    return new SymbolicDescriptions(this::holds);
  }

  private boolean holds(Term formula) {
    unproved = formula;
    return formula.equals(Logic.TRUE) || solver.proves(hypotheses, formula);
  }

  @Override
  public SymbolicRules within(Inference<GameForm, ClaimForm, Detail> rule) {
    if (hop == null
        && rule instanceof Inference.Marked<?, ?, ?> marked
        && marked.detail() instanceof Certificate.OfHop own) {
      hops.add(new SymbolicRules(solver, statement, hypotheses, own.hop()));
      return hops.get(hops.size() - 1);
    }
    return this;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean declares(ClaimForm assumption) {
    return statement.declared().stream().anyMatch(declared -> declared == assumption);
  }

  @Override
  public void use(ClaimForm assumption, boolean reversed) {
    AdvantageBound.Multiple once = new AdvantageBound.Multiple(assumption, reversed, Ints.ONE);
    bound = bound.plus(new AdvantageBound(List.of(once), Ratio.ZERO));
  }

  @Override
  public void equivalent(Inference.Equivalent<GameForm, ClaimForm, Detail> rule, ClaimForm goal) {
    Script.Advice advice = ((Certificate.Advised) rule.detail()).advice();
    owe(new Goal.Equivalent(List.of(rule.left(), rule.right()), goal), advice);
  }

  @Override
  public void near(Inference.Near<GameForm, ClaimForm, Detail> rule, ClaimForm goal) {
    Script.Advice advice = ((Certificate.Advised) rule.detail()).advice();
    BoundForm error = ((Script.Advice.Within) advice).error();
    if (!error.shares().isEmpty()) {
      refuse(Tag.BAD_PROOF, "an error term cannot hold an advantage");
    } else if (!holds(
        Logic.and(
            Stream.concat(
                    error.given().stream(),
                    goal.bounds().most().values().stream().map(most -> Ints.less(Ints.ZERO, most)))
                .toList()))) {
      refuse(
          Tag.BAD_PROOF, "an error term, or the number of queries that it is for, may be negative");
    }
    owe(new Goal.Near(List.of(rule.left(), rule.right()), goal, error.error()), advice);
    bound = bound.plus(new AdvantageBound(List.of(), error.error()));
  }

  @Override
  public void alikeUntilBad(GameForm game, GameForm witness, int depth, ClaimForm goal) {
    owe(new Goal.UntilBad(List.of(game, witness), goal, depth));
  }

  @Override
  public void neverBad(GameForm game, int depth, ClaimForm goal) {
    owe(new Goal.NeverBad(List.of(game), goal, depth));
  }

  @Override
  public void confined(GameForm game, int depth, ClaimForm inner, ClaimForm goal) {
    requireFixed(inner.terms());
    owe(new Goal.Confined(List.of(game), goal, depth, inner));
  }

  private void owe(Goal goal) {
    owe(goal, new Script.Advice.None(false));
  }

  private void owe(Goal goal, Script.Advice advice) {
    goal.games().forEach(game -> requireFixed(game.terms()));
    obligations.add(new ProofObligation(goal, hypotheses, advice));
  }

  private void requireFixed(List<Term> terms) {
    if (!terms.stream().allMatch(Term::isFixed)) {
      refuse(Tag.BAD_PROOF, "a game or a claim depends on more than the parameters");
    }
  }

  /** If each of n steps costs at most b, whatever its index, then all of them cost at most n b. */
  @Override
  public void schematic(
      Inference.Schematic<GameForm, ClaimForm, Detail> rule,
      Calculus<GameForm, ClaimForm, Detail> walk) {
    Certificate.OfHybrid detail = (Certificate.OfHybrid) rule.detail();
    Script.Hybrid hybrid = detail.hybrid();
    if (!rule.left().equals(hybrid.whole().left())
        || !rule.right().equals(hybrid.whole().right())
        || !holds(Logic.and(hybrid.given()))
        || Term.subterms(hypotheses).contains(hybrid.index())
        || Term.subterms(walk.goal().terms()).contains(hybrid.index())) {
      throw new Stop("a hybrid argument is used where it was not written");
    }
    finishHops();
    List<AdvantageBound> costs = new ArrayList<>();
    for (int i = 0; i < hybrid.steps().size(); i++) {
      Script.Branch branch = hybrid.steps().get(i);
      List<Term> inside =
          Stream.concat(hypotheses.stream(), branch.hypotheses().stream()).distinct().toList();
      List<Inference<GameForm, ClaimForm, Detail>> steps = detail.steps().get(i);
      costs.add(
          repeat(
              inside,
              hybrid.length(),
              step ->
                  new Calculus<>(step, walk.goal(), walk.reversed())
                      .join(branch.from(), steps, branch.to())));
    }
    AdvantageBound each = costs.stream().reduce(AdvantageBound::or).orElse(AdvantageBound.ZERO);
    for (AdvantageBound.Multiple use : each.uses()) {
      if (use.count().mentions(hybrid.index())
          || Term.subterms(use.assumption().terms()).contains(hybrid.index())) {
        throw new Stop("what a hybrid's step assumes, or how often, depends on its index");
      }
    }
    if (Term.subterms(each.error().terms()).contains(hybrid.index())) {
      throw new Stop(
          "the error term of a hybrid's step depends on its index; state one that holds for all steps");
    }
    bound = bound.plus(each.times(hybrid.length()));
  }

  @Override
  public void perChoice(
      GameForm game, Consumer<Calculus.Engine<GameForm, ClaimForm, Detail>> walk) {
    requireFixed(game.terms());
    if (!holds(Ints.less(Ints.ZERO, game.choices()))) {
      refuse(Tag.BAD_PROOF, "a guess may have no choices");
    }
    finishHops();
    AdvantageBound each = repeat(hypotheses, game.choices(), walk);
    bound = bound.plus(each.times(game.choices()));
  }

  /** Walks hops that count this many times, and returns what they cost each time. */
  private AdvantageBound repeat(
      List<Term> given, Term count, Consumer<Calculus.Engine<GameForm, ClaimForm, Detail>> walk) {
    SymbolicRules step = new SymbolicRules(solver, statement, given, hop);
    walk.accept(step);
    step.finishHops();
    for (HopReview one : step.reviews) {
      Term times = Ints.times(one.times(), count);
      reviews.add(new HopReview(one.hop(), one.obligations(), one.faults(), one.bound(), times));
    }
    obligations.addAll(step.obligations);
    faults.addAll(step.faults);
    return step.bound;
  }

  @Override
  public void refuseBound(ClaimForm claim, ClaimForm goal) {
    refuse(Tag.QUERY_BOUND, "the query bound of " + nameOf(claim) + " may be too low");
  }

  @Override
  public void refuse(Tag tag, String message) {
    Stop fault =
        new Stop(
            message, Stream.concat(hypotheses.stream(), Stream.of(Logic.not(unproved))).toList());
    if (hop == null) {
      throw fault;
    }
    faults.add(fault);
  }

  @Override
  public String describe(GameForm game) {
    return game.layers().stream().map(GameForm.Layer::type).collect(joining(" <> "));
  }

  @Override
  public String nameOf(ClaimForm claim) {
    return ClaimNames.of(claim);
  }
}
