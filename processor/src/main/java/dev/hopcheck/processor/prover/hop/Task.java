package dev.hopcheck.processor.prover.hop;

import dev.hopcheck.processor.prover.exec.World;
import dev.hopcheck.processor.prover.game.ClaimForm;
import dev.hopcheck.processor.prover.game.Player;
import dev.hopcheck.processor.prover.search.Hint;
import dev.hopcheck.processor.prover.term.Term;
import java.util.List;
import java.util.Optional;

/** Two games to compare, or one to watch, under the queries and the query bound of a claim. */
record Task(
    World world,
    List<Term> hypotheses,
    ClaimForm context,
    List<Player> players,
    Optional<Hint> hint) {}
