package dev.hopcheck.internal.proof;

import dev.hopcheck.proof.Derivation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Walks that do not care what a rule means. */
public final class Derivations {
  private Derivations() {}

  public static String print(Derivation derivation) {
    StringBuilder out = new StringBuilder();
    print(derivation, "", out);
    return out.toString();
  }

  private static void print(Derivation node, String indent, StringBuilder out) {
    out.append(indent).append(heading(node)).append('\n');
    for (Derivation premise : premises(node)) {
      print(premise, indent + "  ", out);
    }
  }

  private static String heading(Derivation node) {
    if (node instanceof Derivation.Labelled labelled) {
      return "hop " + labelled.hop().number();
    } else if (node instanceof Derivation.Reflexive) {
      return "reflexive " + node.left();
    } else if (node instanceof Derivation.Equivalent same) {
      return "equivalent "
          + (same.left() + " = " + same.right())
          + (same.bound().isPresent() ? ", up to " + same.bound().getAsInt() + " queries" : "")
          + same.abstraction().map(map -> ", by a " + map).orElse("");
    } else if (node instanceof Derivation.Near near) {
      return "near " + near.left() + " ~ " + near.right() + ", within " + near.error();
    } else if (node instanceof Derivation.UntilBad) {
      return "identical until bad " + node.left() + " ~ " + node.right();
    } else if (node instanceof Derivation.Guessed) {
      return "guess " + node.left() + " ~ " + node.right();
    } else if (node instanceof Derivation.Assumed assumed) {
      return "assumption " + assumed.claim();
    } else if (node instanceof Derivation.Lemma lemma) {
      return "lemma " + lemma.name();
    } else if (node instanceof Derivation.Reduced reduced) {
      return "reduction " + reduced.reduction();
    } else if (node instanceof Derivation.LongSequence sequence) {
      return "long sequence of " + sequence.steps().size();
    }
    return node instanceof Derivation.Symmetric ? "symmetry" : "transitivity";
  }

  static List<Derivation> premises(Derivation node) {
    List<Derivation> premises = new ArrayList<>();
    Derivation unused =
        mapPremises(
            node,
            premise -> {
              premises.add(premise);
              return premise;
            });
    return premises;
  }

  /** Returns the derivation with each use of an assumption replaced. */
  public static Derivation substitute(
      Derivation node, Function<Derivation.Assumed, Derivation> by) {
    return node instanceof Derivation.Assumed assumed
        ? by.apply(assumed)
        : mapPremises(node, premise -> substitute(premise, by));
  }

  private static Derivation mapPremises(Derivation node, UnaryOperator<Derivation> map) {
    if (node instanceof Derivation.Labelled n) {
      return new Derivation.Labelled(n.hop(), map.apply(n.premise()));
    } else if (node instanceof Derivation.Lemma n) {
      return new Derivation.Lemma(n.name(), n.claim(), map.apply(n.premise()));
    } else if (node instanceof Derivation.Reduced n) {
      return new Derivation.Reduced(n.reduction(), n.inner(), map.apply(n.premise()));
    } else if (node instanceof Derivation.UntilBad n) {
      return new Derivation.UntilBad(n.left(), n.right(), map.apply(n.premise()));
    } else if (node instanceof Derivation.Guessed n) {
      return new Derivation.Guessed(n.left(), n.right(), map.apply(n.premise()));
    } else if (node instanceof Derivation.Symmetric n) {
      return new Derivation.Symmetric(map.apply(n.premise()));
    } else if (node instanceof Derivation.Transitive n) {
      return new Derivation.Transitive(map.apply(n.first()), map.apply(n.second()));
    } else if (node instanceof Derivation.LongSequence n) {
      return new Derivation.LongSequence(n.left(), n.steps().stream().map(map).toList());
    }
    return node;
  }
}
