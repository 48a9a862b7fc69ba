package dev.hopcheck.textbook;

import static dev.hopcheck.proof.Bound.birthday;
import static dev.hopcheck.textbook.CbcTreeRarelyCollidesGames.*;
import static dev.hopcheck.textbook.DelayedCbcIsUniformGames.forgetful;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.annotations.Range;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.definitions.PrfSecurity;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Bits;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.RandomFunction;
import dev.hopcheck.runtime.Sample;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The prefixes of CBC-MAC's messages form a tree. If each node has a uniform chaining value, and
 * only those of the leaves are shown, two nodes rarely give the cipher one input.
 */
@GameHop(sizes = "n = 2, k = 1..2, nodes = 2")
public record CbcTreeRarelyCollides(
    @Range(min = 1, max = 1 << 15) int n, @Range(min = 1, max = 1 << 15) int k, int nodes) {
  /** A tree of prefixes that begins with the empty one. */
  public interface Nodes {
    /** Adds a child to a node, and returns whether it is new and has another node's input. */
    boolean extend(Bits prefix, Bits block);

    /** Returns the chaining value of a whole message, if that is in the tree. */
    Optional<Bits> tag(Bits message);
  }

  /** Asks the inner oracle once for each node. Unless it is honest, it denies every collision. */
  @Reduction
  static final class Tree implements Nodes {
    private final boolean honest;
    private final PrfSecurity<Bits, Bits> inner;
    private final Map<Bits, Bits> values = new HashMap<>();
    private final Set<Bits> inputs = new HashSet<>();

    Tree(boolean honest, PrfSecurity<Bits, Bits> inner) {
      this.honest = honest;
      this.inner = inner;
    }

    public boolean extend(Bits prefix, Bits block) {
      Bits node = prefix.concat(block);
      Bits parent = prefix.length() == 0 ? Bits.zeros(block.length()) : values.get(prefix);
      if (parent == null || values.containsKey(node)) {
        return false;
      }
      Bits input = parent.xor(block);
      values.put(node, inner.eval(input));
      return honest && !inputs.add(input);
    }

    public Optional<Bits> tag(Bits message) {
      return Optional.ofNullable(values.get(message));
    }
  }

  /** Reads the values of the inner nodes, which are secrets, apart from the tags. */
  @Oracle
  static final class Hidden implements Nodes {
    private final boolean honest;
    private final RandomFunction<Bits, Bits> secrets;
    private final RandomFunction<Bits, Bits> tags;
    private final Set<Bits> known = new HashSet<>();
    private final Set<Bits> inputs = new HashSet<>();

    Hidden(int n, int k, boolean honest) {
      this.honest = honest;
      this.secrets = Sample.function(Domain.bitsUpTo((n - 1) * k), Domain.bits(k));
      this.tags = Sample.function(Domain.bits(n * k), Domain.bits(k));
    }

    public boolean extend(Bits prefix, Bits block) {
      if (prefix.length() == 0) {
        return known.add(block) && repeats(block);
      }
      return known.contains(prefix)
          && known.add(prefix.concat(block))
          && repeats(block.xor(secrets.apply(prefix)));
    }

    private boolean repeats(Bits input) {
      return honest && !inputs.add(input);
    }

    public Optional<Bits> tag(Bits message) {
      return known.contains(message) ? Optional.of(tags.apply(message)) : Optional.empty();
    }
  }

  Proof<Nodes> proof() {
    var collisions = birthday(nodes, Domain.bits(k)).times(3);

    return Proof.of(
            Claim.of(tree(true, forgetful(k)), hidden(n, k, false))
                .query(Nodes::extend, Domain.bitsUpTo((n - 1) * k), Domain.bits(k))
                .query(Nodes::tag, Domain.bits(n * k))
                .upTo("extend", nodes))
        .hop(hidden(n, k, true))
        .hopWithin(hidden(n, k, false), collisions)
        .qed(collisions);
  }
}
