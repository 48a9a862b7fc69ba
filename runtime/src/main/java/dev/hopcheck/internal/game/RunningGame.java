package dev.hopcheck.internal.game;

import dev.hopcheck.internal.generated.FromField;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Fields;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A game that has been started.
 *
 * @param objects the object of each layer, outermost first
 */
public record RunningGame(List<Layer> layers, List<Object> objects) {
  /** Is shown the queries that layers are asked by the layer above them. */
  public interface Watcher {
    Watcher NONE = (depth, query) -> {};

    void asked(int depth, Query query);

    /** Returns the counters of a layer's queries that are to be part of the state. */
    default List<String> counters(int depth) {
      return List.of();
    }

    /** Is told that one of them is about to count its nth query. */
    default void counted(String counter, int nth) {}
  }

  /**
   * Starts the layers, innermost first. If that one is a reduction, it runs over the given oracle.
   */
  public static RunningGame start(List<Layer> layers, @Nullable Object oracle, Watcher watcher) {
    Object[] objects = new Object[layers.size()];
    Object below = oracle;
    for (int i = objects.length - 1; i >= 0; i--) {
      Layer layer = layers.get(i);
      int depth = i + 1;
      below =
          layer.start(
              below == null
                  ? null
                  : OracleBoundary.around(
                      layer.innerSpecification(),
                      below,
                      query -> watcher.asked(depth, query),
                      watcher.counters(depth),
                      watcher::counted));
      objects[i] = below;
    }
    return new RunningGame(layers, Arrays.asList(objects));
  }

  /** Returns the object that answers the adversary. */
  public Object front() {
    return objects.get(0);
  }

  /** Asks a query. A game that stops at its bad event gives one answer from that event on. */
  public @Nullable Object ask(Query query) {
    if (isOver()) {
      return Flags.Answer.BAD;
    }
    Object answer = query.askOf(front());
    return isOver() ? Flags.Answer.BAD : answer;
  }

  private boolean isOver() {
    for (int i = 0; i < layers.size() && layers.get(i).stopsAtBad(); i++) {
      if (Flags.anySet(objects.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the generated record of the state. It shares this game's mutable objects. */
  public Object view() {
    return view(0);
  }

  private Object view(int depth) {
    Layer layer = layers.get(depth);
    if (!layer.state().isRecord()) {
      return objects.get(depth);
    }
    List<Field> fields = Fields.of(layer.type());
    RecordComponent[] components = layer.state().getRecordComponents();
    Object[] values = new Object[components.length];
    for (int i = 0; i < values.length; i++) {
      FromField source = components[i].getAnnotation(FromField.class);
      values[i] =
          source == null ? view(depth + 1) : Calls.read(source(fields, source), objects.get(depth));
    }
    return Calls.record(layer.state(), values);
  }

  /** Returns the field that a component of a state record mirrors. */
  public static Field source(List<Field> fields, FromField source) {
    List<Field> named = fields.stream().filter(f -> f.getName().equals(source.value())).toList();
    return named.get(named.size() - 1 - source.hiddenBy());
  }
}
