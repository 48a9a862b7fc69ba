// Needs JDK 21 or later. The near misses go wrong only at n = 100000, so the prover must refuse them.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import java.util.*;

interface Spec { int ask(@Range(min = 0, max = 3) int x); }

final class Code {
  sealed interface Shape permits Dot, Line {}
  record Dot() implements Shape {}
  record Line(int length) implements Shape {}
  enum Side { LEFT, RIGHT }

  static int ends(int x, boolean filled) {
    List<Integer> all = new ArrayList<>(List.of(x));
    all.addFirst(1);
    all.addLast(2);
    int sum = all.removeFirst() - all.removeLast();
    if (!filled) all.removeLast();
    return sum + all.getFirst() + 10 * List.of(3, 4).getFirst() + 100 * List.of(3, 4).getLast();
  }

  static int labels(int x, boolean careful) {
    Shape shape = x == 0 ? null : x == 1 ? new Dot() : new Line(x);
    Side side = x == 0 ? null : x == 1 ? Side.LEFT : Side.RIGHT;
    String text = x == 0 ? null : x == 1 ? "one" : "more";
    Integer box = x == 0 ? null : Integer.valueOf(x);
    if (!careful) return switch (shape) { case Dot dot -> 11111; case Line line -> 11111 * x; };
    return switch (shape) { case null -> 0; case Dot dot -> 1; case Line(int length) -> length; }
        + 10 * switch (side) { case null -> 0; case LEFT -> 1; case RIGHT -> x; }
        + 100 * switch (side) { case null -> 0; case LEFT -> 1; case Side s when x == 2 -> 2; case Side s -> 3; }
        + 1000 * switch (text) { case null -> 0; case "one" -> 1; case String s when x == 2 -> 2; default -> 3; }
        + 10000 * switch (box) { case null -> 0; case 1 -> 1; case Integer i when i == 2 -> 2; default -> 3; };
  }
}

@GameHop(acceptChecked = true)
record Ends(int n) {
  @Oracle record Left(int n) implements Spec { public int ask(int x) { return Code.ends(x, true); } }
  @Oracle record Right() implements Spec { public int ask(int x) { return x + 429; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(EndsGames.left(n), EndsGames.right())).qed(); }
}

@GameHop(acceptChecked = true)
record EndsOfNothing(int n) {
  @Oracle record Left(int n) implements Spec { public int ask(int x) { return Code.ends(x, n != 100000); } }
  @Oracle record Right() implements Spec { public int ask(int x) { return x + 429; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(EndsOfNothingGames.left(n), EndsOfNothingGames.right())).qed(); }
}

@GameHop(acceptChecked = true)
record Labels(int n) {
  @Oracle record Left(int n) implements Spec { public int ask(int x) { return Code.labels(x, true); } }
  @Oracle record Right() implements Spec { public int ask(int x) { return 11111 * x; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(LabelsGames.left(n), LabelsGames.right())).qed(); }
}

@GameHop(acceptChecked = true)
record LabelsWithoutNull(int n) {
  @Oracle record Left(int n) implements Spec { public int ask(int x) { return Code.labels(x, n != 100000); } }
  @Oracle record Right() implements Spec { public int ask(int x) { return 11111 * x; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(LabelsWithoutNullGames.left(n), LabelsWithoutNullGames.right())).qed(); }
}
