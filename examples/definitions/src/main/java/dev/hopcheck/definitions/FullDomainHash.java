package dev.hopcheck.definitions;

import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;

/** The signature of a message is the preimage of its hash under a trapdoor permutation. */
public record FullDomainHash<P, S, M, X>(TrapdoorPermutation<P, S, X> f, Domain<M> messages)
    implements RomSignature<M, X, P, S, M, X> {
  @Override
  public Domain<M> inputs() {
    return messages;
  }

  @Override
  public Domain<X> outputs() {
    return f.points();
  }

  @Override
  public Domain<X> signatures() {
    return f.points();
  }

  @Override
  public Signature<P, S, M, X> with(RandomOracle<M, X> hash) {
    return new Hashing<>(f, messages, hash);
  }

  private record Hashing<P, S, M, X>(
      TrapdoorPermutation<P, S, X> f, Domain<M> messages, RandomOracle<M, X> oracle)
      implements Signature<P, S, M, X> {
    @Override
    public Domain<X> signatures() {
      return f.points();
    }

    @Override
    public Pair<P, S> keyGen() {
      return f.keyGen();
    }

    @Override
    public X sign(S trapdoor, M message) {
      return f.invert(trapdoor, oracle.hash(message));
    }

    @Override
    public boolean verify(P publicKey, M message, X signature) {
      return f.apply(publicKey, signature).equals(oracle.hash(message));
    }
  }
}
