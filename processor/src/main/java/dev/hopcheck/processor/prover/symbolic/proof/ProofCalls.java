package dev.hopcheck.processor.prover.symbolic.proof;

import static dev.hopcheck.processor.prover.symbolic.proof.ProofParts.data;
import static dev.hopcheck.processor.prover.symbolic.proof.ProofParts.part;
import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.instance.SchemeMethod;
import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.internal.proof.Theorems;
import dev.hopcheck.internal.run.Generics;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.Call;
import dev.hopcheck.processor.prover.symbolic.bytecode.Schemes;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.bytecode.Vm;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.game.SymbolicDescriptions;
import dev.hopcheck.processor.prover.symbolic.value.DomainForm;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import dev.hopcheck.proof.Abstraction;
import dev.hopcheck.proof.Bound;
import dev.hopcheck.proof.Chain;
import dev.hopcheck.proof.Hint;
import dev.hopcheck.proof.Proof;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/** Models of the classes that chains of hops are built with. */
public final class ProofCalls implements Vm.Host {
  private static final int DEEPEST_LEMMA = 12;
  private static final Name PARAMETER = Name.root("");
  private static final Name INDEX = Name.root("index ");
  private static final Type OBJECT = Type.getType(Object.class);

  private static final Script.Advice PLAIN = new Script.Advice.None(false);

  /** A chain that has ended, perhaps with the bound that its author claims. */
  private record Finished(Script script, Optional<TheoremStatement.ClaimedBound> claimed) {}

  private final List<ClaimForm> declared;
  private final Function<Site, Term> proposed;
  private int lemmas;
  private int hybrids;

  private ProofCalls(List<ClaimForm> declared, Function<Site, Term> proposed) {
    this.proposed = proposed;
    this.declared = declared;
  }

  /**
   * Reads a theorem for all values of its parameters that its constructor accepts.
   *
   * @param innerQueries proposes what a line's {@code Proof.innerQueries()} is read as
   */
  public static TheoremStatement read(
      World world,
      Class<?> theorem,
      List<TheoremParameter> parameters,
      Function<Site, Term> innerQueries) {
    Map<Site, Term> counts = new HashMap<>();
    List<Value> arguments = parameters.stream().map(one -> parameter(world, one)).toList();
    String descriptor = Type.getConstructorDescriptor(TheoremParameter.constructorOf(theorem));
    List<ClaimForm> declared = new ArrayList<>();
    List<Term> accepted = new ArrayList<>();
    List<SymbolicPath.Ended<Optional<Finished>>> ways =
        SymbolicPath.explore(
            world,
            SymbolicPath.Mode.PERMANENT,
            Name.root("proof"),
            List.of(),
            path -> {
              ProofCalls calls =
                  new ProofCalls(declared, site -> counts.computeIfAbsent(site, innerQueries));
              Vm vm = new Vm(path, calls);
              Optional<Obj> made =
                  vm.constructTheorem(Type.getInternalName(theorem), descriptor, arguments);
              made.ifPresent(unused -> accepted.add(Logic.and(path.conditions())));
              Optional<Finished> proof = made.map(one -> calls.proofOf(vm, one));
              if (made.isPresent() && !counts.isEmpty()) {
                requireKept(vm, made.get(), parameters, arguments);
              }
              return proof;
            });
    List<TheoremStatement.Case> cases = new ArrayList<>();
    for (SymbolicPath.Ended<Optional<Finished>> way : ways) {
      if (way.result().isPresent()) {
        Script script = way.result().get().script();
        cases.add(
            new TheoremStatement.Case(
                new Script.Branch(
                    way.path().known(), script.claim().left(), script.claim().right(), script),
                way.result().get().claimed()));
      }
    }
    // The games in between may compute with counts. Those that the theorem is about are Java's.
    if (!world.counts().parameters().isEmpty()
        && Stream.concat(declared.stream(), cases.stream().map(one -> one.chain().script().claim()))
            .anyMatch(ClaimForm::givesCodeACount)) {
      throw new Stop(
          "a game of the claim or of an assumption is given a number of queries as an int");
    }
    if (cases.isEmpty()) {
      throw new Stop("the theorem's constructor accepts no parameters");
    }
    Term precondition =
        cases.size() == ways.size() ? Logic.TRUE : accepted.stream().reduce(Logic.FALSE, Logic::or);
    return new TheoremStatement(precondition, cases, declared);
  }

