package dev.hopcheck.processor.prover.cost;

import dev.hopcheck.internal.run.Site;

/** A reduction does exponentially much work on some line. The message says what it does there. */
final class NotPolynomial extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Site site;

  NotPolynomial(String what, Site site) {
    super(what, null, false, false);
    this.site = site;
  }

  Site site() {
    return site;
  }
}
