package dev.hopcheck.processor.prover.chain;

import static dev.hopcheck.processor.prover.chain.ProofParts.data;
import static dev.hopcheck.processor.prover.chain.ProofParts.part;
import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.instance.SchemeMethod;
import dev.hopcheck.internal.instance.Slot;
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
import dev.hopcheck.processor.prover.search.Hint;
import dev.hopcheck.processor.prover.symbolic.bytecode.Call;
import dev.hopcheck.processor.prover.symbolic.bytecode.Schemes;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.bytecode.Vm;
import dev.hopcheck.processor.prover.symbolic.bytecode.World;
import dev.hopcheck.processor.prover.symbolic.game.ClaimForm;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.value.DomainForm;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import dev.hopcheck.proof.Abstraction;
import dev.hopcheck.proof.Bound;
import dev.hopcheck.proof.Chain;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Type;

/** Models of the classes that chains of hops are built with. */
public final class ProofCalls implements Vm.Host {
  private static final int DEEPEST_LEMMA = 12;
  private static final Name PARAMETER = Name.root("");
  private static final Name INDEX = Name.root("index ");
  private static final Type OBJECT = Type.getType(Object.class);

  /** A chain that has ended, perhaps with the bound that its author claims. */
  record Finished(Links links, Optional<Claimed> claimed) {}

  /** A claimed bound, and what the proof needs beyond it. */
  record Claimed(String bound, Optional<String> shortfall, Site site) {}

  private final List<ClaimForm> declared;
  private int lemmas;
  private int hybrids;

  private ProofCalls(List<ClaimForm> declared) {
    this.declared = declared;
  }

  /** Reads a theorem for all values of its parameters. */
  public static Route read(World world, Class<?> theorem, List<Slot> slots) {
    List<Value> parameters = slots.stream().map(ProofCalls::parameter).toList();
    String descriptor = Type.getConstructorDescriptor(Slot.constructorOf(theorem));
    List<ClaimForm> declared = new ArrayList<>();
    List<SymbolicPath.Ended<Finished>> ways =
        SymbolicPath.explore(
            world,
            SymbolicPath.Mode.PERMANENT,
            Name.root("proof"),
            List.of(),
            path -> {
              ProofCalls calls = new ProofCalls(declared);
              Vm vm = new Vm(path, calls);
              return calls.proofOf(
                  vm, vm.construct(Type.getInternalName(theorem), descriptor, parameters));
            });
    return new Route(
        join(
            ways.stream()
                .map(way -> new SymbolicPath.Ended<>(way.path(), way.result().links()))
                .toList()),
        ways.stream().map(SymbolicPath.Ended::result).toList(),
        declared);
  }

  /** Returns the term of a size, or of a group's order. */
  public static Term size(Slot slot) {
    boolean group = slot.kind() == Slot.Kind.GROUP;
    Interval range = Interval.of(group ? Math.max(1, slot.min()) : slot.min(), slot.max());
    return Symbol.within(
            PARAMETER.child(group ? "|" + slot.name() + "|" : slot.name(), slot),
            Symbol.Role.PARAMETER,
            range)
        .apply();
  }

  private static Value parameter(Slot slot) {
    return switch (slot.kind()) {
      case SIZE -> Leaf.of(size(slot));
      case GROUP -> Obj.value(Kind.RECORD, Values.GROUP, "", Leaf.of(size(slot)));
      case SCHEME -> Schemes.of(slot);
      case DOMAIN, SUBSET -> {
        if (!SchemeMethod.isVariable(Generics.argument(slot.type()))) {
          throw new Stop("a Domain parameter must list a type variable");
        }
        Term set =
            Symbol.of(PARAMETER.child(slot.name(), slot), Symbol.Role.OPAQUE, Sort.ATOM).apply();
        yield slot.kind() == Slot.Kind.DOMAIN
            ? DomainForm.domain(DomainForm.Form.WHOLE, Generics.argument(slot.type()))
            : DomainForm.domain(
                DomainForm.Form.SUBSET, Generics.argument(slot.type()), Leaf.of(set));
      }
    };
  }

