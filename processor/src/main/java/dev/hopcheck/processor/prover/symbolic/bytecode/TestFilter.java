package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;

/**
 * Takes unlikely events out of the tests of one path, so that it runs as if they never happened.
 */
public interface TestFilter {
  /**
   * Returns a formula that agrees with the test unless an event happens that the screen has noted.
   *
   * @param place tells this test from the others in the code
   */
  Term apply(Term test, Object place);

  /** Returns the label under which a hidden table files a key, which the call may store. */
  FlatValue label(Object table, FlatValue key, boolean stores);

  /** The place of the test inside {@code Sample.outside}. */
  Object OUTSIDE = "Sample.outside";
}
