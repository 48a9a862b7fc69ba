package dev.hopcheck.internal.game;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Proxies;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.value.Content;
import dev.hopcheck.internal.value.Wrapper;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What a reduction holds in place of its inner oracle. Only queries cross it, and only as copies,
 * so the reduction can learn nothing about that oracle but its answers.
 */
public final class OracleBoundary implements Proxies.Handler, Wrapper {
  private final Object oracle;
  private final Consumer<Query> watcher;
  private final List<String> counters;
  private final ObjIntConsumer<String> counted;
  private final int[] counts;

  private record Counted(Object oracle, List<Integer> counts) {}

  private OracleBoundary(
      Object oracle,
      Consumer<Query> watcher,
      List<String> counters,
      ObjIntConsumer<String> counted) {
    this.counters = counters;
    this.counted = counted;
    this.counts = new int[counters.size()];
    this.oracle = oracle;
    this.watcher = watcher;
  }

  /** Hides an oracle. The watcher is shown each query before the oracle is. */
  public static <S> S around(Class<S> specification, Object oracle, Consumer<Query> watcher) {
    return around(specification, oracle, watcher, List.of(), (counter, nth) -> {});
  }

  /** Each counter numbers the queries that move it, and its number is part of the state. */
  static <S> S around(
      Class<S> specification,
      Object oracle,
      Consumer<Query> watcher,
      List<String> counters,
      ObjIntConsumer<String> counted) {
    return Proxies.of(specification, new OracleBoundary(oracle, watcher, counters, counted));
  }

  /** A proxy hands over the same object each time, so it is opened once. */
  @SuppressWarnings("deprecation") // Its successor checks access, which is the dear part.
  private static Method open(Method method) {
    return method.isAccessible() ? method : Calls.open(method);
  }

  @Override
  public Object wrapped() {
    return counters.isEmpty()
        ? oracle
        : new Counted(oracle, Arrays.stream(counts).boxed().toList());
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
    for (int i = 0; i < counts.length; i++) {
      if (QueryBounds.counts(counters.get(i), method.getName())) {
        counted.accept(counters.get(i), ++counts[i]);
      }
    }
    try {
      return Content.copy(query.askOf(oracle));
    } catch (RuntimeException | Error thrown) {
      // A reduction that caught this would see more than answers.
      throw Run.escalate(thrown);
    }
  }
}