  /** On the JVM, a proposed number is worked out from the fields that are named as parameters. */
  private static void requireKept(
      Vm vm, Obj theorem, List<TheoremParameter> parameters, List<Value> arguments) {
    List<String> names = parameters.stream().map(TheoremParameter::name).toList();
    var fields = vm.classes().fields(theorem.type());
    for (int i = 0; i < fields.size(); i++) {
      int index = names.indexOf(fields.get(i).name());
      if (index >= 0 && !theorem.parts().get(i).equals(arguments.get(index))) {
        throw new Stop("the theorem's constructor changes its parameter " + names.get(index));
      }
    }
  }

  private static Value parameter(World world, TheoremParameter parameter) {
    return switch (parameter.kind()) {
      case SIZE ->
          new Leaf(
              world.sizeOf(parameter),
              world.counts().parameters().contains(parameter.name())
                  ? Leaf.Width.COUNT
                  : Leaf.Width.INT);
      case GROUP -> Obj.value(Kind.RECORD, Values.GROUP, "", world.order(world.sizeOf(parameter)));
      case SCHEME -> Schemes.of(parameter);
      case DOMAIN, SUBSET -> {
        if (!SchemeMethod.isVariable(Generics.argument(parameter.type()))) {
          throw new Stop("a Domain parameter must list a type variable");
        }
        Term set =
            Symbol.of(PARAMETER.child(parameter.name(), parameter), Symbol.Role.OPAQUE, Sort.ATOM)
                .apply();
        yield parameter.kind() == TheoremParameter.Kind.DOMAIN
            ? DomainForm.domain(DomainForm.Form.WHOLE, Generics.argument(parameter.type()))
            : DomainForm.domain(
                DomainForm.Form.SUBSET, Generics.argument(parameter.type()), Leaf.of(set));
      }
    };
  }

  private Finished proofOf(Vm vm, Obj theorem) {
    if (lemmas >= DEEPEST_LEMMA || !(theorem.is(Kind.RECORD) || theorem.is(Kind.INSTANCE))) {
      throw new Stop("a theorem rests on itself; write the induction as a hybrid argument");
    }
    Method method = Theorems.proofMethod(vm.classes().load(theorem.type()));
    String descriptor = Type.getMethodDescriptor(method);
    lemmas++;
    Value proof =
        java.lang.reflect.Modifier.isStatic(method.getModifiers())
            ? vm.callStatic(
                new Call(
                    Type.getInternalName(method.getDeclaringClass()),
                    method.getName(),
                    descriptor,
                    List.of()))
            : vm.ask(theorem, method.getName(), descriptor, List.of());
    lemmas--;
    return data(proof, Finished.class);
  }

  @Override
  public Value call(Vm vm, Call call) {
    String owner = call.owner().substring(call.owner().lastIndexOf('/') + 1);
    return switch (owner) {
      case "Blueprint" -> GameCalls.blueprint(vm, call);
      case "Claim" -> GameCalls.claim(vm.path(), call);
      case "Guess" -> GameCalls.guess(vm.path(), call);
      case "Bound" -> part(Bound.class, BoundForm.call(vm.path(), call));
      case "Chain" -> chain(vm, data(call.object(0), OpenChain.class), call);
      case "Hint" -> part(Hint.class, hint(call, vm.site()));
      case "Abstraction" ->
          part(
              Abstraction.class,
              new Script.Advice.Mapped(
                  call.name().startsWith("backward"),
                  call.object(0),
                  call.rest().stream().map(Obj.class::cast).findFirst()));
      default -> {
        if ((owner + "." + call.shape()).equals("Proof.innerQueries/0")) {
          yield innerQueries(vm);
        }
        if (!(owner + "." + call.shape()).equals("Proof.of/1")) {
          throw call.unknown();
        }
        ClaimForm claim = data(call.object(0), ClaimForm.class);
        yield part(Chain.class, OpenChain.start(claim, "", claim.left()));
      }
    };
  }

