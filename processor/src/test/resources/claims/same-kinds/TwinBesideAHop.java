// Expect: never proved. The first game compares two equal records with ==, and only its twin is in a hop.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;

@GameHop
public record TwinBesideAHop() {
  interface Spec { boolean ask(); }
  record Size(int n) {}
  @Oracle record Both(Size a, Size b) implements Spec { public boolean ask() { return a == b; } }
  @Oracle record Yes() implements Spec { public boolean ask() { return true; } }
  Proof<Spec> proof() {
    Size one = new Size(1);
    return Proof.of(Claim.of(TwinBesideAHopGames.both(one, new Size(1)), TwinBesideAHopGames.yes()))
        .hop(TwinBesideAHopGames.both(one, one))
        .qed();
  }
}
