package dev.hopcheck.processor.prover.symbolic.game;

import dev.hopcheck.internal.game.Flags;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.Classes;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import java.lang.reflect.Field;
import java.util.List;
import org.objectweb.asm.Type;

/**
 * What a game's {@code @Bad} flags mean to a goal.
 *
 * @param depth how many layers' flags count, outermost first
 * @param forbidden whether none may ever be set; if not, the game ends once one is
 */
public record BadFlagRule(int depth, boolean forbidden) {
  public static final BadFlagRule NONE = new BadFlagRule(0, false);

  /** Returns whether any layer of the game has a flag. */
  public static boolean isIn(GameForm game, Classes classes) {
    return game.layers().stream()
        .anyMatch(layer -> !Flags.of(classes.load(layer.type())).isEmpty());
  }

  /** Returns whether the game ends with the call that leaves it in this state. */
  boolean ends(SymbolicPath path, Obj state) {
    Term raised = Logic.FALSE;
    Classes classes = path.world().classes();
    for (int i = 0; i < depth; i++) {
      Obj layer = state.object(i);
      List<Classes.Member> fields = classes.fields(layer.type());
      for (Field flag : Flags.of(classes.load(layer.type()))) {
        int index =
            fields.indexOf(
                new Classes.Member(
                    Type.getInternalName(flag.getDeclaringClass()), flag.getName(), "Z"));
        raised = Logic.or(raised, ((Leaf) layer.parts().get(index)).truth());
      }
    }
    if (forbidden) {
      path.require(Logic.not(raised), "a @Bad flag may be set");
      return false;
    }
    return path.decide(raised);
  }
}
