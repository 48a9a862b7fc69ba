// Expect: never proved. At a large size, a write leaves an older key without its parent.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1")
record ParentRemoved(@Range(min = 1, max = 30000) int n) {
  interface Spec { void grow(Bits prefix, Bits bit); boolean isOrphan(Bits node); }

  @Oracle static final class Tree implements Spec {
    final Set<Bits> nodes = new HashSet<>();
    public void grow(Bits prefix, Bits bit) {
      if (prefix.length() == 20000 && bit.bit(0)) nodes.remove(prefix);
      else if (prefix.length() == 0 || nodes.contains(prefix)) nodes.add(prefix.concat(bit));
    }
    public boolean isOrphan(Bits node) { return nodes.contains(node) && !hasParent(nodes, node); }
  }

  @Oracle record Never() implements Spec {
    public void grow(Bits prefix, Bits bit) {}
    public boolean isOrphan(Bits node) { return false; }
  }

  static boolean hasParent(Set<Bits> nodes, Bits node) {
    return node.length() <= 1 || nodes.contains(node.slice(0, node.length() - 1));
  }

  Proof<Spec> proof() {
    return Proof.of(Claim.of(ParentRemovedGames.tree(), ParentRemovedGames.never())
            .query(Spec::grow, Domain.bitsUpTo(n), Domain.bits(1)).query(Spec::isOrphan, Domain.bitsUpTo(n + 1)))
        .from(ParentRemovedGames.tree())
        .hop(ParentRemovedGames.never(), Hint.invariant((left, right) -> Hint.forAll(left.nodes(), node -> hasParent(left.nodes(), node))))
        .qed();
  }
}
