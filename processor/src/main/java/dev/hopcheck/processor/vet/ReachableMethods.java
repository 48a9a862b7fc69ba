package dev.hopcheck.processor.vet;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.In;
import dev.hopcheck.annotations.OneToOne;
import dev.hopcheck.internal.proof.Theorems;
import dev.hopcheck.runtime.Domain;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The methods that a proof can reach, by rapid type analysis: a virtual call may land in any class
 * that reachable code instantiates. It also follows the calls that the runtime makes by reflection.
 */
final class ReachableMethods {
  /** An instruction that leads to a method. */
  record CallSite(Code code, AbstractInsnNode instruction) {}

  private record VirtualCall(String owner, String name, String descriptor) {}

  private static final Map<String, List<Method>> CALLBACKS = new ConcurrentHashMap<>();

  private final Hierarchy classes;
  private final boolean withInitialisers;
  private final Map<Code, Optional<CallSite>> reached = new LinkedHashMap<>();
  private final Deque<Code> open = new ArrayDeque<>();
  private final Set<String> live = new LinkedHashSet<>();
  private final Map<VirtualCall, Optional<CallSite>> calls = new LinkedHashMap<>();
  private final Set<String> instantiated = new HashSet<>();
  private final Set<String> data = new HashSet<>();

  /** The records that code has named. {@code Domain.records} may be given any of them. */
  private final Set<String> namedRecords = new LinkedHashSet<>();

  private boolean makesRecords;
  private Optional<CallSite> here = Optional.empty();

  private ReachableMethods(Hierarchy classes, boolean withInitialisers) {
    this.classes = classes;
    this.withInitialisers = withInitialisers;
  }

  static ReachableMethods from(String proof, Hierarchy classes) {
    return new ReachableMethods(classes, true).explore(proof, List.of());
  }

  /** Returns the part that can run once the static initialisers are done. */
  ReachableMethods afterInitialisers(String proof) {
    ReachableMethods later = new ReachableMethods(classes, false);
    // A domain that an initialiser has made runs its record's constructor at each draw.
    later.namedRecords.addAll(namedRecords);
    later.makesRecords = makesRecords;
    return later.explore(proof, live);
  }

  Set<Code> methods() {
    return reached.keySet();
  }

  /** Returns the instruction by which a method was first reached. */
  Optional<CallSite> wayTo(Code code) {
    return reached.getOrDefault(code, Optional.empty());
  }

  private ReachableMethods explore(String proof, Collection<String> existing) {
    live.addAll(existing);
    construct(proof);
    makeNamedRecords();
    classes
        .find(proof)
        .ifPresent(
            type -> {
              declared(type, named("<init>")).forEach(code -> makeData(code.method()));
              declared(type, named("instances")).forEach(this::reach);
            });
    while (!open.isEmpty()) {
      Code code = open.remove();
      for (AbstractInsnNode instruction : code.method().instructions) {
        here = Optional.of(new CallSite(code, instruction));
        follow(instruction);
      }
    }
    return this;
  }

