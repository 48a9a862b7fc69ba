package dev.hopcheck.processor.read;

import java.util.List;

/**
 * All that one top-level class declares.
 *
 * @param incomplete whether it mentions a type that does not exist yet
 */
public record RootModel(
    List<GameModel> games,
    List<ProofModel> proofs,
    List<AnnotationMisuse> misuses,
    boolean incomplete) {}
