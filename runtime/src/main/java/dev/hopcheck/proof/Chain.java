package dev.hopcheck.proof;

import dev.hopcheck.internal.proof.ConcreteDescriptions;
import dev.hopcheck.internal.proof.HintedNotes;
import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Proof} hop by hop. A hop that is the same reduction on both sides of an
 * assumption or a lemma, in either direction, is recognised as such; any other is an equivalence.
 *
 * @param <S> the specification
 * @param <T> the state record of the game that the chain has reached
 */
public final class Chain<S, T> {
  private final Claim<S> claim;
  private final Facts facts;
  private final String prefix;
  private final Game<S, ?> current;
  private final List<Derivation> hops;
  private final List<String> notes;

  private Chain(
      Claim<S> claim,
      Facts facts,
      String prefix,
      Game<S, ?> current,
      List<Derivation> hops,
      List<String> notes) {
    this.claim = claim;
    this.facts = facts;
    this.prefix = prefix;
    this.current = current;
    this.hops = hops;
    this.notes = notes;
  }

  static <S> Chain<S, Object> start(Claim<S> claim) {
    return new Chain<>(claim, Facts.NONE, "", claim.left(), List.of(), List.of());
  }

  /** The hops from hybrid {@code index} towards hybrid {@code index + 1}. */
  public interface Step<S, H> {
    /** Adds the hops to a chain that stands at the first. The last hop may be left out. */
    Chain<S, ?> hops(int index, Chain<S, H> chain);
  }

  /** Lets later hops rely on a claim, which then appears in the bound. */
  public Chain<S, T> assuming(Claim<?> assumption) {
    return new Chain<>(claim, facts.assuming(assumption), prefix, current, hops, notes);
  }

  /**
   * Lets later hops rely on a theorem: an instance of a {@code @GameHop} class. Its proof is
   * checked again for these arguments. Its assumptions carry over, but for those that an earlier
   * lemma of this chain proves.
   */
  public Chain<S, T> using(Object theorem) {
    return new Chain<>(claim, facts.using(theorem), prefix, current, hops, notes);
  }

  /**
   * Names the game that the chain has reached, so that a hint or an abstraction knows its state.
   */
  public <U> Chain<S, U> from(Game<S, U> game) {
    if (!game.equals(current)) {
      throw Run.refuse(Tag.WRONG_END, "the chain stands at " + current + ", not at " + game);
    }
    return new Chain<>(claim, facts, prefix, current, hops, notes);
  }

  /** Hops to the next game. */
  public <U> Chain<S, U> hop(Game<S, U> next) {
    return link(next, null, List.of());
  }

  /** Hops to an equivalent game, with hints that say why it is. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only copied.
  public final <U> Chain<S, U> hop(Game<S, U> next, Hint<T, U>... hints) {
    if (hints.length == 0) {
      return hop(next);
    }
    return append(
        next,
        new Derivation.Equivalent(current, next, claim.bound(), Optional.empty()),
        notes,
        List.of(hints));
  }

  /** Hops to an equivalent game, by an abstraction. */
  public <U> Chain<S, U> hop(Game<S, U> next, Abstraction<T, U> abstraction) {
    return link(next, abstraction, List.of());
  }

  /**
   * Hops to a game that no adversary tells from this one with more advantage than the error. The
   * claim must have a query bound.
   */
  public <U> Chain<S, U> hopWithin(Game<S, U> next, Bound error) {
    return append(next, new Derivation.Near(current, next, claim.bound(), error), notes, List.of());
  }

  /** Like {@link #hopWithin(Game, Bound)}, with hints about the games before their bad event. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only copied.
  public final <U> Chain<S, U> hopWithin(Game<S, U> next, Bound error, Hint<T, U>... hints) {
    return append(
        next, new Derivation.Near(current, next, claim.bound(), error), notes, List.of(hints));
  }

  /**
   * Hops to a game that is identical to this one until bad, where a reduction bounds the bad event.
   *
   * @param witness that reduction over one side of an assumption or a lemma; it is identical to
   *     both games until it sets a {@code @Bad} flag of its own
   * @param safe the same reduction over the other side, where it never sets one
   */
  public <U> Chain<S, U> hopUntilBad(Game<S, U> next, Game<S, ?> witness, Game<S, ?> safe) {
    Derivation premise =
        facts
            .join(witness, safe)
            .orElseThrow(
                () ->
                    Run.refuse(
                        Tag.BAD_PROOF,
                        (witness
                                + " and "
                                + safe
                                + " are not one reduction on both sides of an assumption or a lemma. ")
                            + facts.nearMiss(witness, safe).orElse("")));
    return append(next, new Derivation.UntilBad(current, next, premise), notes, List.of());
  }

