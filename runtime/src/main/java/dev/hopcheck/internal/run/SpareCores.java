package dev.hopcheck.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;

/**
 * The spare cores of one check. They do jobs that the check may need later; it never waits for one,
 * and does whatever is not ready itself.
 */
public final class SpareCores {
  private static final int MOST_HELPERS = 7;

  private final Limits limits;
  private final TableFilling filling;
  private final BlockingQueue<Consumer<Run>> jobs = new LinkedBlockingQueue<>();
  private final List<Thread> helpers = new ArrayList<>();
  private volatile boolean dismissed;

  SpareCores(Limits limits, TableFilling filling) {
    this.filling = filling;
    this.limits = limits;
    int spare = Math.min(Runtime.getRuntime().availableProcessors() - 1, MOST_HELPERS);
    for (int i = 0; i < spare; i++) {
      Thread helper = new Thread(null, this::serve, "hopcheck helper", limits.stackBytes());
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
      CallMonitor.current().addHelper(helper);
    }
  }

  /** Returns the number of helpers. */
  public int size() {
    return helpers.size();
  }

  /** Lists a job, which gets a budget of its own. If it fails, nobody is told. */
  public void offer(Consumer<Run> job) {
    jobs.add(job);
  }

  /** Does the oldest job on this thread, and returns false if there is none. */
  public boolean lendAHand() {
    Consumer<Run> job = jobs.poll();
    if (job != null) {
      attempt(job);
    }
    return job != null;
  }

  TableFilling filling() {
    return filling;
  }

  boolean isDismissed() {
    return dismissed;
  }

  void dismiss() {
    dismissed = true;
    jobs.clear();
    helpers.forEach(Thread::interrupt);
  }

  private void serve() {
    try {
      while (!dismissed) {
        attempt(jobs.take());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The check will meet the same failure when it comes to that job, unless it ends before. */
  private void attempt(Consumer<Run> job) {
    try {
      Run.aside(limits, this, job);
    } catch (Refusal | VirtualMachineError failure) {
      dismissed = true;
      jobs.clear();
    }
  }
}
