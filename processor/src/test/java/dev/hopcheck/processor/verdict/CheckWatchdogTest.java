package dev.hopcheck.processor.verdict;

import static com.google.common.truth.Truth.assertThat;

import dev.hopcheck.check.Verdict;
import dev.hopcheck.internal.engine.Failure;
import dev.hopcheck.internal.run.Limit;
import dev.hopcheck.internal.run.Limits;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.WorkBudget;
import dev.hopcheck.processor.prover.search.CounterModels;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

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
  @EnabledForJreRange(max = JRE.JAVA_19)
  void aThreadThatIsBusyInsideTheJdkIsStopped() throws InterruptedException {
    AtomicReference<Thread> busy = new AtomicReference<>();
    EngineOutcome outcome =
        watched(
            line -> {},
            1,
            run -> {
              busy.set(Thread.currentThread());
              LongStream.iterate(0, Math::abs).forEach(new LongSummaryStatistics());
            });
    assertThat(outcome.report().verdict()).isEqualTo(Verdict.UNKNOWN);
    busy.get().join(10_000);
    assertThat(busy.get().isAlive()).isFalse();
  }

  @Test
  void theProverEndsWithTheCheck() throws InterruptedException {
    CheckWatchdog watchdog = new CheckWatchdog(Limits.STANDARD, line -> {});
    CountDownLatch ended = new CountDownLatch(1);
    Semaphore started = new Semaphore(0);
    Supplier<Object> prover =
        () -> {
          WorkBudget work = new Solver(1, Long.MAX_VALUE, CounterModels::find).work();
          started.release();
          try {
            while (true) {
              work.spend(1);
            }
          } finally {
            ended.countDown();
          }
        };
    Future<Object> unusedProver = watchdog.start(prover);
    started.acquire();
    EngineOutcome unused =
        watchdog.run("Quick", () -> EngineOutcome.notCompiled("Quick", List.of()));
    assertThat(ended.await(10, TimeUnit.SECONDS)).isTrue();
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
