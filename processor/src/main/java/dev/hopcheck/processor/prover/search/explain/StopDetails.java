package dev.hopcheck.processor.prover.search.explain;

import static java.util.stream.Collectors.joining;

import dev.hopcheck.internal.run.Site;
import dev.hopcheck.processor.prover.kernel.AnyKey;
import dev.hopcheck.processor.prover.kernel.Arrival;
import dev.hopcheck.processor.prover.kernel.Invariant;
import dev.hopcheck.processor.prover.kernel.JointStep;
import dev.hopcheck.processor.prover.kernel.Location;
import dev.hopcheck.processor.prover.kernel.Step;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.search.StopContext;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.game.Queries;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicGame;
import dev.hopcheck.processor.report.result.Place;
import dev.hopcheck.processor.report.result.StopPlaces;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes the lines below a stop's reason: the query, the two paths, their answers, the invariant.
 */
final class StopDetails {
  private static final int MOST_CONDITIONS = 4;
  private static final int MOST_FACTS = 6;
  private static final int MOST_REMARKS = 4;
  private static final int WIDEST = 200;
  private static final Pattern NAME =
      Pattern.compile("(?:left|right)(?:\\.\\w+)+?(?=\\.\\w+\\(|[^.\\w]|$)|\\w+");

  /** One of the two paths, with the right one's draws as the coupling has them. */
  private record ShownPath(GamePath move, PathLines lines) {}

  private final World world;
  private final StopContext context;
  private final List<GameForm> games;
  private final List<String> lines = new ArrayList<>();
  private final List<ShownPath> paths = new ArrayList<>();
  private StopPlaces.@Nullable Query query;

  StopDetails(World world, StopContext context) {
    this.world = world;
    this.context = context;
    this.games = context.obligation().goal().games();
  }

  void write() {
    context.asked().ifPresentOrElse(this::asked, () -> context.lost().ifPresent(this::notShown));
    add("abstraction", AbstractionRemarks.of(world, context), MOST_REMARKS);
    add("hint", HintRemarks.of(world, context), MOST_REMARKS);
    if (context.lost().isPresent()) {
      lines.add(
          context.lost().get().conjunct().unread().isPresent()
              ? "Write the hint with what the prover reads, and say \"for all\" with Hint.forAll."
              : "Mend the hint, or state the further invariant that it rests on.");
    } else if (context.disagreement().isPresent()) {
      lines.add(
          "If the hop is true, give it a Hint.invariant or a Hint.coupling, or add a game between the two.");
    }
  }

  List<String> lines() {
    return lines;
  }

  StopPlaces places(@Nullable Place at) {
    return new StopPlaces(query, at, placesOf(0), placesOf(1));
  }

  private List<Place> placesOf(int side) {
    return paths.isEmpty()
        ? List.of()
        : paths.get(side).lines().sites().stream().map(Place::of).toList();
  }

  private void asked(StopContext.Asked asked) {
    StateNames names = new StateNames(world.classes(), games, asked.from().first().patterns());
    Phrases phrases = new Phrases(names);
    call(asked.query(), names, phrases);
    names.nameCells(asked.from().hypotheses());
    context.disagreement().ifPresent(found -> disagreement(found, asked.query(), names, phrases));
    context.lost().ifPresent(lost -> notShown(lost, names, phrases));
    invariant(asked.from(), names, phrases);
    Set<String> used = namesIn(String.join("\n", lines));
    Map<String, List<String>> letters = new LinkedHashMap<>();
    names
        .letters()
        .forEach(
            (symbol, letter) -> {
              if (used.contains(letter)) {
                meaning(symbol)
                    .ifPresent(
                        meaning ->
                            letters
                                .computeIfAbsent(meaning, unused -> new ArrayList<>())
                                .add(letter));
              }
            });
    add(
        "where",
        letters.entrySet().stream()
            .map(
                one ->
                    String.join(", ", one.getValue())
                        + (one.getValue().size() == 1 ? " is " : " are ")
                        + one.getKey())
            .toList(),
        MOST_FACTS);
  }

