import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;

/** A theorem that normal forms alone do not show, so that the solver is asked. */
@GameHop
record Audited(int n) {
  interface Test {
    boolean ask();
  }

  @Oracle
  record Below(int n) implements Test {
    public boolean ask() {
      return Sample.below(n) < n;
    }
  }

  @Oracle
  record Always() implements Test {
    public boolean ask() {
      return true;
    }
  }

  Proof<Test> proof() {
    return Proof.of(Claim.of(AuditedGames.below(n), AuditedGames.always())).qed();
  }
}
