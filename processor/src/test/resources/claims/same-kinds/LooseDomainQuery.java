// Expect: an error. The assumption that is used is about other queries than the one in the claimed bound.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record LooseDomainQuery() {
  interface Spec { boolean ask(Name name); }
  record Name(int number) {
    @Override public boolean equals(Object other) { return other instanceof Name; }
    @Override public int hashCode() { return 0; }
  }
  @Oracle record Left() implements Spec { public boolean ask(Name name) { return name.number() == 1; } }
  @Oracle record Right() implements Spec { public boolean ask(Name name) { return false; } }
  @Oracle record Copy() implements Spec { public boolean ask(Name name) { return name.number() == 1; } }
  static Claim<Spec> on(int number) { return Claim.of(LooseDomainQueryGames.left(), LooseDomainQueryGames.right()).query(Spec::ask, Domain.of(List.of(new Name(number)))); }
  Proof<Spec> proof() {
    return Proof.of(Claim.of(LooseDomainQueryGames.copy(), LooseDomainQueryGames.right()).query(Spec::ask, Domain.of(List.of(new Name(1)))))
        .assuming(on(1)).hop(LooseDomainQueryGames.left()).qed(Bound.advantage(on(0)));
  }
}