  /** Any {@code int} that the parameters fix will do, since the author could have written it. */
  private Value innerQueries(Vm vm) {
    Term count = proposed.apply(vm.site());
    if (count.sort() != Sort.INT
        || !count.isFixed()
        || Term.subterms(List.of(count)).stream()
            .anyMatch(part -> part.is(Term.Op.APPLY) && part.symbol().name().isWithin(INDEX))) {
      throw new Stop("a number of inner queries depends on more than the parameters");
    }
    if (!vm.path().world().counts().parameters().isEmpty() && count.interval().max() == null) {
      return new Leaf(count, Leaf.Width.COUNT);
    }
    vm.path()
        .require(
            Ints.within(count, Interval.INT),
            "the number of inner queries may overflow; give the sizes a @Range");
    return Leaf.of(count);
  }

  private Value chain(Vm vm, OpenChain chain, Call call) {
    SymbolicPath path = vm.path();
    if (call.name().equals("qed")) {
      path.require(
          Logic.of(chain.prefix().isEmpty()), "the step of a hybrid or a guess ends with qed()");
      return part(
          Proof.class,
          new Finished(
              chain.close(chain.script().claim().right()).script(),
              call.rest().stream()
                  .findFirst()
                  .map(
                      one ->
                          new TheoremStatement.ClaimedBound(
                              data(one, BoundForm.class), vm.site()))));
    }
    IntFunction<GameForm> game = index -> data(call.object(index), GameForm.class);
    OpenChain next =
        switch (call.shape()) {
          case "assuming/1" -> {
            ClaimForm assumption = data(call.object(1), ClaimForm.class);
            declared.add(assumption);
            yield chain.declare(new Script.Assuming(assumption));
          }
          case "using/1" ->
              chain.declare(new Script.Using(call.object(1), proofOf(vm, call.object(1)).script()));
          case "hop/1" -> chain.hop(game.apply(1), PLAIN);
          case "hop/2" -> chain.hop(game.apply(1), advice(call.object(2)));
          case "hopWithin/2", "hopWithin/3" ->
              chain.hop(
                  game.apply(1),
                  new Script.Advice.Within(
                      data(call.object(2), BoundForm.class),
                      call.arguments().size() == 3
                          ? List.of()
                          : hints(call.expect(3, Kind.ARRAY))));
          case "hopUntilBad/3" ->
              chain.hop(game.apply(1), new Script.Advice.UntilBad(game.apply(2), game.apply(3)));
          case "hybrid/3" ->
              hybrid(vm, chain, (Leaf) call.arguments().get(1), call.object(2), call.object(3));
          case "guess/1" -> guess(vm, chain, call.object(1));
          case "from/1" -> {
            path.require(
                Logic.of(
                    new SymbolicDescriptions(path::proves)
                        .sameGame(chain.current(), game.apply(1))),
                "the chain may not stand at the game that from() names");
            yield chain;
          }
          default -> throw call.unknown();
        };
    return part(Chain.class, next);
  }

  private static Script.HintForm hint(Call call, Site site) {
    return switch (call.shape()) {
      case "invariant/1" -> new Script.HintForm(Optional.empty(), call.object(0), site);
      case "coupling/2" ->
          new Script.HintForm(
              Optional.of(data(call.object(0), String.class)), call.object(1), site);
      default -> throw call.unknown();
    };
  }

  private static Script.Advice advice(Obj given) {
    if (!given.is(Kind.ARRAY)) {
      return data(given, Script.Advice.Mapped.class);
    }
    return given.parts().isEmpty() ? PLAIN : new Script.Advice.Hinted(hints(given));
  }

