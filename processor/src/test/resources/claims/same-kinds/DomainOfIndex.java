// Expect: never proved. Each step of the hybrid assumes something else, and the bound would name one claim.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record DomainOfIndex(int n) {
  interface Inner { boolean ask(int x); }
  interface Outer { boolean get(); }
  @Oracle record No() implements Inner { public boolean ask(int x) { return false; } }
  @Oracle record Yes() implements Inner { public boolean ask(int x) { return x > 0; } }
  @Reduction record At(Inner inner, int i) implements Outer { public boolean get() { inner.ask(i); return false; } }
  Proof<Outer> proof() {
    IntFunction<Game<Outer, Object>> hybrid = i -> cast(DomainOfIndexGames.at(DomainOfIndexGames.no(), i));
    return Proof.of(Claim.of(hybrid.apply(0), hybrid.apply(n)))
        .hybrid(n, hybrid, (i, chain) -> chain
            .assuming(Claim.of(DomainOfIndexGames.no(), DomainOfIndexGames.yes()).query(Inner::ask, Domain.range(i, i)))
            .hop(DomainOfIndexGames.at(DomainOfIndexGames.yes(), i)))
        .qed();
  }
  @SuppressWarnings("unchecked")
  static Game<Outer, Object> cast(Game<Outer, ?> game) { return (Game<Outer, Object>) game; }
}
