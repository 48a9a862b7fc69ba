package dev.hopcheck.processor.cli;

/** Sources for the tests of the command line. */
final class Dice {
  private Dice() {}

  /** A proof that holds if the expression is 3. */
  static String proof(String name, String faces) {
    return """
    import dev.hopcheck.annotations.*;
    import dev.hopcheck.runtime.*;
    @GameHop(from = NAME.Fair.class, to = NAME.Other.class)
    final class NAME {
      interface Die { int roll(); }
      @Oracle record Fair() implements Die { public int roll() { return Sample.below(3); } }
      @Oracle record Other() implements Die {
        public int roll() { /* more */ return Sample.below(FACES); }
      }
    }
    """
        .replace("NAME", name)
        .replace("FACES", faces);
  }
}
