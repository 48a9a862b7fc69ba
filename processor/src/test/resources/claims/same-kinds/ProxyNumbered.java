// Expect: never proved. A class of the user's has the very name of a proxy.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;
import java.util.function.*;

@GameHop
public record ProxyNumbered(int n) {
  interface Spec { int ask(); }
  interface Signer { default int depth() { return 0; } }
  interface $Proxy1 extends Signer { default int depth() { return 1; } }
  static class Plain implements Signer {}
  static class Delegate extends Plain implements $Proxy1 {}
  @Oracle record Left(int n) implements Spec { public int ask() { return n < 50 ? 0 : new Delegate().depth(); } }
  @Oracle record Right(int n) implements Spec { public int ask() { return 0; } }
  Proof<Spec> proof() { return Proof.of(Claim.of(ProxyNumberedGames.left(n), ProxyNumberedGames.right(n))).qed(); }
}