  private void call(Queries.Case asked, StateNames names, Phrases phrases) {
    StopPlaces.Query named = QueryNames.of(asked.method(), games, world.classes());
    query = named;
    List<String> cases = new ArrayList<>();
    for (int i = 0; i < asked.arguments().size(); i++) {
      cases.addAll(names.argument(asked.arguments().get(i), named.parameters().get(i), phrases));
    }
    add(
        "query",
        named.name()
            + "("
            + String.join(", ", named.parameters())
            + ")"
            + (cases.isEmpty() ? "" : ", with " + String.join(", ", cases)));
  }

  private void disagreement(
      StopContext.Disagreement found, Queries.Case asked, StateNames names, Phrases phrases) {
    findPaths(found, asked);
    paths.forEach(path -> names.nameCells(path.move().observed()));
    for (int side = 0; side < 2; side++) {
      ShownPath path = paths.get(side);
      add(side == 0 ? "left path" : "right path", path.lines().summary());
      List<String> conditions = new ArrayList<>();
      for (int i = 0; i < path.move().conditions().size(); i++) {
        Term condition = path.move().conditions().get(i);
        Site fork = path.lines().fork(i);
        if (!condition.equals(Logic.TRUE)) {
          conditions.add(
              (fork.line() > 0 ? "line " + fork.line() + ": " : "")
                  + phrases.briefly(() -> phrases.term(condition)));
        }
      }
      add("  if", conditions, MOST_CONDITIONS);
    }
    if (context.lost().isPresent()) {
      return;
    }
    List<Term> known = found.failed().outcome().hypotheses();
    AnswerText.Difference difference =
        new AnswerText(world.classes(), phrases)
            .between(
                paths.get(0).move().answer(),
                paths.get(1).move().answer(),
                asked.method().getReturnType() == boolean.class,
                equal -> world.solver().proves(known, equal));
    if (!difference.way().isEmpty()) {
      add("comparing", "answer" + difference.way());
    }
    add("left value", difference.left());
    add("right value", difference.right());
  }

  /** Says which part of an invariant is lost, in the fields as they are after the call. */
  private void notShown(StopContext.LostHint lost) {
    Arrival after = lost.after().orElseThrow();
    StateNames names = new StateNames(world.classes(), games, after.patterns());
    Phrases phrases = new Phrases(names);
    names.nameCells(List.of(lost.conjunct().formula()));
    if (lost.conjunct().unread().isEmpty()) {
      add(
          "not shown",
          phrases.briefly(
              () ->
                  lost.conjunct().forms().get(0) instanceof Invariant.ForAllKeys all
                      ? forAll(all, after, phrases)
                      : phrases.term(lost.conjunct().formula())));
    }
  }

  /** The names are those of the states before the query. */
  private void notShown(StopContext.LostHint lost, StateNames names, Phrases phrases) {
    if (lost.after().isPresent()) {
      notShown(lost);
    }
    if (lost.conjunct().unread().isPresent()
        || lost.conjunct().forms().stream().anyMatch(Invariant.ForAllKeys.class::isInstance)) {
      return;
    }
    Term goal =
        lost.after()
            .map(after -> lost.conjunct().forms().get(0).goal(after))
            .orElse(lost.conjunct().formula());
    names.nameCells(List.of(goal));
    add(
        lost.after().isPresent() ? "  which is" : "not shown",
        phrases.briefly(() -> phrases.term(goal)));
  }

