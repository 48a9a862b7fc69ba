package dev.hopcheck.processor.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Has the sources checked at each save. It looks at them in short intervals: the system's own
 * events are late on macOS, missing on shared folders, and differ with how an editor saves.
 */
final class SaveWatcher {
  private static final Duration INTERVAL = Duration.ofMillis(15);

  /** Looking takes at most one part in so many of a core. */
  private static final int SHARE = 20;

  /** How long a save waits for the check of an older text. */
  private static final Duration PATIENCE = Duration.ofSeconds(4);

  /** The sources at one moment, or why they cannot be read. */
  private record Snapshot(List<SourceFile> sources, Optional<String> trouble) {}

  private final SourceFinder finder;
  private final CheckSession session;
  private final PrintWriter out;
  private long nanosToLook;

  SaveWatcher(SourceFinder finder, CheckSession session, PrintWriter out) {
    this.finder = finder;
    this.session = session;
    this.out = out;
  }

  /** Returns only to ask the {@link Launcher} for a new JVM, or when it is interrupted. */
  int run() {
    try {
      Snapshot seen = look();
      Long resumedAt = Long.getLong(Launcher.RESUMED_AT);
      long since = resumedAt == null ? 0 : resumedAt - Duration.ofSeconds(1).toMillis();
      if (resumedAt != null && seen.sources().stream().noneMatch(file -> isSince(file, since))) {
        seen = nextSave(seen);
      }
      while (true) {
        if (!checkUnlessOvertaken(seen)) {
          println("That check is out of date, and is given up.");
          return Launcher.RESTART;
        }
        if (hasRunawayThread()) {
          return look().equals(seen) ? Launcher.RESUME : Launcher.RESTART;
        }
        seen = nextSave(seen);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return HopcheckCommand.PASSED;
    }
  }

  private static boolean isSince(SourceFile file, long time) {
    return time <= file.saved() && file.saved() <= System.currentTimeMillis();
  }

  private Snapshot nextSave(Snapshot seen) throws InterruptedException {
    Snapshot now = seen;
    // An editor may empty or remove a file before it writes it, so two looks have to agree.
    for (Snapshot before = seen; now.equals(seen) || !now.equals(before); now = look()) {
      TimeUnit.NANOSECONDS.sleep(now.equals(seen) ? pause() : INTERVAL.toNanos());
      before = now;
    }
    return now;
  }

  private long pause() {
    return Math.min(Math.max(INTERVAL.toNanos(), SHARE * nanosToLook), TimeUnit.SECONDS.toNanos(1));
  }

  /** Returns false if the check is still running long after a further save. */
  private boolean checkUnlessOvertaken(Snapshot snapshot) throws InterruptedException {
    Thread check = new Thread(() -> check(snapshot), "check");
    check.setDaemon(true);
    check.start();
    do {
      check.join(Duration.ofSeconds(1).toMillis());
    } while (check.isAlive() && look().equals(snapshot));
    check.join(PATIENCE.toMillis());
    return !check.isAlive();
  }

  private void check(Snapshot snapshot) {
    println(
        "-- "
            + DateTimeFormatter.ISO_LOCAL_TIME.format(
                LocalTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS)));
    try {
      if (snapshot.trouble().isPresent()) {
        throw new Misuse(snapshot.trouble().get());
      }
      boolean unused = session.check(snapshot.sources());
    } catch (Misuse e) {
      println("hopcheck: " + e.getMessage());
    } catch (IOException | UncheckedIOException e) {
      println("hopcheck: cannot read or write a file: " + e);
    }
    println("Waiting for a save.");
  }

  private Snapshot look() {
    long start = System.nanoTime();
    try {
      return new Snapshot(finder.find(), Optional.empty());
    } catch (Misuse e) {
      return new Snapshot(List.of(), Optional.of(String.valueOf(e.getMessage())));
    } catch (IOException | UncheckedIOException e) {
      return new Snapshot(List.of(), Optional.of("cannot read the sources: " + e));
    } finally {
      nanosToLook = System.nanoTime() - start;
    }
  }

  /** From Java 20 on, a call that hangs inside the JDK ends only with its process. */
  private static boolean hasRunawayThread() throws InterruptedException {
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().startsWith("hopcheck")) {
        thread.join(Duration.ofSeconds(1).toMillis());
        if (thread.isAlive()) {
          return true;
        }
      }
    }
    return false;
  }

  private void println(String line) {
    out.println(line);
    out.flush();
  }
}
