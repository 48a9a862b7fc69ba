package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;

/** Models of the functions that the JDK makes. Each applies its parts, if it has any, in turn. */
final class FunctionCalls {
  private static final String FUNCTION = "java/util/function/Function";
  private static final String CHAIN = "chain";

  private FunctionCalls() {}

  static Obj chain(String type, Obj... steps) {
    return Obj.value(Kind.LAMBDA, type, CHAIN, steps);
  }

  /** The call is on an object that has no code of its own for it. */
  static boolean models(Vm vm, Call call) {
    Obj self = call.object(0);
    return call.shape().equals("apply/1")
        ? self.is(Kind.LAMBDA) && self.data().equals(CHAIN)
        : call.name().matches("andThen|compose")
            && call.descriptor().equals("(L" + FUNCTION + ";)L" + FUNCTION + ";")
            && !Classes.hasCode(self.type())
            && vm.classes().isSubtype(self.type(), FUNCTION);
  }

  static Value call(Vm vm, Call call) {
    Obj self = call.object(0);
    Obj argument = call.object(1);
    if (call.name().equals("andThen")) {
      return chain(FUNCTION, self, JdkCalls.present(argument));
    }
    if (call.name().equals("compose")) {
      return chain(FUNCTION, JdkCalls.present(argument), self);
    }
    for (Value step : self.parts()) {
      argument = vm.apply((Obj) step, "apply", argument);
    }
    return argument;
  }
}
