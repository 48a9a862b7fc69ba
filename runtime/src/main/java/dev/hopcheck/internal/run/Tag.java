package dev.hopcheck.internal.run;

import java.util.Locale;

/**
 * The searchable name of each kind of message. docs/errors.md has the cause and the cure of each.
 */
public enum Tag {
  DISTINGUISHABLE,
  BOUND_TOO_SMALL,
  UNSUPPORTED_CLAIM,
  TARGET_MISSED,
  NO_NUMBERS,
  BAD_NUMBERS,
  WRONG_ABSTRACTION,
  WRONG_VALUATION,
  WRONG_HINT,
  WRONG_END,
  QUERY_BOUND,
  CIRCULAR,
  OUTSIDE_DOMAIN,
  NO_DOMAIN,
  EMPTY,
  NO_SPECIFICATION,
  DIFFERENT_SPECIFICATIONS,
  NO_INNER,
  BAD_GAME,
  BAD_PROOF,
  BAD_PARAMETER,
  BAD_SCHEME,
  BAD_STATE,
  BAD_ANSWER,
  BAD_OPTION,
  NAME_CLASH,
  SHARED_STATE,
  CHEATING_REDUCTION,
  FORBIDDEN,
  EXCEPTION,
  LIMIT,
  ONLY_CHECKED,
  NOT_POLYNOMIAL,
  NOT_CHECKED,
  INTERNAL;

  /** Returns the tag as reports spell it, such as {@code wrong-end}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the message with this tag in front. */
  public String on(String message) {
    return "[hopcheck:" + id() + "] " + message;
  }
}
