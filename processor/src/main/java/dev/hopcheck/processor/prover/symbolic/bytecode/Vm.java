package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.internal.run.Site;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.LoopEffect;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Calls methods along one path: users' by their bytecode, and the rest by their models. */
public final class Vm {
  private static final int DEEPEST = 120;

  /** How often a loop or a recursion may go round on an open condition before it is summarised. */
  static final int MOST_UNROLLINGS = 5;

  /** Models the calls that only some runs may make. */
  public interface Host {
    Host NONE =
        (vm, call) -> {
          throw call.unknown();
        };

    /** Answers a call into the proof package, or a query at a reduction's boundary. */
    Value call(Vm vm, Call call);
  }

  /** What a lambda runs. Its arguments are cast to the parameters of the instantiated type. */
  public record Closure(
      String method, List<String> descriptors, Handle target, Type instantiated) {}

  private final SymbolicPath path;
  private final Classes classes;
  private final Host host;
  private final LoopSummary.@Nullable Open open;
  private final List<Frame> frames = new ArrayList<>();
  private boolean mayReject;

  /** How the call that is being made was made. Whatever answers that call takes this first. */
  private FrameStatus.Entry entry = FrameStatus.Entry.OTHER;

  public Vm(SymbolicPath path) {
    this(path, Host.NONE);
  }

  public Vm(SymbolicPath path, Host host) {
    this(path, host, null);
  }

  Vm(SymbolicPath path, Host host, LoopSummary.@Nullable Open open) {
    this.path = path;
    this.classes = path.world().classes();
    this.host = host;
    this.open = open;
  }

  /** Returns one that makes the same calls along a path that is nested in this one. */
  Vm along(SymbolicPath nested) {
    return new Vm(nested, host, open);
  }

  public SymbolicPath path() {
    return path;
  }

  public Classes classes() {
    return classes;
  }

  LoopSummary.@Nullable Open open() {
    return open;
  }

  boolean isMakingRecord() {
    return frames.stream()
        .map(Frame::code)
        .anyMatch(
            code ->
                code.method().name.equals("<init>")
                    && "java/lang/Record".equals(code.owner().superName));
  }

  void enterBy(FrameStatus.Entry how) {
    entry = how;
  }

  private FrameStatus.Entry takeEntry() {
    FrameStatus.Entry taken = entry;
    entry = FrameStatus.Entry.OTHER;
    return taken;
  }

  /** Returns whether an instruction has itself made the call that a host is about to answer. */
  public boolean takeDirectCall() {
    return takeEntry() == FrameStatus.Entry.CALL;
  }

  /**
   * Like {@link #ask}. The query may pause if it is direct: all that is left is to copy its answer.
   */
  public Value query(Obj oracle, Method method, List<Value> arguments, boolean direct) {
    entry = direct ? FrameStatus.Entry.QUERY : FrameStatus.Entry.OTHER;
    return ask(oracle, method.getName(), Type.getMethodDescriptor(method), arguments);
  }

  boolean mayPause() {
    return Pause.isPossible(frames);
  }

  Pause pause() {
    return new Pause(path, frames);
  }

  /** Returns the line that is running. */
  public Site site() {
    return frames.isEmpty() ? new Site("", -1) : frames.get(frames.size() - 1).site();
  }

  /** Returns whether a handler of some running method would get the exception. */
  boolean catches(Class<? extends Throwable> exception) {
    return frames.stream().anyMatch(frame -> frame.catches(exception));
  }

  /** Runs a method. One that returns nothing gives null. */
  Value run(MethodCode code, List<Value> arguments) {
    if (code.method().instructions.size() == 0) {
      throw new Stop("the method " + code.method().name + " has no code");
    }
    Frame frame = Frame.enter(this, code, arguments);
    frame.status().enter(takeEntry());
    MethodCode.Point start = new MethodCode.Point(code, 0);
    if (path.world().isSummarised(start)) {
      path.show(new PathEvent.Repeats(code, 0));
      return LoopSummary.arrive(this, start, frame.locals());
    }
    long opened =
        frames.stream()
            .filter(one -> one.code().equals(code))
            .map(Frame::forksAtEntry)
            .distinct()
            .count();
    if (opened > MOST_UNROLLINGS) {
      throw path.world().summarise(start);
    }
    return run(frame, 0);
  }

