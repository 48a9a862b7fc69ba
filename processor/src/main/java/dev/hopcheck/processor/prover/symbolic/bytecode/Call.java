package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Type;

/** A call of a method. The receiver, if there is one, is the first argument. */
public record Call(String owner, String name, String descriptor, List<Value> arguments) {
  public Obj object(int index) {
    return (Obj) arguments.get(index);
  }

  public Term term(int index) {
    return ((Leaf) arguments.get(index)).term();
  }

  /** Returns an argument that must be an object of the given kind. */
  public Obj expect(int index, Obj.Kind kind) {
    if (index < arguments.size() && arguments.get(index) instanceof Obj object && object.is(kind)) {
      return object;
    }
    throw unknown();
  }

  /** Returns the name with the number of parameters, such as {@code add/1}. */
  public String shape() {
    return name + "/" + Type.getArgumentCount(descriptor);
  }

  /** Returns the arguments, which are objects, with the elements of a last array in its place. */
  List<Obj> elements() {
    List<Value> all = new ArrayList<>(arguments);
    Type[] parameters = Type.getArgumentTypes(descriptor);
    if (parameters.length > 0 && parameters[parameters.length - 1].getSort() == Type.ARRAY) {

      all.remove(all.size() - 1);
      all.addAll(expect(all.size(), Obj.Kind.ARRAY).parts());
    }
    return all.stream().map(Obj.class::cast).toList();
  }

  public List<Value> rest() {
    return arguments.subList(1, arguments.size());
  }

  public Stop unknown() {
    return new Stop(
        "the prover has no model of "
            + owner.substring(owner.lastIndexOf('/') + 1)
            + "."
            + name
            + " as it is used here");
  }
}