  private void follow(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      call(call);
    } else if (instruction instanceof FieldInsnNode field) {
      classes.declaring(field).ifPresent(type -> initialise(type.name));
    } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      Policy.referenced(dynamic)
          .ifPresent(
              call -> {
                instantiate(Type.getReturnType(dynamic.desc).getInternalName());
                call(call);
              });
    } else if (literal(instruction).isPresent()) {
      String name = literal(instruction).get();
      classes.find(name).filter(Hierarchy::isEnum).ifPresent(type -> initialise(name));
      if (classes.find(name).filter(ReachableMethods::isRecord).isPresent()
          && namedRecords.add(name)) {
        makeNamedRecords();
      }
      // A builder names its game, the specification and the state, in a row.
      Optional<String> next = literal(instruction.getNext());
      if (next.isPresent() && literal(instruction.getPrevious()).isEmpty() && buildsGames()) {
        construct(name);
        ask(next.get());
        classes.lineage(name).forEach(type -> makeData(type.signature));
      }
    }
  }

  private void makeNamedRecords() {
    if (makesRecords) {
      namedRecords.forEach(this::construct);
    }
  }

  private static boolean isRecord(ClassNode type) {
    return "java/lang/Record".equals(type.superName);
  }

  private boolean buildsGames() {
    return Stream.of(here.orElseThrow().code().method().instructions.toArray())
        .anyMatch(one -> one instanceof MethodInsnNode call && call.owner.equals(Policy.BLUEPRINT));
  }

  static Optional<String> literal(@Nullable AbstractInsnNode instruction) {
    return instruction instanceof LdcInsnNode load
            && load.cst instanceof Type type
            && type.getSort() == Type.OBJECT
        ? Optional.of(type.getInternalName())
        : Optional.empty();
  }

  private void call(MethodInsnNode call) {
    if (call.owner.equals(Type.getInternalName(Domain.class)) && call.name.equals("records")) {
      makesRecords = true;
      makeNamedRecords();
    }
    List<Code> direct = classes.resolve(call.owner, call.name, call.desc);
    if (call.name.equals("<init>")) {
      boolean ofSuper = here.orElseThrow().code().method().name.equals("<init>");
      if (!ofSuper || !here.get().code().owner().superName.equals(call.owner)) {
        instantiate(call.owner);
      }
    } else if (call.getOpcode() == Opcodes.INVOKESTATIC) {
      direct.forEach(code -> initialise(code.owner().name));
    } else if (call.getOpcode() != Opcodes.INVOKESPECIAL
        && direct.stream().noneMatch(code -> code.is(Opcodes.ACC_PRIVATE))) {
      dispatch(new VirtualCall(call.owner, call.name, call.desc));
      return;
    }
    direct.forEach(this::reach);
  }

  private void dispatch(VirtualCall call) {
    if (calls.putIfAbsent(call, here) == null) {
      List.copyOf(live).forEach(receiver -> land(call, here, receiver));
    }
  }

  private void land(VirtualCall call, Optional<CallSite> from, String receiver) {
    if (classes.ancestors(receiver).contains(call.owner())) {
      classes.resolve(receiver, call.name(), call.descriptor()).forEach(code -> reach(code, from));
    }
  }

  private void instantiate(String name) {
    if (classes.find(name).isEmpty() || !instantiated.add(name)) {
      return;
    }
    live.add(name);
    initialise(name);
    calls.forEach((call, from) -> land(call, from, name));
    for (String ancestor : classes.ancestors(name)) {
      for (Method callback : callbacks(ancestor)) {
        classes
            .resolve(name, callback.getName(), Type.getMethodDescriptor(callback))
            .forEach(this::reach);
      }
    }
    ClassNode type = classes.find(name).get();
    if (annotation(type.visibleAnnotations, GameHop.class).isPresent()) {
      declared(type, named("proof")).forEach(this::reach);
      classes.find(Theorems.harnessName(name)).stream()
          .flatMap(harness -> declared(harness, named("proof").or(named("harness"))))
          .forEach(this::reach);
    }
  }

  /** Returns what the JDK or the runtime may call on any instance of one of its types. */
  private static List<Method> callbacks(String name) {
    return Hierarchy.isUsers(name)
        ? List.of()
        : CALLBACKS.computeIfAbsent(name, ReachableMethods::methodsOf);
  }

  private static List<Method> methodsOf(String name) {
    try {
      // Most classes are never printed. Where one is, the guards watch its toString.
      return Stream.of(
              Class.forName(name.replace('/', '.'), false, Theorems.class.getClassLoader())
                  .getMethods())
          .filter(method -> !method.getName().equals("toString"))
          .sorted(java.util.Comparator.comparing(Method::toString))
          .toList();
    } catch (ClassNotFoundException e) {
      return List.of();
    }
  }

  private void construct(String name) {
    instantiate(name);
    classes.find(name).ifPresent(type -> declared(type, named("<init>")).forEach(this::reach));
  }

  /** The checker asks every query of a specification, and makes the arguments. */
  private void ask(String specification) {
    instantiate(specification);
    for (ClassNode type : classes.lineage(specification)) {
      for (Code query : declared(type, ReachableMethods::isAbstract).toList()) {
        dispatch(new VirtualCall(specification, query.method().name, query.method().desc));
        makeData(query.method());
      }
    }
  }

  private void makeData(MethodNode method) {
    makeData(method.signature == null ? method.desc : method.signature);
  }

  /** The checker makes records, enum constants and schemes of the types in a signature. */
  private void makeData(@Nullable String signature) {
    List<String> names = new ArrayList<>();
    if (signature != null) {
      new SignatureReader(signature)
          .accept(
              new SignatureVisitor(Opcodes.ASM9) {
                @Override
                public void visitClassType(String name) {
                  names.add(name);
                }
              });
    }
    names.stream().filter(data::add).flatMap(n -> classes.find(n).stream()).forEach(this::make);
  }

  private void make(ClassNode type) {
    if (Hierarchy.isEnum(type)) {
      initialise(type.name);
    } else if (isRecord(type)) {
      construct(type.name);
      declared(type, named("<init>")).forEach(code -> makeData(code.method()));
    } else if (Hierarchy.isInterface(type)) {
      instantiate(type.name);
      List<ClassNode> lineage = classes.lineage(type.name);
      for (Code code :
          lineage.stream().flatMap(one -> declared(one, ReachableMethods::isAbstract)).toList()) {
        makeData(code.method());
        Stream.of(In.class, OneToOne.class)
            .flatMap(kind -> annotation(code.method().visibleAnnotations, kind).stream())
            .filter(promise -> promise.values != null)
            .map(promise -> named((String) promise.values.get(1)))
            .flatMap(domain -> lineage.stream().flatMap(one -> declared(one, domain)))
            .forEach(this::reach);
      }
    }
  }

  private void initialise(String name) {
    if (withInitialisers) {
      classes.lineage(name).forEach(type -> declared(type, named("<clinit>")).forEach(this::reach));
    }
  }

  private void reach(Code code) {
    reach(code, here);
  }

  private void reach(Code code, Optional<CallSite> from) {
    if (reached.putIfAbsent(code, from) == null) {
      open.add(code);
    }
  }

  private static Stream<Code> declared(ClassNode type, Predicate<MethodNode> wanted) {
    return type.methods.stream().filter(wanted).map(method -> new Code(type, method));
  }

  private static Predicate<MethodNode> named(String name) {
    return method -> method.name.equals(name);
  }

  private static boolean isAbstract(MethodNode method) {
    return (method.access & Opcodes.ACC_ABSTRACT) != 0;
  }

  static Optional<AnnotationNode> annotation(@Nullable List<AnnotationNode> all, Class<?> type) {
    return Stream.ofNullable(all)
        .flatMap(List::stream)
        .filter(one -> one.desc.equals(Type.getDescriptor(type)))
        .findFirst();
  }
}
