// A hint relates each key of a set to another that is cut from it.
import dev.hopcheck.annotations.*;
import dev.hopcheck.proof.*;
import dev.hopcheck.runtime.*;
import java.util.*;

@GameHop(sizes = "n = 1")
record HintedParents(@Range(min = 1, max = 30000) int n) {
  interface Spec { void grow(Bits prefix, Bits bit); boolean isOrphan(Bits node); }

  @Oracle static final class Tree implements Spec {
    final Set<Bits> nodes = new HashSet<>();
    public void grow(Bits prefix, Bits bit) {
      if (prefix.length() == 0 || nodes.contains(prefix)) nodes.add(prefix.concat(bit));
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
    return Proof.of(Claim.of(HintedParentsGames.tree(), HintedParentsGames.never())
            .query(Spec::grow, Domain.bitsUpTo(n), Domain.bits(1)).query(Spec::isOrphan, Domain.bitsUpTo(n + 1)))
        .from(HintedParentsGames.tree())
        .hop(HintedParentsGames.never(), Hint.invariant((left, right) -> Hint.forAll(left.nodes(), node -> hasParent(left.nodes(), node))))
        .qed();
  }
}