  /** Finds the two paths whose outcome failed. */
  private void findPaths(StopContext.Disagreement found, Queries.Case asked) {
    StopContext.FailedCoupling failed = found.failed();
    JointStep cut = failed.cut();
    for (int a = 0; a < cut.left().size(); a++) {
      for (int b = 0; b < cut.right().size(); b++) {
        Step left = cut.left().get(a);
        Step right = cut.right().get(b);
        if (new JointStep(cut.solver(), cut.hypotheses(), List.of(left), List.of(right))
            .under(failed.coupling()).stream()
                .anyMatch(one -> one.hypotheses().equals(failed.outcome().hypotheses()))) {
          paths.add(
              new ShownPath(left.move(), trace(found, asked, 0, failed.uncut().left().get(a))));
          paths.add(
              new ShownPath(
                  right.map(failed.coupling().solution()).move(),
                  trace(found, asked, 1, failed.uncut().right().get(b))));
          return;
        }
      }
    }
  }

  /** Runs the query again, which finds the same paths in the same order, now with their lines. */
  private PathLines trace(StopContext.Disagreement found, Queries.Case asked, int side, Step step) {
    return new PathLines(
        context
            .product()
            .games()
            .get(side)
            .trace(found.turn().before().get(side), asked, found.turn().hypotheses())
            .get(found.steps().get(side).indexOf(step))
            .path()
            .events());
  }

  /** The facts about what the paths have mentioned come first. */
  private void invariant(Location location, StateNames names, Phrases phrases) {
    Set<String> mentioned = namesIn(String.join("\n", lines));
    List<String> facts = new ArrayList<>(InvariantText.facts(location, names));
    for (Invariant one : location.invariants()) {
      if (one instanceof Invariant.ForAllKeys all) {
        names.nameCells(List.of(all.formula()));
        facts.add(phrases.briefly(() -> forAll(all, location.first(), phrases)));
      }
    }
    facts.sort(
        Comparator.comparing(
            fact ->
                namesIn(fact).stream()
                    .noneMatch(name -> name.contains(".") && mentioned.contains(name))));
    add(
        "invariant",
        facts.isEmpty()
            ? List.of("nothing is known of the state")
            : facts.stream().distinct().toList(),
        MOST_FACTS);
  }

  private static String forAll(Invariant.ForAllKeys all, Arrival states, Phrases phrases) {
    List<Term> key =
        states.tables().stream()
            .filter(slot -> slot.base().members().equals(all.table()))
            .flatMap(slot -> AnyKey.of(slot.pattern()).stream())
            .toList();
    // The length of a bit string is no part of its own.
    phrases.nameLengths(key);
    return "for all "
        + key.stream()
            .filter(part -> key.stream().noneMatch(other -> other.arguments().contains(part)))
            .map(phrases::term)
            .collect(joining(", "))
        + ": "
        + phrases.term(all.formula());
  }

  private Optional<String> meaning(Symbol symbol) {
    return switch (symbol.role()) {
      case DRAW ->
          Optional.of(
              paths.stream()
                  .flatMap(path -> path.lines().origin(symbol).stream())
                  .findFirst()
                  .map(site -> "drawn at " + PathLines.describe(site))
                  .orElse(
                      paths.isEmpty() && context.lost().isPresent()
                          ? "drawn by the "
                              + (symbol.name().isWithin(SymbolicGame.LEFT) ? "left" : "right")
                              + " game"
                          : "drawn earlier, and not looked at since"));
      case RANDOM_FUNCTION -> Optional.of("drawn once, at the start");
      default -> Optional.empty();
    };
  }

  private static Set<String> namesIn(String text) {
    return NAME.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
  }

  private void add(String label, List<String> texts, int most) {
    int shown = texts.size() <= most + 1 ? texts.size() : most;
    for (int i = 0; i < shown; i++) {
      add(i == 0 ? label : "", texts.get(i));
    }
    if (shown < texts.size()) {
      add("", "and " + (texts.size() - shown) + " more");
    }
  }

  /** A console need not have the page's symbols. */
  private void add(String label, String text) {
    String plain = text.replace("= ⊥", "is empty").replace("= ∅", "is empty").replace("(·)", "");
    lines.add(
        String.format(
            Locale.ROOT,
            "  %-13s%s",
            label.isEmpty() ? "" : label + ":",
            plain.length() > WIDEST ? plain.substring(0, WIDEST) + "..." : plain));
  }
}