  private static List<Script.HintForm> hints(Obj array) {
    return array.parts().stream().map(one -> data(one, Script.HintForm.class)).toList();
  }

  private static OpenChain guess(Vm vm, OpenChain chain, Obj steps) {
    SymbolicDescriptions games = SymbolicDescriptions.PLAINLY;
    GameForm game = chain.current();
    if (!games.endsInPerfectGuess(game)) {
      throw new Stop("a guess begins at a reduction over Guess.perfect(n, true)");
    }
    Script.Hop whole = chain.hopTo(games.withGuess(game, false, false), PLAIN);
    OpenChain begun =
        OpenChain.start(
            chain.script().claim(), whole.number() + ".", games.withGuess(game, true, true));
    OpenChain ended = data(vm.apply(steps, "apply", part(Chain.class, begun)), OpenChain.class);
    if (!ended.origin().equals(begun.origin())) {
      throw new Stop("the steps of a guess return another chain than the one that they are given");
    }
    Script inside = ended.close(games.withGuess(game, true, false)).script();
    return chain.then(new Script.Guessed(whole, inside), whole.right());
  }

  /** Reads the step once, for a symbolic index. */
  private OpenChain hybrid(Vm vm, OpenChain chain, Leaf number, Obj games, Obj step) {
    SymbolicPath path = vm.path();
    Term length = number.term();
    path.require(Ints.atMost(Ints.ZERO, length), "the length of a hybrid argument may be negative");
    OpenChain entered = chain.hop(hybridAt(path, games, number.with(Ints.ZERO)), PLAIN);
    Script.Hop whole = entered.hopTo(hybridAt(path, games, number), PLAIN);
    BigInteger longest = requireNonNull(Ints.wrap(length, Interval.INT).interval().max());
    Interval indices =
        number.isCount() ? Interval.NATURAL : Interval.of(0, Math.max(0, longest.longValue() - 1));
    Term index = Symbol.within(INDEX.child("" + ++hybrids), Symbol.Role.PARAMETER, indices).apply();
    String descriptor =
        Type.getMethodDescriptor(
            Type.getType(Chain.class), Type.INT_TYPE, Type.getType(Chain.class));
    List<SymbolicPath.Ended<Script.Branch>> ways =
        path.nested(
            SymbolicPath.Mode.PERMANENT,
            List.of(Ints.less(index, length)),
            inner -> {
              GameForm from = hybridAt(inner, games, number.with(index));
              OpenChain begun = OpenChain.start(chain.script().claim(), whole.number() + ".", from);
              List<Value> arguments = List.of(number.with(index), part(Chain.class, begun));
              OpenChain ended =
                  data(
                      new Vm(inner, this).ask(step, "hops", descriptor, arguments),
                      OpenChain.class);
              if (!ended.origin().equals(begun.origin())) {
                throw new Stop(
                    "a hybrid's step returns another chain than the one that it is given");
              }
              GameForm to = hybridAt(inner, games, number.with(Ints.plus(index, Ints.ONE)));
              return new Script.Branch(inner.known(), from, to, ended.close(to).script());
            });
    List<Script.Branch> steps = ways.stream().map(SymbolicPath.Ended::result).toList();
    return entered.then(
        new Script.Hybrid(whole, path.known(), index, length, steps), whole.right());
  }

  /** It runs in a path of its own, where the proof's objects cannot be changed. */
  private GameForm hybridAt(SymbolicPath path, Obj games, Leaf index) {
    String descriptor = Type.getMethodDescriptor(OBJECT, Type.INT_TYPE);
    List<SymbolicPath.Ended<Value>> ways =
        path.nested(
            SymbolicPath.Mode.PERMANENT,
            List.of(),
            inner -> new Vm(inner, this).ask(games, "apply", descriptor, List.of(index)));
    for (SymbolicPath.Ended<Value> way : ways) {
      if (path.decide(Logic.and(way.path().conditions()))) {
        return data(way.result(), GameForm.class);
      }
    }
    throw new Stop("a hybrid's game cannot be made");
  }
}
