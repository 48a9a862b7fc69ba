package dev.hopcheck.processor.prover;

import java.util.random.RandomGenerator;

/**
 * Members of a family of {@link RandomGames} in which a query gives a random function's value at a
 * random point. Either the query draws the point, or the constructor does and programs the function
 * there. It takes an early draw to match the two.
 */
final class ProgrammedGames {
  private ProgrammedGames() {}

  /** A game that is not faithful answers twice, which shows whether the point is drawn anew. */
  static String game(String name, boolean late, boolean faithful, RandomGenerator style) {
    String point = style.nextBoolean() ? "Sample.bits(kappa)" : "Domain.bits(kappa).sample()";
    return """
    final class %1$s implements Spec {
      final int kappa; final RandomFunction<Bits, Bits> rest; Bits point, value; boolean once, done;
      %1$s(Scheme f, int kappa) { this.kappa = kappa; rest = Sample.function(Domain.bits(kappa), Domain.bits(kappa)); %2$s }
      public Object ask(Bits x, Residue a) { return %3$s rest.apply(x); }
      public Object tell(boolean b, int n) { if (done) return 0; %4$s return %5$s; }
    }"""
        .formatted(
            name,
            late ? "" : "point = " + point + "; value = Sample.bits(kappa);",
            late ? "" : "x.equals(point) ? value :",
            faithful ? "done = true;" : "done = once; once = true;",
            late ? "rest.apply(" + point + ")" : "value");
  }
}
