package dev.hopcheck.processor.prover.chain;

import static dev.hopcheck.processor.prover.chain.Parts.data;
import static dev.hopcheck.processor.prover.chain.Parts.part;
import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.instance.SchemeMethod;
import dev.hopcheck.internal.instance.Slot;
import dev.hopcheck.internal.proof.Theorems;
import dev.hopcheck.internal.run.Generics;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.processor.prover.exec.Call;
import dev.hopcheck.processor.prover.exec.Schemes;
import dev.hopcheck.processor.prover.exec.Trail;
import dev.hopcheck.processor.prover.exec.Vm;
import dev.hopcheck.processor.prover.exec.World;
import dev.hopcheck.processor.prover.game.ClaimForm;
import dev.hopcheck.processor.prover.game.GameForm;
import dev.hopcheck.processor.prover.search.Hint;
import dev.hopcheck.processor.prover.term.Interval;
import dev.hopcheck.processor.prover.term.Ints;
import dev.hopcheck.processor.prover.term.Logic;
import dev.hopcheck.processor.prover.term.Name;
import dev.hopcheck.processor.prover.term.Sort;
import dev.hopcheck.processor.prover.term.Stop;
import dev.hopcheck.processor.prover.term.Symbol;
import dev.hopcheck.processor.prover.term.Term;
import dev.hopcheck.processor.prover.value.Leaf;
import dev.hopcheck.processor.prover.value.Obj;
import dev.hopcheck.processor.prover.value.Obj.Kind;
import dev.hopcheck.processor.prover.value.Space;
import dev.hopcheck.processor.prover.value.Value;
import dev.hopcheck.processor.prover.value.Values;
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
    List<Trail.Ended<Finished>> ways =
        Trail.explore(
            world,
            Trail.Mode.PERMANENT,
            Name.root("proof"),
            List.of(),
            trail -> {
              ProofCalls calls = new ProofCalls(declared);
              Vm vm = new Vm(trail, calls);
              return calls.proofOf(
                  vm, vm.construct(Type.getInternalName(theorem), descriptor, parameters));
            });
    return new Route(
        join(
            ways.stream()
                .map(way -> new Trail.Ended<>(way.trail(), way.result().links()))
                .toList()),
        ways.stream().map(Trail.Ended::result).toList(),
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
            ? Space.domain(Space.Form.WHOLE, Generics.argument(slot.type()))
            : Space.domain(Space.Form.SUBSET, Generics.argument(slot.type()), Leaf.of(set));
      }
    };
  }

  private static Duties join(List<Trail.Ended<Links>> paths) {
    return paths.stream()
        .map(
            path ->
                path.result()
                    .reading()
                    .given(path.trail().conditions())
                    .given(path.trail().facts()))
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
      case "Claim" -> part(Claim.class, GameCalls.claim(vm.trail(), call));
      case "Bound" -> part(Bound.class, BoundForm.call(vm.trail(), call));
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
    Trail trail = vm.trail();
    if (call.name().equals("qed")) {
      trail.require(Logic.of(links.origin().prefix.isEmpty()), "a hybrid's step ends with qed()");
      Links closed = links.close(links.claim().right(), trail);
      Optional<Claimed> claimed =
          call.rest().stream()
              .findFirst()
              .map(one -> data(one, BoundForm.class))
              .map(
                  bound ->
                      new Claimed(
                          bound.toString(),
                          bound.shortfall(closed.reading(), trail::proves),
                          vm.site()));
      return part(Proof.class, new Finished(closed, claimed));
    }
    Links next =
        switch (call.shape()) {
          case "assuming/1" -> {
            declared.add(data(call.object(1), ClaimForm.class));
            yield links.assuming(data(call.object(1), ClaimForm.class));
          }
          case "using/1" -> links.using(call.object(1), proofOf(vm, call.object(1)).links(), trail);
          case "hop/1" -> links.hop(data(call.object(1), GameForm.class), Optional.empty(), trail);
          case "hop/2" ->
              links.hop(
                  data(call.object(1), GameForm.class),
                  Optional.of(data(call.object(2), Hint.class)),
                  trail);
          case "hopWithin/2" ->
              links.hopWithin(
                  data(call.object(1), GameForm.class), data(call.object(2), BoundForm.class));
          case "hopUntilBad/3" ->
              links.hopUntilBad(
                  data(call.object(1), GameForm.class),
                  data(call.object(2), GameForm.class),
                  data(call.object(3), GameForm.class),
                  trail);
          case "hybrid/3" -> hybrid(vm, links, call.term(1), call.object(2), call.object(3));
          case "from/1" -> {
            trail.require(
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
    Trail trail = vm.trail();
    trail.require(
        Ints.atMost(Ints.ZERO, length), "the length of a hybrid argument may be negative");
    Links entered = links.hop(hybridAt(trail, games, Ints.ZERO), Optional.empty(), trail);
    BigInteger longest = requireNonNull(Ints.wrap(length, Interval.INT).interval().max());
    Term index =
        Symbol.within(
                INDEX.child("" + ++hybrids),
                Symbol.Role.PARAMETER,
                Interval.of(0, Math.max(0, longest.longValue() - 1)))
            .apply();
    List<Term> inside = List.of(Ints.less(index, length));
    List<Trail.Ended<Links>> ways =
        trail.nested(
            Trail.Mode.PERMANENT,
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
    GameForm last = hybridAt(trail, games, length);
    List<List<Stage>> stages = ways.stream().map(way -> way.result().stages()).toList();
    return entered.then(
        last,
        steps.given(inside).times(length),
        new Stage.Repeated(entered.nextNumber(), entered.current(), last, index, length, stages));
  }

  /** It runs in a path of its own, where the proof's objects cannot be changed. */
  private GameForm hybridAt(Trail trail, Obj games, Term index) {
    String descriptor = Type.getMethodDescriptor(OBJECT, Type.INT_TYPE);
    List<Trail.Ended<Value>> ways =
        trail.nested(
            Trail.Mode.PERMANENT,
            List.of(),
            inner -> new Vm(inner, this).ask(games, "apply", descriptor, List.of(Leaf.of(index))));
    for (Trail.Ended<Value> way : ways) {
      if (trail.decide(Logic.and(way.trail().conditions()))) {
        return data(way.result(), GameForm.class);
      }
    }
    throw new Stop("a hybrid's game cannot be made");
  }
}
