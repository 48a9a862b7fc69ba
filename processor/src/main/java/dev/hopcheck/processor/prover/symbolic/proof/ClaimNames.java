package dev.hopcheck.processor.prover.symbolic.proof;

import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.value.DomainForm;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes a claim as a reader would, with the names of the theorem's parameters. */
public final class ClaimNames {
  private ClaimNames() {}

  public static String of(ClaimForm claim) {
    List<String> arguments = new ArrayList<>();
    for (GameForm.Layer layer : claim.left().layers()) {
      GameForm.Layer twin =
          claim.right().layers().stream()
              .filter(one -> one.type().equals(layer.type()))
              .findFirst()
              .orElse(layer);
      List<String> twins = twin.arguments().stream().map(ClaimNames::of).toList();
      // An argument that only says which side this is, is no part of the name.
      layer.arguments().stream()
          .filter(
              one ->
                  !(one instanceof Obj object
                          && (object.is(Kind.ENUM) || object.type().equals(Values.BOOLEAN)))
                      || twins.contains(of(one)))
          .forEach(one -> arguments.add(of(one)));
    }
    return call(claim.name(), arguments)
        + (claim.bounds().isEmpty() ? "" : " up to " + claim.bounds());
  }

  public static String of(Value value) {
    if (value instanceof Leaf leaf) {
      return leaf.width() == Leaf.Width.BOOLEAN && Ints.isConstant(leaf.term())
          ? Boolean.toString(leaf.truth().equals(Logic.TRUE))
          : leaf.term().toString();
    }
    Obj object = (Obj) value;
    List<String> parts = object.parts().stream().map(ClaimNames::of).toList();
    if (object.type().equals(Values.GROUP) && parts.get(0).startsWith("|")) {
      return parts.get(0).replace("|", "");
    }
    return switch (object.kind()) {
      case SCHEME -> ((TheoremParameter) object.data()).name();
      case TEXT -> object.data().toString();
      case BOX, ENUM -> parts.get(0);
      case LAMBDA -> "lambda";
      case DOMAIN ->
          switch (DomainForm.of(object).form()) {
            case WHOLE -> DomainForm.of(object).element().getTypeName();
            case RECORDS ->
                call(((Class<?>) DomainForm.of(object).element()).getSimpleName(), parts);
            case SUBSET -> parts.get(0);
            default -> call(DomainForm.of(object).form().name().toLowerCase(Locale.ROOT), parts);
          };
      default -> call(object.simpleName(), parts);
    };
  }

  private static String call(String name, List<String> arguments) {
    return arguments.isEmpty() ? name : name + "(" + String.join(", ", arguments) + ")";
  }
}
