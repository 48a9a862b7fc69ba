package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.DomainForm;
import dev.hopcheck.processor.prover.symbolic.value.DomainForm.Form;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.Optional;

/**
 * Reads a random function from counters to strings as the blocks of one long string. If its inputs
 * are pairs that end in a counter, each first part has a long string of its own. A loop over the
 * counter then reads one cell in all its turns.
 */
final class BlockFunctions {
  private enum Marker {
    BLOCKS
  }

  private BlockFunctions() {}

  /** Its parts are its inputs, the function that gives the long strings, and a block's length. */
  static Optional<Obj> of(Vm vm, Obj inputs, Obj outputs) {
    SymbolicPath path = vm.path();
    Obj counters = is(inputs, Form.PAIRS) ? inputs.object(1) : inputs;
    if (!path.world().reads(World.Reading.FUNCTIONS_AS_BLOCKS)
        || !is(counters, Form.RANGE)
        || !is(outputs, Form.BITS)) {
      return Optional.empty();
    }
    Term count = Ints.plus(Ints.minus(counters.term(1), counters.term(0)), Ints.ONE);
    Term length = Ints.times(count, outputs.term(0));
    if (!length.isFixed() || !path.proves(Ints.within(length, Interval.LENGTH))) {
      return Optional.empty();
    }
    Obj rest = is(inputs, Form.PAIRS) ? inputs.object(0) : strings(Ints.ZERO);
    Obj whole = RuntimeCalls.function(vm, rest, strings(length));
    return Optional.of(
        Obj.value(
            Kind.FUNCTION, whole.type(), Marker.BLOCKS, inputs, whole, outputs.parts().get(0)));
  }

  static boolean owns(Obj function) {
    return function.data() == Marker.BLOCKS;
  }

  /** The input is known to lie in the function's domain. */
  static Obj apply(Vm vm, Obj function, Obj input) {
    boolean paired = is(function.object(0), Form.PAIRS);
    Obj counters = paired ? function.object(0).object(1) : function.object(0);
    Obj rest = paired ? input.object(0) : Values.bits(BitStrings.EMPTY);
    Term index = Ints.minus((paired ? input.object(1) : input).term(0), counters.term(0));
    Term all = ((Obj) RuntimeCalls.apply(vm, function.object(1), rest)).term(0);
    Term width = function.term(2);
    return Values.bits(BitStrings.slice(all, Ints.times(index, width), width));
  }

  private static boolean is(Obj domain, Form form) {
    return DomainForm.of(domain).form() == form;
  }

  private static Obj strings(Term length) {
    return DomainForm.domain(Form.BITS, Leaf.of(length));
  }
}
