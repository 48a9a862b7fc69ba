package dev.hopcheck.processor.read;

import java.util.List;
import java.util.Map;
import javax.lang.model.element.TypeElement;

/**
 * All that one top-level class declares.
 *
 * @param misusedProofs the misuses that concern one proof and nothing else, by that proof
 * @param incomplete whether it mentions a type that does not exist yet
 */
public record RootModel(
    List<GameModel> games,
    List<ProofModel> proofs,
    List<AnnotationMisuse> misuses,
    Map<TypeElement, AnnotationMisuse> misusedProofs,
    boolean incomplete) {}