  Value run(Frame frame, int from) {
    if (frames.size() == DEEPEST) {
      throw new Stop("its calls nest too deeply");
    }
    frames.add(frame);
    try {
      return frame.run(from);
    } catch (Stop stop) {
      throw Site.isUsers(frame.site().className()) ? stop.at(frame.site()) : stop;
    } finally {
      frames.remove(frames.size() - 1);
    }
  }

  /** Calls a method on an object, by that object's class. */
  public Value ask(Obj receiver, String name, String descriptor, List<? extends Value> arguments) {
    List<Value> all = new ArrayList<>(List.of(receiver));
    all.addAll(arguments);
    return virtual(new Call(receiver.type(), name, descriptor, all));
  }

  /** Calls a generic functional interface's method, on objects. */
  public Value apply(Obj function, String name, Type result, Value... arguments) {
    Type[] parameters = new Type[arguments.length];
    Arrays.fill(parameters, Type.getType(Object.class));
    return ask(function, name, Type.getMethodDescriptor(result, parameters), List.of(arguments));
  }

  public Obj apply(Obj function, String name, Value... arguments) {
    return (Obj) apply(function, name, Type.getType(Object.class), arguments);
  }

  public Value callStatic(Call call) {
    if (!Classes.hasCode(call.owner())) {
      return modelled(call, null);
    }
    MethodCode code =
        classes.find(call.owner(), call.name(), call.descriptor()).orElseThrow(call::unknown);
    path.world().statics().initialise(code.owner().name);
    return run(code, call.arguments());
  }

  Value special(Call call) {
    Optional<MethodCode> code =
        Classes.hasCode(call.owner())
            ? classes.find(call.owner(), call.name(), call.descriptor())
            : Optional.empty();
    return code.isPresent() ? run(code.get(), call.arguments()) : modelled(call, call.object(0));
  }

  Value virtual(Call call) {
    Obj receiver = call.object(0);
    if (receiver.is(Kind.NULL)) {
      throw new Stop("it may call " + call.name() + " on null");
    }
    Optional<MethodCode> code =
        classes.select(call.owner(), receiver.type(), call.name(), call.descriptor());
    if (receiver.data() instanceof Closure closure
        && closure.method().equals(call.name())
        && closure.descriptors().contains(call.descriptor())
        && code.filter(one -> one.has(Opcodes.ACC_PRIVATE)).isEmpty()) {
      return runLambda(receiver, closure, call);
    }
    return code.isPresent() ? run(code.get(), call.arguments()) : modelled(call, receiver);
  }

  private Value modelled(Call given, @Nullable Obj receiver) {
    if (receiver == null || !receiver.is(Kind.INNER)) {
      entry = FrameStatus.Entry.OTHER;
    }
    Call call = LargeCounts.forModel(path, given);
    path.world().observer().ifPresent(unused -> path.show(new PathEvent.Modelled(call, site())));
    if (receiver == null) {
      return call.owner().startsWith("dev/hopcheck/proof/")
              || call.owner().startsWith("dev/hopcheck/internal/generated/")
          ? host.call(this, call)
          : Site.isRuntime(call.owner().replace('/', '.'))
              ? RuntimeCalls.callStatic(this, call)
              : JdkCalls.callStatic(this, call);
    }
    return switch (receiver.kind()) {
      case PROOF_PART, INNER -> host.call(this, call);
      case SCHEME -> Schemes.call(this, call);
      case TABLE, HIDDEN_TABLE -> TableCalls.call(this, call);
      case SEQUENCE, SEQUENCE_ITERATOR -> Sequences.call(this, call);
      case GROWING_LIST -> GrowingLists.call(this, call);
      case LIST, ITERATOR ->
          TableScan.owns(receiver) ? TableScan.call(this, call) : ListCalls.call(this, call);
      case BITS, RESIDUE, ELEMENT, DOMAIN, FUNCTION -> RuntimeCalls.call(this, call);
      default ->
          receiver.type().equals(Values.GROUP)
              ? RuntimeCalls.call(this, call)
              : JdkCalls.call(this, call);
    };
  }

