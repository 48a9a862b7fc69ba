package dev.hopcheck.processor.verdict;

import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.processor.load.ClassBytes;
import dev.hopcheck.processor.load.ClassVersions;
import dev.hopcheck.processor.load.ProofLoader;
import dev.hopcheck.processor.report.result.ProofResult;
import dev.hopcheck.processor.vet.Vet;
import java.util.Optional;
import java.util.function.Predicate;

/** Vets one compiled proof, loads it, and has the engines check it under a watchdog. */
public final class ProofVerifier {
  private final EngineOptions options;
  private final Predicate<Site> inSources;

  /** An error of vetting goes on the first of its sites that is {@code inSources}. */
  public ProofVerifier(EngineOptions options, Predicate<Site> inSources) {
    this.options = options;
    this.inSources = inSources;
  }

  /** Returns the result of the proof with this binary name. */
  public ProofResult verify(String proof, ClassBytes bytes) {
    // Progress is no diagnostic: Maven holds those back until the end, and they would vary.
    CheckWatchdog watchdog = new CheckWatchdog(options.limits(), System.err::println);
    return watchdog.run(proof, () -> check(proof, new ClassVersions(bytes), watchdog)).result();
  }

  private EngineOutcome check(String proof, ClassBytes bytes, CheckWatchdog watchdog) {
    Vet vet;
    try {
      vet = Vet.of(proof, bytes::read);
    } catch (Refusal tooNew) {
      return EngineOutcome.unfinished(proof, Failure.of(tooNew.during(proof + " is not checked")));
    }
    if (!vet.faults().isEmpty()) {
      return EngineOutcome.refused(proof, vet.faults().stream().map(this::failure).toList());
    }
    // With a loader of its own, a proof's verdict does not depend on the other proofs.
    try (ProofLoader loader = new ProofLoader(bytes, vet)) {
      return new TwoEngineCheck(loader, bytes, options, watchdog).run(proof);
    }
  }

  private Failure failure(Vet.Fault fault) {
    return new Failure(
        fault.tag(),
        fault.message(),
        Optional.empty(),
        fault.sites().stream().filter(inSources).findFirst());
  }
}
