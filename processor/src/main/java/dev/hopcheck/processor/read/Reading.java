package dev.hopcheck.processor.read;

import java.util.List;

/**
 * All that one top-level class declares.
 *
 * @param proofNames the binary names of its proofs, the misused ones too
 * @param incomplete whether it mentions a type that does not exist yet
 */
public record Reading(
    List<GameModel> games,
    List<ProofModel> proofs,
    List<String> proofNames,
    List<Misuse> misuses,
    boolean incomplete) {}
