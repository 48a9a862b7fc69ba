package dev.hopcheck.processor.prover.chain;

import dev.hopcheck.internal.game.Layer;
import dev.hopcheck.internal.instance.Slot;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.prover.explain.Invariants;
import dev.hopcheck.processor.prover.hop.Relation;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.symbolic.bytecode.Classes;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.result.Leg;
import dev.hopcheck.processor.result.Outline;
import dev.hopcheck.processor.result.Outline.Named;
import dev.hopcheck.processor.result.Outline.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A theorem as the prover has read it: what there is to prove, and the chain for the reader. */
public final class Route {
  private static final List<String> INDICES = List.of("i", "j", "k", "l", "m", "n");

  private final Duties duties;
  private final List<ProofCalls.Finished> ways;

  private final List<ClaimForm> declared;

  Route(Duties duties, List<ProofCalls.Finished> ways, List<ClaimForm> declared) {
    this.declared = List.copyOf(declared);
    this.duties = duties;
    this.ways = ways;
  }

  /** Returns every assumption that the proof or a lemma declares, used or not. */
  public List<ClaimForm> declared() {
    return declared;
  }

  public Duties duties() {
    return duties;
  }

  /**
   * Returns why the proof is not shown to support the bound that its author claims, if it is not.
   */
  public Optional<Refusal> objection() {
    return ways.stream()
        .flatMap(way -> way.claimed().stream())
        .flatMap(
            claimed ->
                claimed
                    .shortfall()
                    .map(
                        needed ->
                            new Refusal(
                                Tag.UNSUPPORTED_CLAIM,
                                "the claimed bound is "
                                    + claimed.bound()
                                    + ", but the proof needs "
                                    + needed,
                                claimed.site()))
                    .stream())
        .findFirst();
  }

  /**
   * Returns the chain in terms of the parameters, unless its shape depends on them.
   *
   * @param relations by hop number, what its equivalence was proved with
   */
  public Optional<Outline> outline(World world, List<Slot> slots, Map<String, Relation> relations) {
    try {
      Writer writer = new Writer(world.classes(), slots, relations, Map.of());
      return Optional.of(
          new Outline(
              null,
              slots.stream().map(Outline.Variable::of).toList(),
              only(ways.stream().map(way -> writer.statement(way.links().claim()))),
              duties.total().stream()
                  .map(use -> writer.statement(use.assumption()))
                  .distinct()
                  .toList(),
              only(ways.stream().map(way -> writer.lemmas(way.links()))),
              only(ways.stream().map(way -> writer.steps(way.links().stages()))),
              only(ways.stream().map(way -> way.claimed().map(ProofCalls.Claimed::bound)))
                  .orElse(null)));
    } catch (Stop | StackOverflowError cannotBeWritten) {
      return Optional.empty();
    }
  }

  private static <T> T only(Stream<T> ways) {
    List<T> all = ways.toList();
    if (all.isEmpty() || (all.size() > 1 && !all.stream().allMatch(all.get(0)::equals))) {
      throw new Stop("the chain depends on a branch of the proof");
    }
    return all.get(0);
  }

  /** The letters stand for the indices of the hybrids around the steps that it writes. */
  private record Writer(
      Classes classes,
      List<Slot> slots,
      Map<String, Relation> relations,
      Map<String, String> letters) {
    List<Leg> steps(List<Stage> stages) {
      return stages.stream()
          .map(
              stage ->
                  stage instanceof Stage.Single hop ? hop(hop) : hybrid((Stage.Repeated) stage))
          .toList();
    }

    private Leg hop(Stage.Single hop) {
      Relation relation = hop.match().isPresent() ? null : relations.get(hop.number());
      return new Leg(
          hop.number(),
          game(hop.left()),
          game(hop.right()),
          hop.match().map(this::appeal).orElse(null),
          null,
          hop.hint().map(hint -> hint.backward() ? "backward" : "forward").orElse(null),
          relation == null ? null : Invariants.of(relation, classes, this::spelled),
          hop.error().isZero() ? null : spelled(hop.error().toString()),
          hop.witness().map(this::game).orElse(null));
    }

    private Leg hybrid(Stage.Repeated hybrid) {
      String letter =
          INDICES.stream()
              .filter(one -> !letters.containsValue(one))
              .filter(one -> slots.stream().noneMatch(slot -> slot.name().equals(one)))
              .findFirst()
              .orElse("index" + letters.size());
      Map<String, String> more = new HashMap<>(letters);
      more.put(hybrid.index().toString(), letter);
      Writer inside = new Writer(classes, slots, relations, more);
      return new Leg(
          hybrid.number(),
          game(hybrid.left()),
          game(hybrid.right()),
          null,
          new Leg.Hybrid(
              letter,
              spelled(hybrid.length().toString()),
              only(hybrid.ways().stream().map(inside::steps))),
          null,
          null,
          null,
          null);
    }

    private Leg.Appeal appeal(Links.Match match) {
      return new Leg.Appeal(
          statement(match.fact().claim()),
          match.depth(),
          !match.forward(),
          match.fact().lemma().map(this::theorem).orElse(null));
    }

    List<Outline.Lemma> lemmas(Links chain) {
      return chain.facts().stream()
          .flatMap(
              fact ->
                  fact
                      .lemma()
                      .map(one -> new Outline.Lemma(theorem(one), statement(fact.claim())))
                      .stream())
          .toList();
    }

    private Named theorem(Obj lemma) {
      return named(lemma.type(), lemma.simpleName(), lemma.parts());
    }

    Statement statement(ClaimForm claim) {
      return new Statement(
          spelled(Names.of(claim)),
          game(claim.left()),
          game(claim.right()),
          claim.bound().map(most -> spelled(most.toString())).orElse(null));
    }

    private List<Named> game(GameForm game) {
      return game.layers().stream()
          .map(
              layer ->
                  named(layer.type(), Layer.nameOf(classes.load(layer.type())), layer.arguments()))
          .toList();
    }

    private Named named(String type, String name, List<Value> arguments) {
      return new Named(
          type.replace('/', '.'),
          name,
          arguments.stream().map(one -> spelled(Names.of(one))).toList());
    }

    private String spelled(String text) {
      for (Map.Entry<String, String> index : letters.entrySet()) {
        text = text.replaceAll(Pattern.quote(index.getKey()) + "\\b", index.getValue());
      }
      return text;
    }
  }
}
