package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.kernel.Location;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import java.util.List;

/**
 * What an equivalence was proved with, for the reader.
 *
 * @param matched whether random functions of the two games were identified
 */
public record Relation(List<GameForm> games, List<Location> cases, boolean matched) {}
