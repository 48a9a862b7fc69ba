package dev.hopcheck.processor.build;

import dev.hopcheck.check.Verdict;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Hears of each proof's verdict, after its messages. With a listener the proofs are announced as
 * their checks end; without one, by name, so that a build prints the same in every run.
 */
public interface VerdictListener {
  void announced(String proof, Verdict verdict, Optional<Path> source);
}