  private static Duties join(List<SymbolicPath.Ended<Links>> paths) {
    return paths.stream()
        .map(
            path ->
                path.result().reading().given(path.path().conditions()).given(path.path().facts()))
        .reduce(Duties::or)
        .orElse(Duties.NOTHING);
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
      case "Claim" -> part(Claim.class, GameCalls.claim(vm.path(), call));
      case "Bound" -> part(Bound.class, BoundForm.call(vm.path(), call));
      case "Chain" -> chain(vm, data(call.object(0), Links.class), call);
      case "Abstraction" ->
          part(
              Abstraction.class,
              new Hint(
                  call.name().startsWith("backward"),
                  call.object(0),
                  call.rest().stream().map(Obj.class::cast).findFirst()));
      default -> {
        if (!(owner + "." + call.shape()).equals("Proof.of/1")) {
          throw call.unknown();
        }
        yield part(Chain.class, Links.start(data(call.object(0), ClaimForm.class)));
      }
    };
  }

  private Value chain(Vm vm, Links links, Call call) {
    SymbolicPath path = vm.path();
    if (call.name().equals("qed")) {
      path.require(Logic.of(links.origin().prefix.isEmpty()), "a hybrid's step ends with qed()");
      Links closed = links.close(links.claim().right(), path);
      Optional<Claimed> claimed =
          call.rest().stream()
              .findFirst()
              .map(one -> data(one, BoundForm.class))
              .map(
                  bound ->
                      new Claimed(
                          bound.toString(),
                          bound.shortfall(closed.reading(), path::proves),
                          vm.site()));
      return part(Proof.class, new Finished(closed, claimed));
    }
    Links next =
        switch (call.shape()) {
          case "assuming/1" -> {
            declared.add(data(call.object(1), ClaimForm.class));
            yield links.assuming(data(call.object(1), ClaimForm.class));
          }
          case "using/1" -> links.using(call.object(1), proofOf(vm, call.object(1)).links(), path);
          case "hop/1" -> links.hop(data(call.object(1), GameForm.class), Optional.empty(), path);
          case "hop/2" ->
              links.hop(
                  data(call.object(1), GameForm.class),
                  Optional.of(data(call.object(2), Hint.class)),
                  path);
          case "hopWithin/2" ->
              links.hopWithin(
                  data(call.object(1), GameForm.class), data(call.object(2), BoundForm.class));
          case "hopUntilBad/3" ->
              links.hopUntilBad(
                  data(call.object(1), GameForm.class),
                  data(call.object(2), GameForm.class),
                  data(call.object(3), GameForm.class),
                  path);
          case "hybrid/3" -> hybrid(vm, links, call.term(1), call.object(2), call.object(3));
          case "from/1" -> {
            path.require(
                links.current().sameAs(data(call.object(1), GameForm.class)),
                "the chain may not stand at the game that from() names");
            yield links;
          }
          default -> throw call.unknown();
        };
    return part(Chain.class, next);
  }

  /**
   * Reads the step once, for a symbolic index. The hybrids are made by code that changes nothing,
   * so the game that ends step i is the game that begins step i + 1.
   */
  private Links hybrid(Vm vm, Links links, Term length, Obj games, Obj step) {
    SymbolicPath path = vm.path();
    path.require(Ints.atMost(Ints.ZERO, length), "the length of a hybrid argument may be negative");
    Links entered = links.hop(hybridAt(path, games, Ints.ZERO), Optional.empty(), path);
    BigInteger longest = requireNonNull(Ints.wrap(length, Interval.INT).interval().max());
    Term index =
        Symbol.within(
                INDEX.child("" + ++hybrids),
                Symbol.Role.PARAMETER,
                Interval.of(0, Math.max(0, longest.longValue() - 1)))
            .apply();
    List<Term> inside = List.of(Ints.less(index, length));
    List<SymbolicPath.Ended<Links>> ways =
        path.nested(
            SymbolicPath.Mode.PERMANENT,
            inside,
            inner -> {
              Links begun = entered.stepFrom(hybridAt(inner, games, index));
              String descriptor =
                  Type.getMethodDescriptor(
                      Type.getType(Chain.class), Type.INT_TYPE, Type.getType(Chain.class));
              Links ended =
                  data(
                      new Vm(inner, this)
                          .ask(
                              step,
                              "hops",
                              descriptor,
                              List.of(Leaf.of(index), part(Chain.class, begun))),
                      Links.class);
              if (!ended.origin().equals(begun.origin())) {
                throw new Stop(
                    "a hybrid's step returns another chain than the one that it is given");
              }
              return ended.close(hybridAt(inner, games, Ints.plus(index, Ints.ONE)), inner);
            });
    Duties steps = join(ways);
    for (Duties.Use use : steps.uses()) {
      if (use.count().mentions(index) || Term.subterms(use.assumption().terms()).contains(index)) {
        throw new Stop("what a hybrid's step assumes, or how often, depends on its index");
      }
    }
    if (Term.subterms(steps.error().terms()).contains(index)) {
      throw new Stop(
          "the error term of a hybrid's step depends on its index; state one that holds for all steps");
    }
    GameForm last = hybridAt(path, games, length);
    List<List<Stage>> stages = ways.stream().map(way -> way.result().stages()).toList();
    return entered.then(
        last,
        steps.given(inside).times(length),
        new Stage.Repeated(entered.nextNumber(), entered.current(), last, index, length, stages));
  }

  /** It runs in a path of its own, where the proof's objects cannot be changed. */
  private GameForm hybridAt(SymbolicPath path, Obj games, Term index) {
    String descriptor = Type.getMethodDescriptor(OBJECT, Type.INT_TYPE);
    List<SymbolicPath.Ended<Value>> ways =
        path.nested(
            SymbolicPath.Mode.PERMANENT,
            List.of(),
            inner -> new Vm(inner, this).ask(games, "apply", descriptor, List.of(Leaf.of(index))));
    for (SymbolicPath.Ended<Value> way : ways) {
      if (path.decide(Logic.and(way.path().conditions()))) {
        return data(way.result(), GameForm.class);
      }
    }
    throw new Stop("a hybrid's game cannot be made");
  }
}
