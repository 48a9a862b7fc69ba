package dev.hopcheck.definitions;

import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.runtime.Domain;

/** Secrecy of a sharing among n parties: no party's share tells which of two secrets was split. */
public interface PartySecrecy<M, S> {
  /** Splits one of the secrets anew, and returns the party's share. */
  S share(M left, M right, int party);

  /** Claims that one share reveals nothing. */
  static <M, D, S> Claim<PartySecrecy<M, S>> of(ThresholdSharing<M, D, S> sharing) {
    return Claim.of(
            PartySecrecyGames.dealer(sharing, Side.LEFT),
            PartySecrecyGames.dealer(sharing, Side.RIGHT))
        .query(
            PartySecrecy::share,
            sharing.secrets(),
            sharing.secrets(),
            Domain.range(1, sharing.parties()));
  }

  /** Splits the secret on one side. */
  @Oracle
  record Dealer<M, D, S>(ThresholdSharing<M, D, S> sharing, Side side)
      implements PartySecrecy<M, S> {
    @Override
    public S share(M left, M right, int party) {
      return sharing.share(sharing.deal(side.pick(left, right)), party);
    }
  }
}
