package dev.hopcheck.processor.build;

import com.github.difflib.DiffUtils;
import com.google.gson.Gson;
import com.samskivert.mustache.Mustache;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.check.Harness;
import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.load.ClassBytes;
import dev.hopcheck.processor.report.result.ProofResult;
import dev.hopcheck.processor.verdict.EngineOutcome;
import dev.hopcheck.processor.verdict.ProofVerifier;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Predicate;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.analysis.Analyzer;

/** Finds the result of each proof: in the cache, or by checking it beside the others. */
final class ProofScheduler {
  private final ProofVerifier verifier;
  private final ClassFiles files;
  private final Optional<Cache> cache;

  ProofScheduler(
      Options options, ClassFiles files, Predicate<Site> inSources, Optional<Cache> cache) {
    this.verifier = new ProofVerifier(options.forEngines(), inSources);
    this.files = files;
    this.cache = cache;
  }

  /** Is worked out once, by the first thread that asks. */
  private static final class RunningToolchain {
    // One class of each jar that has a say in a result or in a page.
    static final Optional<String> NAME =
        Toolchain.of(
            List.of(
                ProofScheduler.class,
                Harness.class,
                GameHop.class,
                ClassReader.class,
                ClassNode.class,
                Analyzer.class,
                Script.class,
                Gson.class,
                Mustache.class,
                DiffUtils.class));
  }

  /** Returns all but the classes that a result follows from, if this build can be told apart. */
  static Optional<String> settings(Options options) {
    return RunningToolchain.NAME.map(build -> build + " " + options.describe());
  }

  /** Takes a result on javac's thread, while no check is reading from javac's files. */
  interface Receiver {
    void accept(Cache.Entry entry) throws IOException;
  }

  /** Hands on each result once it is known, and if {@code inOrder}, once those before it are. */
  void run(List<String> proofs, boolean inOrder, Receiver receiver) throws IOException {
    JitChoice jit = new JitChoice(proofs.size());
    ParallelJobs<Cache.Entry> jobs = new ParallelJobs<>(proofs, proof -> of(proof, jit), inOrder);
    List<String> starved = new ArrayList<>();
    for (int i = 0; i < proofs.size(); i++) {
      Cache.Entry entry = jobs.next();
      if (proofs.size() > 1 && ranOutOfMemory(entry.result())) {
        starved.add(entry.result().proof());
      } else {
        hand(entry, receiver);
      }
    }
    // Another proof may have had the heap.
    for (String proof : starved) {
      hand(of(proof, jit), receiver);
    }
  }

  private void hand(Cache.Entry entry, Receiver receiver) throws IOException {
    synchronized (files) {
      receiver.accept(entry);
    }
  }

  private static boolean ranOutOfMemory(ProofResult result) {
    return !result.verdict().passes()
        && result.problems().stream().anyMatch(one -> one.message().contains(Refusal.NO_MEMORY));
  }

  private Cache.Entry of(String proof, JitChoice jit) {
    Optional<Cache.Entry> known = cache.isPresent() ? cache.get().find(proof) : Optional.empty();
    if (known.isPresent()) {
      return known.get();
    }
    jit.beforeCheck();
    Set<String> used = new ConcurrentSkipListSet<>();
    ClassBytes bytes =
        name -> {
          used.add(name);
          return files.read(name);
        };
    ProofResult result = files.hasLost() ? withoutClasses(proof) : verifier.verify(proof, bytes);
    Cache.Entry entry = new Cache.Entry(result, List.copyOf(used));
    cache.ifPresent(kept -> kept.keep(entry));
    return entry;
  }

  private static ProofResult withoutClasses(String proof) {
    return EngineOutcome.unfinished(
            proof,
            Failure.of(
                Tag.NOT_CHECKED,
                proof
                    + " is not checked, for this build tool keeps the compiled classes to itself;"
                    + " have it delegate the build to Maven or Gradle"))
        .result();
  }
}
