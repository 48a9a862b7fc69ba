package dev.hopcheck.processor.report;

import dev.hopcheck.internal.run.Tag;
import java.util.stream.Stream;

/** One sentence on each kind of message, for a reader who has no manual at hand. */
final class TagDescriptions {
  private TagDescriptions() {}

  /** Another release may have left a result in the folder, with a tag that this one lacks. */
  static String of(String id) {
    return Stream.of(Tag.values())
        .filter(tag -> tag.id().equals(id))
        .findFirst()
        .map(TagDescriptions::of)
        .orElse("Another release of Hopcheck has objected to a proof.");
  }

  private static String of(Tag tag) {
    return switch (tag) {
      case DISTINGUISHABLE -> "An adversary can tell the two games of a hop apart.";
      case BOUND_TOO_SMALL -> "An adversary gains more than a hop's error term.";
      case UNSUPPORTED_CLAIM -> "The bound that is claimed does not follow from the proof's.";
      case TARGET_MISSED -> "At the given parameters, the error term is larger than the target.";
      case NO_NUMBERS -> "The bound cannot be worked out at the given parameters.";
      case BAD_NUMBERS ->
          "The parameters at which the bound is to be worked out are given wrongly.";
      case WRONG_ABSTRACTION ->
          "The map between the states of two games fails at the start or on a query.";
      case WRONG_VALUATION -> "A valuation starts below the query bound, or drops by more than 1.";
      case WRONG_HINT ->
          "A hint is false of the games, or is not shown. They may still be equivalent.";
      case WRONG_END -> "The parts of a chain of games do not meet.";
      case QUERY_BOUND -> "A query bound is missing, or something is used past its query bound.";
      case CIRCULAR -> "Lemmas rest on each other, or a proof assumes its own claim.";
      case OUTSIDE_DOMAIN -> "An assumption or a lemma is asked a query that its claim leaves out.";
      case NO_DOMAIN -> "An argument of a query has no domain, or one that does not fit it.";
      case EMPTY -> "There are no queries or no instances to check, so anything would pass.";
      case NO_SPECIFICATION -> "A game implements no interface of queries, or several.";
      case DIFFERENT_SPECIFICATIONS -> "The games of a hop answer different queries.";
      case NO_INNER -> "A reduction takes no inner oracle, or it is unclear which.";
      case BAD_GAME -> "A class is not declared as a game must be.";
      case BAD_PROOF -> "A proof is not declared as it must be, or a step of its chain is misused.";
      case BAD_PARAMETER ->
          "A theorem has a parameter or a list of sizes that Hopcheck cannot take.";
      case BAD_SCHEME -> "No arbitrary scheme of this interface can be made.";
      case BAD_STATE -> "A game holds an object that the checker cannot follow.";
      case BAD_ANSWER -> "An answer or an argument of a query is not plain data.";
      case BAD_OPTION -> "An option is unknown or has a bad value, or a report cannot be written.";
      case NAME_CLASH -> "A class has the name of a generated one.";
      case SHARED_STATE -> "Games could share something mutable, or code outside a game samples.";
      case CHEATING_REDUCTION -> "A reduction does more with its inner oracle than ask it queries.";
      case FORBIDDEN -> "A game depends on something besides its fields, its arguments and Sample.";
      case EXCEPTION -> "A game, or the code that builds a proof, throws an exception.";
      case LIMIT -> "The check reached a limit before it had a verdict.";
      case ONLY_CHECKED -> "A hop holds on small instances, and is not proved for all parameters.";
      case NOT_POLYNOMIAL -> "A reduction does exponentially much work.";
      case NOT_CHECKED -> "The proof was never run, so nothing is known of it.";
      case INTERNAL -> "Hopcheck has broken down, or its own checks disagree. Please report it.";
    };
  }
}