  /** Makes an object, with every field 0 or null. */
  Obj allocate(String type) {
    if (type.equals(Values.GROUP)) {
      return new Obj(Kind.RECORD, type, "", List.of(Leaf.of(0)), path);
    }
    if (mayReject
        && type.equals("java/lang/IllegalArgumentException")
        && Rejection.isCertain(frames)) {
      throw new Rejection();
    }
    if (type.equals("java/lang/AssertionError")) {
      throw LoopEffect.stop(
          "an assert may fail; in a loop, the asserts must hold in the first turn, and those of one"
              + " turn must imply those of the next");
    }
    if (Throwable.class.isAssignableFrom(classes.load(type))) {
      throw new Stop("it may throw " + type.substring(type.lastIndexOf('/') + 1));
    }
    if (!Classes.hasCode(type) && !type.equals("java/lang/Object")) {
      return type.equals(Values.ARRAY_LIST)
          ? GrowingLists.allocate(this)
          : TableCalls.allocate(this, type);
    }
    path.world().statics().initialise(type);
    Class<?> loaded = classes.load(type);
    Kind kind =
        loaded.isRecord()
            ? Kind.RECORD
            : Enum.class.isAssignableFrom(loaded) ? Kind.ENUM : Kind.INSTANCE;
    List<Value> fields =
        classes.fields(type).stream()
            .map(field -> Boxing.zero(Type.getType(field.descriptor())))
            .toList();
    Object data = kind != Kind.ENUM ? "" : loaded.isEnum() ? type : classes.node(type).superName;
    return new Obj(kind, type, data, fields, path);
  }

  /** Runs {@code new}. Boxed arguments are unboxed where the constructor takes primitives. */
  public Obj construct(String type, String descriptor, List<? extends Value> arguments) {
    Obj object = allocate(type);
    LargeCounts.prepare(this, object, arguments);
    List<Value> all = new ArrayList<>(List.of(object));
    Type[] parameters = Type.getArgumentTypes(descriptor);
    for (int i = 0; i < parameters.length; i++) {
      all.add(Boxing.convert(arguments.get(i), parameters[i], parameters[i]));
    }
    special(new Call(type, "<init>", descriptor, all));
    return object;
  }

  /** Makes a theorem, unless its constructor throws an {@link IllegalArgumentException}. */
  public Optional<Obj> constructTheorem(String type, String descriptor, List<Value> arguments) {
    mayReject = true;
    try {
      return Optional.of(construct(type, descriptor, arguments));
    } catch (Rejection outsideThePrecondition) {
      return Optional.empty();
    } finally {
      mayReject = false;
    }
  }

  private Value runLambda(Obj lambda, Closure closure, Call call) {
    entry = FrameStatus.Entry.OTHER;
    Handle target = closure.target();
    int tag = target.getTag();
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    if (tag != Opcodes.H_INVOKESTATIC && tag != Opcodes.H_NEWINVOKESPECIAL) {
      wanted.add(0, Type.getObjectType(target.getOwner()));
    }
    List<Value> arguments = new ArrayList<>(lambda.parts());
    Type[] given = Type.getArgumentTypes(call.descriptor());
    for (int i = 0; i < given.length; i++) {
      Type type = wanted.get(arguments.size());
      Casts.check(classes, call.rest().get(i), closure.instantiated().getArgumentTypes()[i]);
      Value argument = Boxing.convert(call.rest().get(i), given[i], type);
      Casts.check(classes, argument, type);
      arguments.add(argument);
    }
    Call inner = new Call(target.getOwner(), target.getName(), target.getDesc(), arguments);
    Value result =
        switch (tag) {
          case Opcodes.H_NEWINVOKESPECIAL ->
              construct(inner.owner(), inner.descriptor(), arguments);
          case Opcodes.H_INVOKESTATIC -> callStatic(inner);
          case Opcodes.H_INVOKESPECIAL -> special(inner);
          default -> virtual(inner);
        };
    Type promised = Type.getReturnType(call.descriptor());
    Value converted = Boxing.convert(result, Type.getReturnType(target.getDesc()), promised);
    Casts.check(classes, converted, promised);
    return converted;
  }
}
