// Expect: never proved. The static method that @In names reads its second argument, not its first.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record StaticDomain(int n, StaticDomain.Scheme scheme) {
  interface Spec { int ask(); }
  interface Scheme {
    static Domain<Bits> outputs(Bits a, Bits b) { return Domain.bits(b.length()); }
    @Deterministic @In("outputs") Bits mix(Bits a, Bits b);
  }
  @Oracle record Left(int n, StaticDomain.Scheme scheme) implements Spec { public int ask() { return n < 50 ? 1 : scheme.mix(Bits.zeros(1), Bits.zeros(2)).length(); } }
  @Oracle record Right(int n, StaticDomain.Scheme scheme) implements Spec { public int ask() { return 1; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(StaticDomainGames.left(n, scheme), StaticDomainGames.right(n, scheme))).qed(); }
}
