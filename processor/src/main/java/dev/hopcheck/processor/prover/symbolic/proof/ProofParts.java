package dev.hopcheck.processor.prover.symbolic.proof;

import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import org.objectweb.asm.Type;

/** Passes games, claims and chains through bytecode, as objects that it cannot look into. */
final class ProofParts {
  private ProofParts() {}

  static Obj part(Class<?> type, Object data) {
    return Obj.value(Kind.PROOF_PART, Type.getInternalName(type), data);
  }

  static <T> T data(Value value, Class<T> type) {
    if (value instanceof Obj object && type.isInstance(object.data())) {
      return type.cast(object.data());
    }
    throw new Stop("a part of the proof is null, or is not made by a chain of hops");
  }
}
