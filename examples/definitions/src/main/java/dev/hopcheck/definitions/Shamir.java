package dev.hopcheck.definitions;

import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Pair;
import dev.hopcheck.runtime.Residue;

/** Shamir's sharing for a threshold of two: party i gets s + a·i modulo p, for a uniform a. */
public record Shamir(int p, int parties)
    implements ThresholdSharing<Residue, Pair<Residue, Residue>, Residue> {
  @Override
  public Domain<Residue> secrets() {
    return Domain.residues(p);
  }

  @Override
  public Pair<Residue, Residue> deal(Residue secret) {
    return new Pair<>(secret, secrets().sample());
  }

  @Override
  public Residue share(Pair<Residue, Residue> line, int party) {
    return line.first().plus(line.second().times(Residue.of(party, p)));
  }

  @Override
  public Residue reconstruct(int party, Residue share, int other, Residue otherShare) {
    Residue x = Residue.of(party, p);
    Residue slope = share.minus(otherShare).times(x.minus(Residue.of(other, p)).inverse());
    return share.minus(slope.times(x));
  }
}
