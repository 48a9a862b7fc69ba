package dev.hopcheck.processor.verdict;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.check.Verdict;
import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Run;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class CheckWatchdogTest {
  /** Runs one call under a watchdog whose seconds pass a hundred times as fast. */
  private static EngineOutcome watched(
      Consumer<String> progress, long seconds, Consumer<Run> call) {
    Limits limits =
        Limits.STANDARD
            .with(Limit.SECONDS, seconds)
            .with(Limit.LOOPS, Long.MAX_VALUE)
            .with(Limit.WORK, Long.MAX_VALUE);
    Supplier<EngineOutcome> check =
        () -> {
          try {
            return Run.with(
                limits,
                run ->
                    run.callWithoutCoins(
                        "a test",
                        () -> {
                          call.accept(run);
                          return EngineOutcome.notCompiled("Slow", List.of());
                        }));
          } catch (Refusal refusal) {
            return EngineOutcome.unfinished("Slow", Failure.of(refusal));
          }
        };
    return new CheckWatchdog(limits, progress, Duration.ofMillis(1)).run("Slow", check);
  }

  @Test
  void aCallThatHangsWhereNoGuardRunsIsGivenUp() {
    Semaphore never = new Semaphore(0);
    EngineOutcome outcome = watched(line -> {}, 1, run -> never.acquireUninterruptibly());
    never.release();
    assertThat(outcome.report().verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(outcome.report().errors().get(0)).contains("-Ahopcheck.maxSeconds");
    assertThat(outcome.report().errors().get(0)).contains("CheckWatchdogTest.java");
  }

  @Test
  void aSlowLoopIsEndedAtItsNextTurn() throws InterruptedException {
    CountDownLatch ended = new CountDownLatch(1);
    EngineOutcome outcome =
        watched(
            line -> {},
            1,
            run -> {
              try {
                while (true) {
                  run.loop();
                }
              } finally {
                ended.countDown();
              }
            });
    ended.await();
    assertThat(outcome.report().errors().get(0)).contains("-Ahopcheck.maxSeconds");
  }

  @Test
  void aLongCheckShowsItsProgress() {
    List<String> lines = new ArrayList<>();
    Semaphore shown = new Semaphore(0);
    Consumer<String> progress =
        line -> {
          lines.add(line);
          shown.release();
        };
    EngineOutcome unused = watched(progress, 1_000_000, run -> shown.acquireUninterruptibly());
    assertThat(lines.get(0)).startsWith("hopcheck: still checking Slow after 5 s");
  }
}
