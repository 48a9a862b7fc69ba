package dev.hopcheck.internal.run;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Ends a check with a message for the user. It is an {@link Error} so that a game's {@code catch
 * (Exception e)} lets it by, and {@link Run} remembers it in case a game swallows it all the same.
 */
public final class Refusal extends Error {
  /** How the refusal for a full heap begins. */
  public static final String NO_MEMORY = "the memory ran out";

  private static final long serialVersionUID = 1;

  private final Tag tag;
  private final transient @Nullable Site site;

  public Refusal(Tag tag, String message) {
    this(tag, message, null);
  }

  public Refusal(Tag tag, String message, @Nullable Site site) {
    super(message, null, false, false);
    this.tag = tag;
    this.site = site;
  }

  /** Describes an exception in a user's code, with the user's own frames. */
  public static Refusal of(Throwable thrown) {
    if (thrown instanceof Refusal refusal) {
      return refusal;
    }
    if (thrown instanceof ExceptionInInitializerError && thrown.getCause() != null) {
      return of(thrown.getCause());
    }
    List<StackTraceElement> frames = usersFrames(thrown.getStackTrace());
    if (thrown instanceof StackOverflowError) {
      // Which frame is on top is up to the JVM.
      String methods =
          frames.stream()
              .filter(frame -> frames.indexOf(frame) != frames.lastIndexOf(frame))
              .map(frame -> "\n    in " + frame.getClassName() + "." + frame.getMethodName())
              .distinct()
              .sorted()
              .collect(joining());
      return new Refusal(
          Tag.LIMIT,
          ("the recursion does not end before the stack does; -A" + Limit.STACK.option())
              + (" raises that limit." + methods));
    }
    if (thrown instanceof OutOfMemoryError) {
      return new Refusal(Tag.LIMIT, NO_MEMORY + "; use smaller sizes, or a larger -J-Xmx");
    }
    // The JVM's remark on a failed cast names a class loader by its identity hash.
    String what = thrown.toString().replaceAll(" \\([^()]* of loader .*", "");
    return new Refusal(Tag.EXCEPTION, "it throws " + what).at(thrown.getStackTrace());
  }

  /** Returns this refusal with the user's own frames of a stack, on the line of the first. */
  public Refusal at(StackTraceElement[] stack) {
    List<StackTraceElement> frames = usersFrames(stack).stream().distinct().limit(8).toList();
    String trace = frames.stream().map(frame -> "\n    at " + Site.show(frame)).collect(joining());
    return new Refusal(tag, text() + trace, frames.isEmpty() ? null : Site.of(frames.get(0)));
  }

  private static List<StackTraceElement> usersFrames(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .takeWhile(frame -> !isEntry(frame))
        .filter(frame -> Site.isUsers(frame))
        .toList();
  }

  private static boolean isEntry(StackTraceElement frame) {
    return frame.getClassName().equals(Run.class.getName()) && frame.getMethodName().equals("call");
  }

  public Tag tag() {
    return tag;
  }

  public String text() {
    return requireNonNull(getMessage());
  }

  /** Returns the place at fault, where that is known better than "the hop". */
  public Optional<Site> site() {
    return Optional.ofNullable(site);
  }

  /** Returns this refusal, led by a few words on what was going on. */
  public Refusal during(String context) {
    return new Refusal(tag, context + ": " + text(), site);
  }
}
