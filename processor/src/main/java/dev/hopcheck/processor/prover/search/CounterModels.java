package dev.hopcheck.processor.prover.search;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.logic.Term.Op;
import dev.hopcheck.processor.prover.logic.WorkBudget;
import dev.hopcheck.processor.prover.search.TrialModel.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Looks for a model of a formula by trial and repair. Most questions have one, and this finds it in
 * a fraction of the solver's time. All that a model can say is that something is not proved, so a
 * mistake here could lose a proof and never give a false one.
 */
public final class CounterModels {
  private static final int TERMS_PER_STEP = 8;
  private static final int STARTS = 4;
  private static final int REPAIRS = 12;

  private final TrialModel trial = new TrialModel();
  private long draws;

  private CounterModels() {}

  /** Returns the truth of the wanted formulas in a model, if one is found. */
  public static Optional<List<Term>> find(Term formula, List<Term> wanted, WorkBudget work) {
    CounterModels models = new CounterModels();
    Optional<List<Term>> found;
    try {
      found = models.search(formula, wanted);
    } catch (ArithmeticException tooLarge) {
      found = Optional.empty();
    }
    work.spend(models.trial.size() / TERMS_PER_STEP);
    return found;
  }

  private Optional<List<Term>> search(Term formula, List<Term> wanted) {
    Node goal = trial.add(formula);
    List<Node> asked = new ArrayList<>();
    for (Term one : wanted) {
      asked.add(trial.add(one));
    }
    for (int start = 0; start < STARTS; start++) {
      if (satisfy(goal)) {
        List<Term> truths = new ArrayList<>();
        for (Node one : asked) {
          truths.add(Logic.of(one.value == 1));
        }
        return Optional.of(truths);
      }
    }
    return Optional.empty();
  }

  private boolean satisfy(Node goal) {
    trial.scramble();
    try {
      for (int repair = 0; repair < REPAIRS; repair++) {
        trial.evaluate();
        if (goal.value == 1) {
          return trial.isOneToOne();
        }
        aim(goal, 1);
      }
      return false;
    } catch (ArithmeticException tooLarge) {
      return false;
    }
  }

  /** Changes some symbols in a way that may give the node this value. */
  private void aim(Node node, long target) {
    Node[] parts = node.parts;
    if (node.value == target || (parts.length == 0 && !node.term.is(Op.APPLY))) {
      return;
    }
    switch (node.term.op()) {
      case APPLY -> aimApplication(node, target);
      case NOT -> aim(parts[0], 1 - target);
      case AND -> {
        for (Node part : target == 1 ? parts : new Node[] {any(parts)}) {
          aim(part, target);
        }
      }
      case EQUAL -> {
        int side = Ints.isConstant(parts[1].term) ? 0 : below(2);
        aim(parts[side], target == 1 ? parts[1 - side].value : other(parts[side]));
      }
      case AT_MOST_ZERO -> aim(parts[0], target == 1 ? -below(2) : 1 + below(2));
      case SUM -> {
        int at = below(parts.length);
        long gap = target - node.value;
        long steps = gap / node.numbers[at];
        // A step too far may do for an inequality, and one too short cannot.
        steps += gap % node.numbers[at] == 0 ? 0 : (gap < 0) == (node.numbers[at] < 0) ? 1 : -1;
        aim(parts[at], parts[at].value + steps);
      }
      case ITE -> {
        Node untaken = parts[parts[0].value == 1 ? 2 : 1];
        if (untaken.value == target || below(4) == 0) {
          aim(parts[0], 1 - parts[0].value);
        } else {
          aim(parts[parts[0].value == 1 ? 1 : 2], target);
        }
      }
      case ONE_BIT -> aim(parts[0], target & 1);
      case BIT -> aim(parts[0], parts[0].value ^ (1L << parts[1].value));
      case SLICE -> aim(parts[0], parts[0].value ^ ((node.value ^ target) << parts[1].value));
      case XOR -> {
        Node part = any(parts);
        aim(part, part.value ^ node.value ^ target);
      }
      case CONCAT -> {
        aim(parts[0], target & ((1L << parts[0].length) - 1));
        aim(parts[1], target >>> parts[0].length);
      }
      case MOD -> {
        if (target >= parts[1].value) {
          aim(parts[1], target + 1);
        }
        aim(parts[0], parts[0].value + target - node.value);
      }
      default -> shake(node);
    }
  }

  /** Two applications to equal arguments can only be told apart by changing those. */
  private void aimApplication(Node node, long target) {
    if (node.parts.length > 0 && below(5) == 0) {
      shake(node);
      return;
    }
    trial.assign(node, target);
    if (node.term.sort() == Sort.INT
        && node.term.symbol().sized()
        && target >= node.parts[0].value) {
      aim(node.parts[0], target + 1);
    }
  }

  private void shake(Node node) {
    Node part = any(node.parts);
    aim(part, other(part));
  }

  /** Returns a value that the node does not have, if its sort has one. */
  private long other(Node node) {
    return switch (node.term.sort()) {
      case BOOL -> 1 - node.value;
      case INT -> node.value + (below(2) == 0 ? -1 : 1) * (1L + below(2));
      case BITS -> node.value ^ (1L << below((int) Math.max(1, node.length)));
      case ATOM -> TrialModel.mix(++draws);
    };
  }

  private Node any(Node[] nodes) {
    return nodes[below(nodes.length)];
  }

  /** The same draws in every run. */
  private int below(int bound) {
    return Math.floorMod(TrialModel.mix(++draws), bound);
  }
}
