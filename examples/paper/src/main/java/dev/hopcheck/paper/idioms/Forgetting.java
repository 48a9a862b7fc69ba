package dev.hopcheck.paper.idioms;

import static dev.hopcheck.paper.idioms.ForgettingGames.keyPair;
import static dev.hopcheck.paper.idioms.ForgettingGames.publicOnly;
import static dev.hopcheck.proof.Abstraction.forward;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.paper.idioms.ForgettingGames.PublicOnlyState;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Group;
import dev.hopcheck.runtime.Residue;

/** State that no answer depends on can go: here, a secret key that is never used. */
@GameHop
public record Forgetting(Group group) {
  interface Directory {
    Group.Element publicKey();
  }

  @Oracle
  static final class KeyPair implements Directory {
    final Residue secret;
    private final Group.Element key;

    KeyPair(Group group) {
      secret = group.exponents().sample();
      key = group.generator().pow(secret);
    }

    @Override
    public Group.Element publicKey() {
      return key;
    }
  }

  @Oracle
  static final class PublicOnly implements Directory {
    private final Group.Element key;

    PublicOnly(Group group) {
      key = group.generator().pow(group.exponents().sample());
    }

    @Override
    public Group.Element publicKey() {
      return key;
    }
  }

  Proof<Directory> proof() {
    return Proof.of(Claim.of(keyPair(group), publicOnly(group)))
        .from(keyPair(group))
        .hop(publicOnly(group), forward(s -> new PublicOnlyState(s.key())))
        .qed();
  }
}
