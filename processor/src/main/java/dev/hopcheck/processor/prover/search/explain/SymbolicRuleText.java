package dev.hopcheck.processor.prover.search.explain;

import dev.hopcheck.internal.game.RuleDescription;
import dev.hopcheck.processor.load.LambdaNames;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.symbolic.bytecode.Vm;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.Queries;
import dev.hopcheck.processor.prover.symbolic.proof.ClaimNames;
import dev.hopcheck.processor.prover.symbolic.value.DomainForm;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.objectweb.asm.Handle;

/** Writes the query rules of a claim in terms of the parameters. */
public record SymbolicRuleText(World world) {
  private static final int DEEPEST = 5;

  /** The symbol of a scheme's method has the types in its name, as in {@code prg.stretch(int)I}. */
  private static final Pattern SIGNATURE = Pattern.compile("(\\w\\.\\w+)\\([\\w.,]+\\)[A-Z]+\\(");

  public List<RuleDescription> of(ClaimForm claim) {
    return claim.rules().stream()
        .map(
            rule ->
                RuleDescription.of(
                    query(claim, rule),
                    show(rule.ask(), 0),
                    each(rule.domains(), 0),
                    rule.allowed().map(test -> show(test, 0)).orElse(null)))
        .map(rule -> rule.map(text -> SIGNATURE.matcher(text).replaceAll("$1(")))
        .toList();
  }

  /** A plain reference says which query it asks. Any other code has to be run to find out. */
  private String query(ClaimForm claim, ClaimForm.Rule rule) {
    try {
      Optional<Method> referred =
          rule.ask().data() instanceof Vm.Closure closure && rule.ask().parts().isEmpty()
              ? world
                  .classes()
                  .query(
                      claim.left().specification(),
                      closure.target().getName(),
                      closure.target().getDesc())
              : Optional.empty();
      return referred
          .or(() -> Stop.onRefusal(() -> new Queries(world, claim, List.of()).methodOf(rule)))
          .map(Method::getName)
          .orElseGet(() -> show(rule.ask(), 0));
    } catch (Stop unreadable) {
      return show(rule.ask(), 0);
    }
  }

  private String show(Value value, int depth) {
    if (!(value instanceof Obj object)) {
      return ClaimNames.of(value);
    }
    if (depth > DEEPEST) {
      return "...";
    }
    return switch (object.kind()) {
      case LAMBDA -> RuleDescription.code(codeName(object), each(object.parts(), depth));
      case DOMAIN -> domain(object, depth);
      case LIST, ARRAY -> RuleDescription.list(each(object.parts(), depth));
      case SCHEME, BOX, ENUM -> ClaimNames.of(object);
      case TEXT -> "\"" + object.data() + "\"";
      default ->
          object.type().equals(Values.GROUP)
              ? ClaimNames.of(object)
              : call(object.simpleName(), each(object.parts(), depth));
    };
  }

  private String codeName(Obj lambda) {
    if (!(lambda.data() instanceof Vm.Closure closure)) {
      return lambda.parts().isEmpty() ? "identity" : "andThen";
    }
    Handle target = closure.target();
    return LambdaNames.isLambda(target)
        ? LambdaNames.ofLambda(world.classes().node(target.getOwner()), target)
        : LambdaNames.ofReference(target);
  }

  private String domain(Obj domain, int depth) {
    List<String> parts = each(domain.parts(), depth);
    return switch (DomainForm.of(domain).form()) {
      case RANGE -> bracketed(parts.get(0)) + ".." + bracketed(parts.get(1));
      case BLOCKS_UP_TO -> call("blocksUpTo", parts);
      case LISTS_UP_TO -> call("listsUpTo", parts);
      case BITS_UP_TO -> call("bitsUpTo", parts);
      case PAIRS -> call("pairs", parts);
      case RECORDS -> call(((Class<?>) DomainForm.of(domain).element()).getSimpleName(), parts);
      case LISTED -> RuleDescription.list(parts);
      case ELEMENTS ->
          parts.get(0).matches("\\|\\w+\\|")
              ? parts.get(0).replace("|", "")
              : "the group of order " + parts.get(0);
      default -> ClaimNames.of(domain);
    };
  }

  private static String bracketed(String number) {
    return number.contains(" ") ? "(" + number + ")" : number;
  }

  private static String call(String name, List<String> arguments) {
    return arguments.isEmpty() ? name : name + "(" + String.join(", ", arguments) + ")";
  }

  private List<String> each(List<? extends Value> values, int depth) {
    return values.stream().map(one -> show(one, depth + 1)).toList();
  }
}
