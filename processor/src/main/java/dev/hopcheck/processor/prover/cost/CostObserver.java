package dev.hopcheck.processor.prover.cost;

import dev.hopcheck.internal.run.Site;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.WorkBudget;
import dev.hopcheck.processor.prover.symbolic.bytecode.Call;
import dev.hopcheck.processor.prover.symbolic.bytecode.PathEvent;
import dev.hopcheck.processor.prover.symbolic.bytecode.PathObserver;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.proof.ClaimNames;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.List;

/** Looks on while one reduction is traced, and ends a trace that takes too much work. */
final class CostObserver implements PathObserver {
  private static final long MOST_WORK = 60_000;

  private final WorkBudget work;
  private final CostParameters parameters;
  private final int depth;
  private int layer;
  private List<SymbolicPath> lastPaths = List.of();

  CostObserver(WorkBudget work, CostParameters parameters, int depth) {
    this.work = work;
    this.parameters = parameters;
    this.depth = depth;
    this.layer = depth;
  }

  @Override
  public void saw(PathEvent event) {
    if (work.spent() > MOST_WORK) {
      throw new Stop("reading it takes too much work");
    }
    if (event instanceof PathEvent.Enters call) {
      layer = call.depth();
    } else if (event instanceof PathEvent.Leaves answer) {
      layer = answer.depth() - 1;
    } else if (event instanceof PathEvent.Modelled modelled) {
      see(modelled.call(), modelled.site());
    }
  }

  private void see(Call call, Site site) {
    for (Value argument : call.arguments()) {
      if (argument instanceof Obj object && object.is(Obj.Kind.RESIDUE)) {
        parameters.noteHuge(object.term(0));
      }
    }
    if (call.owner().equals(Values.RESIDUE) && call.shape().equals("of/2")) {
      parameters.noteHuge(call.term(1));
    } else if (layer >= 0
        && layer < depth
        && call.shape().equals("elements/0")
        && call.object(0).is(Obj.Kind.DOMAIN)
        && parameters.isHuge(call.object(0))) {
      throw new NotPolynomial("it lists the whole domain " + ClaimNames.of(call.object(0)), site);
    }
  }

  @Override
  public void traced(List<SymbolicPath> paths) {
    lastPaths = paths;
    layer = depth;
  }

  List<SymbolicPath> lastPaths() {
    return lastPaths;
  }
}
