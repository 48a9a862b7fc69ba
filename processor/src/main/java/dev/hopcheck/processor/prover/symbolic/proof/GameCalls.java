package dev.hopcheck.processor.prover.symbolic.proof;

import static dev.hopcheck.processor.prover.symbolic.proof.ProofParts.data;
import static dev.hopcheck.processor.prover.symbolic.proof.ProofParts.part;

import dev.hopcheck.internal.calculus.QueryBounds;
import dev.hopcheck.internal.game.Layer;
import dev.hopcheck.internal.game.QuerySet;
import dev.hopcheck.internal.generated.Blueprint;
import dev.hopcheck.internal.run.Fields;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.Call;
import dev.hopcheck.processor.prover.symbolic.bytecode.LargeCounts;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.bytecode.Vm;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Game;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.objectweb.asm.Type;

/** Models of the classes that describe games and claims. */
final class GameCalls {
  private GameCalls() {}

  static Value blueprint(Vm vm, Call call) {
    if (call.name().equals("of")) {
      Type[] parameters =
          call.expect(3, Kind.ARRAY).parts().stream()
              .map(one -> data(one, Type.class))
              .toArray(Type[]::new);
      IntFunction<String> name = index -> data(call.object(index), Type.class).getInternalName();
      if (!vm.classes().load(name.apply(1)).isInterface()
          || !vm.classes().load(name.apply(1)).isAssignableFrom(vm.classes().load(name.apply(0)))) {
        throw call.unknown();
      }
      Layer.requireNoOverride(vm.classes().load(name.apply(0)), vm.classes().load(name.apply(1)));
      return part(
          Blueprint.class,
          new GameForm.Layer(
              name.apply(0),
              Type.getMethodDescriptor(Type.VOID_TYPE, parameters),
              name.apply(1),
              name.apply(2),
              -1,
              List.of()));
    }
    GameForm.Layer bare = data(call.object(0), GameForm.Layer.class);
    boolean reduction = call.name().equals("reduction");
    List<Value> arguments =
        LargeCounts.forLayer(
            vm.path().world(),
            bare.type(),
            call.expect(call.arguments().size() - 1, Kind.ARRAY).parts());
    arguments.forEach(argument -> requireImmutable(vm, argument));
    int inner = reduction ? Ints.constant(call.term(1)).intValue() : -1;
    List<GameForm.Layer> layers = new ArrayList<>();
    layers.add(
        new GameForm.Layer(
            bare.type(), bare.descriptor(), bare.specification(), bare.state(), inner, arguments));
    if (reduction) {
      GameForm below = data(call.object(2), GameForm.class);
      if (!Type.getArgumentTypes(bare.descriptor())[inner]
          .getInternalName()
          .equals(below.specification())) {
        throw new Stop("a reduction is given a game of another specification than it takes");
      }
      layers.addAll(below.layers());
    }
    return part(Game.class, new GameForm(layers));
  }

  static Value guess(SymbolicPath path, Call call) {
    path.require(Ints.less(Ints.ZERO, call.term(0)), "a guess may have no choices");
    boolean blind = call.name().equals("blind");
    return part(Game.class, GameForm.ofGuess(blind, call.term(0), (Leaf) call.arguments().get(1)));
  }

  private static void requireImmutable(Vm vm, Value argument) {
    if (argument instanceof Obj object && !object.is(Kind.ENUM)) {
      boolean mutable =
          object.is(Kind.INSTANCE)
              ? !Fields.of(vm.classes().load(object.type())).stream()
                  .allMatch(field -> java.lang.reflect.Modifier.isFinal(field.getModifiers()))
              : object.kind().hasIdentity() && !object.type().equals("java/util/List");
      if (mutable) {
        throw new Stop("a game's argument holds a mutable " + object.simpleName());
      }
      object.parts().forEach(part -> requireImmutable(vm, part));
    }
  }

  static Value claim(SymbolicPath path, Call call) {
    return switch (call.name()) {
      case "left" -> part(Game.class, data(call.object(0), ClaimForm.class).left());
      case "right" -> part(Game.class, data(call.object(0), ClaimForm.class).right());
      default -> part(Claim.class, newClaim(path, call));
    };
  }

  private static ClaimForm newClaim(SymbolicPath path, Call call) {
    if (call.name().equals("of")) {
      GameForm left = data(call.object(0), GameForm.class);
      GameForm right = data(call.object(1), GameForm.class);
      path.require(
          Logic.of(left.specification().equals(right.specification())),
          "the games of a claim have different specifications");
      Class<?> specification = path.world().classes().load(left.specification());
      QueryBounds<Term> none = QueryBounds.none(QuerySet.namesOf(specification));
      return new ClaimForm(specification.getSimpleName(), left, right, List.of(), none);
    }
    ClaimForm claim = data(call.object(0), ClaimForm.class);
    String name = claim.name();
    QueryBounds<Term> bounds = claim.bounds();
    List<ClaimForm.Rule> rules = new ArrayList<>(claim.rules());
    switch (call.name()) {
      case "named" -> name = data(call.object(1), String.class);
      case "upTo" -> {
        int last = call.arguments().size() - 1;
        path.require(Ints.less(Ints.ZERO, call.term(last)), "a query bound may not be positive");
        bounds =
            bounds.with(
                last == 1 ? QueryBounds.ALL : counted(claim, call.object(1)), call.term(last));
      }
      case "query" -> {
        List<Obj> given = call.arguments().stream().skip(2).map(Obj.class::cast).toList();
        rules.add(
            new ClaimForm.Rule(
                call.object(1),
                given.stream().filter(one -> one.is(Kind.DOMAIN)).toList(),
                given.stream().filter(one -> !one.is(Kind.DOMAIN)).findFirst()));
      }
      default -> throw call.unknown();
    }
    return new ClaimForm(name, claim.left(), claim.right(), rules, bounds);
  }

  private static String counted(ClaimForm claim, Obj name) {
    String method = data(name, String.class);
    if (!name.is(Kind.TEXT) || !claim.bounds().canCount(method)) {
      throw new Stop("upTo needs the name of exactly one query");
    }
    return method;
  }
}
