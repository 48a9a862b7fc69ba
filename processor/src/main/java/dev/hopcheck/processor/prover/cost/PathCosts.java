package dev.hopcheck.processor.prover.cost;

import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.replay.Operation;
import dev.hopcheck.processor.prover.symbolic.bytecode.Call;
import dev.hopcheck.processor.prover.symbolic.bytecode.PathEvent;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Counts what the layers above a depth do on one path.
 *
 * @param sizes is given the calls whose results a count may mention
 */
record PathCosts(int depth, LoopTurns turns, Consumer<PathEvent.SchemeCall> sizes) {
  private static final Set<String> GROUP_OPERATIONS = Set.of("pow", "times", "inverse");

  Tally of(SymbolicPath path) {
    return of(path.events(), path.known(), depth);
  }

  /** The events begin in the code of this layer. */
  private Tally of(List<PathEvent> events, List<Term> known, int first) {
    Tally sum = Tally.NONE;
    int layer = first;
    for (PathEvent event : events) {
      if (event instanceof PathEvent.Enters call) {
        if (call.depth() == depth && !call.method().isEmpty()) {
          Operation query = new Operation(Operation.Kind.QUERY, call.method());
          sum = sum.plus(Tally.once(query)).plus(Tally.once(Operation.ANY_QUERY));
        }
        layer = call.depth();
      } else if (event instanceof PathEvent.Leaves answer) {
        layer = answer.depth() - 1;
      } else if (layer < depth) {
        sum = sum.plus(of(event, known, layer));
      }
    }
    return sum;
  }

  private Tally of(PathEvent event, List<Term> known, int layer) {
    if (event instanceof PathEvent.Repeats) {
      return Tally.once(Operation.TURN);
    } else if (event instanceof PathEvent.Modelled modelled) {
      return ofGroup(modelled);
    } else if (event instanceof PathEvent.SchemeCall call) {
      if (call.deterministic() && call.result() instanceof Leaf leaf && leaf.term().isFixed()) {
        sizes.accept(call);
      }
      TheoremParameter scheme = (TheoremParameter) ((Obj) call.inputs().get(0)).data();
      return Operation.call(scheme, call.method(), call.deterministic())
          .map(Tally::once)
          .orElse(Tally.NONE);
    } else if (event instanceof PathEvent.Turns loop) {
      return dearest(loop.steps().stream().map(SymbolicPath.Ended::path), layer)
          .times(turns.of(loop, known));
    } else if (event instanceof PathEvent.LoopCall loop && loop.body().isPresent()) {
      List<SymbolicPath> paths =
          loop.body().get().paths().stream().map(SymbolicPath.Ended::path).toList();
      Predicate<SymbolicPath> isLast = path -> LoopTurns.returns(path).isEmpty();
      Term count = turns.of(loop, loop.body().get());
      return dearest(paths.stream().filter(isLast.negate()), layer)
          .times(count)
          .plus(dearest(paths.stream().filter(isLast), layer));
    } else if (event instanceof PathEvent.Scan scan) {
      return scan.skipped().stream()
          .map(turn -> of(turn, known, layer))
          .reduce(Tally.NONE, Tally::or)
          .times(OwnTables.mostEntries(scan.table()));
    }
    return Tally.NONE;
  }

  private Tally dearest(Stream<SymbolicPath> paths, int layer) {
    return paths.map(path -> of(path.events(), path.known(), layer)).reduce(Tally.NONE, Tally::or);
  }

  private static Tally ofGroup(PathEvent.Modelled modelled) {
    Call call = modelled.call();
    if (!call.owner().equals(Values.ELEMENT)) {
      return Tally.NONE;
    } else if (call.name().equals("diffieHellman")) {
      throw new NotPolynomial("it computes a Diffie-Hellman value itself", modelled.site());
    }
    return GROUP_OPERATIONS.contains(call.name())
        ? Tally.once(new Operation(Operation.Kind.GROUP, call.name()))
        : Tally.NONE;
  }
}
