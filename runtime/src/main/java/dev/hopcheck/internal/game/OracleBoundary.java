package dev.hopcheck.internal.game;

import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Proxies;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.value.Content;
import dev.hopcheck.internal.value.Wrapper;
import java.lang.reflect.Method;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What a reduction holds in place of its inner oracle. Only queries cross it, and only as copies,
 * so the reduction can learn nothing about that oracle but its answers.
 */
public final class OracleBoundary implements Proxies.Handler, Wrapper {
  private final Object oracle;
  private final Consumer<Query> watcher;
  private final @Nullable IntConsumer counter;
  private int count;

  private record Counted(Object oracle, int count) {}

  private OracleBoundary(Object oracle, Consumer<Query> watcher, @Nullable IntConsumer counter) {
    this.counter = counter;
    this.oracle = oracle;
    this.watcher = watcher;
  }

  /** Hides an oracle. The watcher is shown each query before the oracle is. */
  public static <S> S around(Class<S> specification, Object oracle, Consumer<Query> watcher) {
    return around(specification, oracle, watcher, null);
  }

  /** With a counter, the queries are numbered, and their number is part of the state. */
  static <S> S around(
      Class<S> specification,
      Object oracle,
      Consumer<Query> watcher,
      @Nullable IntConsumer counter) {
    return Proxies.of(specification, new OracleBoundary(oracle, watcher, counter));
  }

  /** A proxy hands over the same object each time, so it is opened once. */
  @SuppressWarnings("deprecation") // Its successor checks access, which is the dear part.
  private static Method open(Method method) {
    return method.isAccessible() ? method : Calls.open(method);
  }

  @Override
  public Object wrapped() {
    return counter == null ? oracle : new Counted(oracle, count);
  }

  @Override
  public @Nullable Object answer(Object proxy, Method method, Object[] arguments) {
    if (method.getDeclaringClass() == Object.class) {
      throw Run.refuse(
          Tag.CHEATING_REDUCTION,
          "a reduction calls "
              + method.getName()
              + " on its inner oracle; it may only ask it queries");
    }
    Query query = new Query(open(method), arguments);
    watcher.accept(query);
    if (counter != null) {
      counter.accept(++count);
    }
    try {
      return Content.copy(query.askOf(oracle));
    } catch (RuntimeException | Error thrown) {
      // A reduction that caught this would see more than answers.
      throw Run.escalate(thrown);
    }
  }
}