  /** Hops to {@code hybrid(0)}, and from there step by step to {@code hybrid(length)}. */
  public <H> Chain<S, H> hybrid(int length, IntFunction<Game<S, H>> hybrid, Step<S, H> step) {
    if (length < 0) {
      throw Run.refuse(Tag.BAD_PROOF, "a hybrid argument cannot have " + length + " steps");
    }
    Run.within(Limit.QUERIES, length);
    Game<S, H> first = hybrid.apply(0);
    Chain<S, H> entered =
        link(
            first,
            null,
            List.of("This hop enters a hybrid argument at index 0: is it off by one?"));
    String inside = entered.nextNumber() + ".";
    List<Derivation> steps = new ArrayList<>();
    Facts known = facts;
    Game<S, H> reached = first;
    for (int i = 0; i < length; i++) {
      Chain<S, ?> inner =
          step.hops(i, new Chain<>(claim, known, inside, reached, List.of(), List.of()));
      Game<S, H> next = hybrid.apply(i + 1);
      inner = inner.close(next, "A step of a hybrid argument must end at the next hybrid.");
      steps.add(inner.derivation());
      known = inner.facts;
      reached = next;
    }
    return new Chain<>(
        claim,
        known,
        prefix,
        reached,
        entered.plus(new Derivation.LongSequence(first, steps)),
        List.of("This hop leaves a hybrid argument at index " + length + ": is it off by one?"));
  }

  /**
   * Guesses where the adversary wins. The chain must stand at a reduction over {@code
   * Guess.perfect(n, true)}, and goes on from that reduction over {@code Guess.perfect(n, false)}.
   *
   * @param steps adds the hops from the reduction over {@code Guess.blind(n, true)} to the same
   *     over {@code Guess.blind(n, false)}, and may leave out the last. All that they add to the
   *     bound counts n times.
   */
  public Chain<S, T> guess(Function<Chain<S, T>, Chain<S, ?>> steps) {
    ConcreteDescriptions games = ConcreteDescriptions.INSTANCE;
    if (!games.endsInPerfectGuess(current)) {
      throw Run.refuse(
          Tag.BAD_PROOF,
          "a guess begins at a reduction over Guess.perfect(n, true), and not at " + current);
    }
    Game<S, ?> from = new Game<>(games.withGuess(current, true, true).layers());
    Game<S, ?> to = new Game<>(games.withGuess(current, true, false).layers());
    Game<S, ?> next = new Game<>(games.withGuess(current, false, false).layers());
    Chain<S, ?> inner =
        steps
            .apply(new Chain<>(claim, facts, nextNumber() + ".", from, List.of(), List.of()))
            .close(
                to, "The steps of a guess must end at the reduction over the ideal blind guess.");
    Derivation guessed = new Derivation.Guessed(current, next, inner.derivation());
    return new Chain<>(claim, inner.facts, prefix, next, plus(guessed), List.of());
  }

  /** Ends the chain, with a last hop to the claim's right game unless it stands there already. */
  public Proof<S> qed() {
    if (!prefix.isEmpty()) {
      throw Run.refuse(
          Tag.BAD_PROOF, "the step of a hybrid or a guess returns its chain, without qed()");
    }
    Chain<S, ?> closed =
        close(claim.right(), hops.isEmpty() ? "" : "The chain must end at the claim's right game.");
    return new Proof<>(claim, facts.assumptions(), closed.derivation());
  }

  /** Like {@link #qed()}, and fails the build unless the proof's bound is at most this one. */
  public Proof<S> qed(Bound claimed) {
    Proof<S> proof = qed();
    return new Proof<>(
        claim, proof.assumptions(), proof.derivation(), Optional.of(claimed.at(Site.ofCaller())));
  }

  private Chain<S, ?> close(Game<S, ?> end, String note) {
    return current.equals(end) && !hops.isEmpty()
        ? this
        : link(end, null, note.isEmpty() ? List.of() : List.of(note));
  }

  private <U> Chain<S, U> link(
      Game<S, U> next, @Nullable Abstraction<?, ?> abstraction, List<String> moreNotes) {
    List<String> advice = new ArrayList<>();
    Optional<Derivation> known = abstraction == null ? facts.join(current, next) : Optional.empty();
    if (known.isEmpty()) {
      facts.nearMiss(current, next).ifPresent(advice::add);
    }
    advice.addAll(notes);
    advice.addAll(moreNotes);
    Derivation step =
        known.orElseGet(
            () ->
                new Derivation.Equivalent(
                    current, next, claim.bound(), Optional.ofNullable(abstraction)));
    return append(next, step, advice, List.of());
  }

  private <U> Chain<S, U> append(
      Game<S, U> next, Derivation step, List<String> advice, List<Hint<?, ?>> hints) {
    hints.forEach(hint -> hint.requireQueryOf(next.specification()));
    Site site = Site.ofCaller();
    Hop hop = new Hop(nextNumber(), site.className(), site.line(), new HintedNotes(advice, hints));
    return new Chain<>(
        claim, facts, prefix, next, plus(new Derivation.Labelled(hop, step)), List.of());
  }

  private String nextNumber() {
    return prefix + (hops.size() + 1);
  }

  private List<Derivation> plus(Derivation hop) {
    return Stream.concat(hops.stream(), Stream.of(hop)).toList();
  }

  private Derivation derivation() {
    return hops.stream().reduce(Derivation.Transitive::new).orElseThrow();
  }
}
