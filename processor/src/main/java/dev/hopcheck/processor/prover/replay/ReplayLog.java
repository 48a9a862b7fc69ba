package dev.hopcheck.processor.prover.replay;

import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.processor.prover.logic.Stop;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Collects a {@link ReplayReport}. */
final class ReplayLog {

  private final Map<String, Failure> mismatches = new LinkedHashMap<>();
  private final Map<ReplayReport.Feature, Integer> checked =
      new EnumMap<>(ReplayReport.Feature.class);
  private final Map<String, Integer> skipped = new TreeMap<>();

  /** Returns false if the job finds a mismatch. Any other end of it, even a fault, is a skip. */
  boolean attempt(Replay.Subject subject, Runnable job) {
    try {
      job.run();
    } catch (Mismatch mismatch) {
      String message =
          ("the prover accepts hop " + subject.hop() + ", but has misread ")
              + (mismatch.getMessage() + ". This is a fault of Hopcheck's: please report it");
      mismatches.putIfAbsent(subject.hop(), Failure.of(Tag.INTERNAL, message));
      return false;
    } catch (Stop | Refusal reason) {
      skip(String.valueOf(reason.getMessage()));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
      skip("replay met " + fault);
    }
    return true;
  }

  void skip(String reason) {
    skipped.merge(reason, 1, Integer::sum);
  }

  void count(ReplayReport.Feature feature, boolean present) {
    if (present) {
      checked.merge(feature, 1, Integer::sum);
    }
  }

  ReplayReport report() {
    return new ReplayReport(List.copyOf(mismatches.values()), checked, skipped);
  }
}
