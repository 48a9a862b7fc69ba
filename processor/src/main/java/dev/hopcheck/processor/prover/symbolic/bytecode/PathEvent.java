package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.internal.run.Site;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.ValueShape;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A step of a path that a run on the JVM can be held against. Events say what the path's symbols
 * stand for. No proof rests on them.
 */
public sealed interface PathEvent {

  /** The path has forked, and goes on where the condition holds. */
  record Fork(Term condition) implements PathEvent {}

  /** An instruction of this line runs. Only a world that traces lines notes it. */
  record Line(Site site) implements PathEvent {}

  /**
   * A layer of the game begins a query, or with no method its constructor. Like the next three, it
   * is noted only for a {@link PathObserver}.
   */
  record Enters(int depth, String method) implements PathEvent {}

  /** A layer has answered its query. */
  record Leaves(int depth) implements PathEvent {}

  /** A method that the prover has no bytecode of is about to be called. */
  record Modelled(Call call, Site site) implements PathEvent {}

  /** A loop comes back to the instruction at its head, or a summarised recursion is called. */
  record Repeats(MethodCode code, int head) implements PathEvent {}

  /**
   * So many turns of a counted loop are skipped.
   *
   * @param draws the name that each turn's own draws lie below
   * @param joined for some of those, the string that they are the blocks of
   * @param variables the terms of the open places at the start of a turn
   * @param first their terms before the first turn
   * @param steps their terms after a turn, on each of its paths
   * @param last their terms after all
   * @param unfolding the fact that says so of every turn, if the path has it
   */
  record Turns(
      Term turn,
      Term count,
      Name draws,
      Map<Term, Term> joined,
      List<Term> variables,
      List<Term> first,
      List<SymbolicPath.Ended<List<Term>>> steps,
      List<Term> last,
      List<Term> unfolding)
      implements PathEvent {}

  /** A value is drawn from a domain or below a bound, or a random function is read at a key. */
  record Sampled(Value input, Value result) implements PathEvent {}

  /**
   * A table is scanned for a key of which the formula holds.
   *
   * @param skipped what happens on each path of the other keys' turns
   */
  record Scan(Table table, List<Term> key, Term found, List<List<PathEvent>> skipped)
      implements PathEvent {}

  /** An abstract method of a scheme is called. The first input is the scheme. */
  record SchemeCall(Method method, boolean deterministic, List<Value> inputs, Value result)
      implements PathEvent {}

  /**
   * A summarised loop is run from these terms of its live variables.
   *
   * @param body is empty where a loop's own body comes back to its head
   * @param shapes what is 1 if the result has a shape, and else 0
   */
  record LoopCall(
      Optional<LoopBody> body, List<Term> arguments, Map<ValueShape, Term> shapes, Value result)
      implements PathEvent {}

  /**
   * Any one round of a summarised loop.
   *
   * @param variables what stands for each argument that may vary, by its position
   */
  record LoopBody(
      Map<Integer, Term> variables,
      List<Term> invariant,
      List<SymbolicPath.Ended<Optional<Value>>> paths) {}
}
