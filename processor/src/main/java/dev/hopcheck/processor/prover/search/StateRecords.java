package dev.hopcheck.processor.prover.search;

import dev.hopcheck.internal.generated.FromField;
import dev.hopcheck.processor.prover.symbolic.bytecode.Classes;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Shows a symbolic state as the generated record that the author's code is given. */
final class StateRecords {
  private StateRecords() {}

  static Obj of(Classes classes, GameForm game, Value state) {
    return of(classes, game, (Obj) state, 0);
  }

  private static Obj of(Classes classes, GameForm game, Obj state, int depth) {
    GameForm.Layer layer = game.layers().get(depth);
    Class<?> record = classes.load(layer.state());
    if (!record.isRecord()) {
      return state.object(depth);
    }
    List<Value> parts = new ArrayList<>();
    List<Classes.Member> fields = classes.fields(layer.type());
    for (RecordComponent component : record.getRecordComponents()) {
      FromField source = component.getAnnotation(FromField.class);
      if (source == null) {
        parts.add(of(classes, game, state, depth + 1));
      } else {
        int[] named =
            IntStream.range(0, fields.size())
                .filter(i -> fields.get(i).name().equals(source.value()))
                .toArray();
        parts.add(state.object(depth).parts().get(named[named.length - 1 - source.hiddenBy()]));
      }
    }
    return new Obj(Kind.RECORD, layer.state(), "", parts, null);
  }
}
