package dev.hopcheck.processor.prover.cost;

import dev.hopcheck.internal.run.Site;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Solver;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.PathEvent;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LineNumberNode;

/** Bounds the number of turns of a loop, or the depth of a recursion. */
record LoopTurns(Solver solver, CostParameters parameters, List<Term> facts) {
  private static final Site NOWHERE = new Site("", -1);

  /** A path through a summarised loop's body, with the variables that it comes back with. */
  private record Round(SymbolicPath path, List<Term> next) {}

  /** Returns the calls by which a path through a loop's body comes back to its head. */
  static List<PathEvent.LoopCall> returns(SymbolicPath path) {
    return path.events().stream()
        .filter(event -> event instanceof PathEvent.LoopCall call && call.body().isEmpty())
        .map(PathEvent.LoopCall.class::cast)
        .toList();
  }

  Term of(PathEvent.Turns loop, List<Term> known) {
    Site site = loop.steps().stream().findFirst().map(one -> siteOf(one.path())).orElse(NOWHERE);
    return polynomial(bound(loop.count(), known), site);
  }

  Term of(PathEvent.LoopCall loop, PathEvent.LoopBody body) {
    List<Round> rounds = new ArrayList<>();
    boolean branches = false;
    for (SymbolicPath.Ended<?> one : body.paths()) {
      List<PathEvent.LoopCall> returns = returns(one.path());
      returns.forEach(call -> rounds.add(new Round(one.path(), call.arguments())));
      branches |= returns.size() > 1;
    }
    if (rounds.isEmpty()) {
      return Ints.ZERO;
    }
    Site site = siteOf(rounds.get(0).path());
    List<Term> bounds = new ArrayList<>();
    boolean halves = false;
    for (Map.Entry<Integer, Term> one : new TreeMap<>(body.variables()).entrySet()) {
      if (one.getValue().sort() == Sort.INT) {
        byCounter(one.getValue(), one.getKey(), loop, rounds).ifPresent(bounds::add);
        halves |=
            rounds.stream()
                .allMatch(round -> scales(one.getValue(), round.next().get(one.getKey())));
      }
    }
    Optional<Term> best =
        bounds.stream().sorted(Comparator.comparing(parameters::isHuge)).reduce(Formulas::smaller);
    if (branches) {
      if (halves || best.filter(depth -> !Ints.isConstant(depth)).isEmpty()) {
        throw new Stop("a recursion calls itself more than once").at(site);
      }
      throw new NotPolynomial(
          "it calls itself more than once, to a depth of " + CostParameters.show(best.get()), site);
    }
    // No number has more bits than a long.
    return halves && best.filter(most -> !parameters.isHuge(most)).isEmpty()
        ? Ints.of(Long.SIZE)
        : polynomial(best, site);
  }

  private static boolean scales(Term now, Term next) {
    boolean halved =
        next.is(Term.Op.DIV) && next.argument(0).equals(now) && Ints.isConstant(next.argument(1));
    return halved || next.equals(Ints.plus(now, now));
  }

  /** A counter that moves by a fixed step in every round has come so far in the last one. */
  private Optional<Term> byCounter(
      Term counter, int index, PathEvent.LoopCall loop, List<Round> rounds) {
    List<Term> steps =
        rounds.stream().map(one -> Ints.minus(one.next().get(index), counter)).toList();
    Term sign = Formulas.isAtMost(Ints.ONE, steps.get(0)) ? Ints.ONE : Ints.of(-1);
    List<Term> lengths = steps.stream().map(step -> Ints.times(step, sign)).distinct().toList();
    if (!lengths.stream()
        .allMatch(one -> parameters.areClosed(one) && Formulas.isAtMost(Ints.ONE, one))) {
      return Optional.empty();
    }
    Term way = Ints.times(sign, Ints.minus(counter, loop.arguments().get(index)));
    Term most = Ints.of(-1);
    for (Round round : rounds) {
      Optional<Term> own = bound(way, round.path().known());
      if (own.isEmpty()) {
        return own;
      }
      // A loop that ends on an equation has no inequality that says so.
      boolean strict =
          !own.get().mentions(Term.Op.PRODUCT)
              && round.path().conditions().stream().anyMatch(LoopTurns::isUnequal)
              && solver.provesRoughly(round.path().known(), Ints.less(way, own.get()));
      most = Formulas.larger(most, strict ? Ints.minus(own.get(), Ints.ONE) : own.get());
    }
    return Optional.of(
        Ints.plus(
            Formulas.quotient(most, lengths.size() == 1 ? lengths.get(0) : Ints.ONE), Ints.ONE));
  }

  private static boolean isUnequal(Term condition) {
    return condition.is(Term.Op.NOT) && condition.argument(0).is(Term.Op.EQUAL);
  }

  private Optional<Term> bound(Term number, List<Term> known) {
    return UpperBounds.of(
        number, Stream.concat(known.stream(), facts.stream()).toList(), parameters);
  }

  private Term polynomial(Optional<Term> turns, Site site) {
    Term most =
        turns.orElseThrow(
            () -> new Stop("no bound in the parameters is found on the turns of a loop").at(site));
    if (parameters.isHuge(most)) {
      throw new NotPolynomial("it loops up to " + CostParameters.show(most) + " times", site);
    }
    return Formulas.larger(most, Ints.ZERO);
  }

  /** Returns the line of the head that the path comes back to. */
  private static Site siteOf(SymbolicPath path) {
    Site site = NOWHERE;
    for (PathEvent event : path.events()) {
      if (event instanceof PathEvent.Repeats repeats) {
        site = new Site(repeats.code().owner().name.replace('/', '.'), lineOf(repeats));
      } else if (event instanceof PathEvent.LoopCall call && call.body().isEmpty()) {
        break;
      }
    }
    return site;
  }

  private static int lineOf(PathEvent.Repeats repeats) {
    AbstractInsnNode at = repeats.code().method().instructions.get(repeats.head());
    while (at.getOpcode() < 0) {
      at = at.getNext();
    }
    while (at != null && !(at instanceof LineNumberNode)) {
      at = at.getPrevious();
    }
    return at == null ? -1 : ((LineNumberNode) at).line;
  }
}
