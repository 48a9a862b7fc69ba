package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;

/** Static fields. Each class's initialiser runs once, and nothing else may write what it made. */
final class StaticFields {
  private final World world;
  private final Map<String, Value> values = new HashMap<>();
  private final Set<String> done = new HashSet<>();
  private final Deque<String> running = new ArrayDeque<>();

  /** For a class, those that its initialiser needed while their own had not ended. */
  private final Map<String, Set<String>> overtaken = new HashMap<>();

  StaticFields(World world) {
    this.world = world;
  }

  void initialise(String type) {
    noteNeed(type);
    if (!Classes.hasCode(type) || done.contains(type) || running.contains(type)) {
      return;
    }
    running.push(type);
    try {
      ClassNode node = world.classes().node(type);
      if ((node.access & Opcodes.ACC_INTERFACE) == 0) {
        initialise(node.superName);
        node.interfaces.forEach(this::initialiseIfItHasBodies);
      }
      Optional<MethodCode> initialiser = world.classes().declared(type, "<clinit>", "()V");
      if (initialiser.isPresent()
          && SymbolicPath.explore(
                      world,
                      SymbolicPath.Mode.PERMANENT,
                      Name.root(type),
                      List.of(),
                      path -> new Vm(path).run(initialiser.get(), List.of()))
                  .size()
              != 1) {
        throw new Stop("the static initialiser of " + type + " has no single outcome");
      }
      done.add(type);
    } finally {
      running.pop();
    }
  }

  boolean isInitialising() {
    return !running.isEmpty();
  }

  private void noteNeed(String type) {
    List<String> later = new ArrayList<>();
    for (String one : running) {
      if (one.equals(type) || overtaken.getOrDefault(type, Set.of()).contains(one)) {
        later.forEach(user -> overtaken.computeIfAbsent(user, unused -> new HashSet<>()).add(one));
      }
      later.add(one);
    }
  }

  /**
   * The JVM initialises with a class, or with a lambda, those of its interfaces that have a default
   * method.
   */
  void initialiseIfItHasBodies(String type) {
    if (Classes.hasCode(type)) {
      ClassNode node = world.classes().node(type);
      node.interfaces.forEach(this::initialiseIfItHasBodies);
      if (node.methods.stream()
          .anyMatch(one -> (one.access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_STATIC)) == 0)) {
        initialise(type);
      }
    }
  }

  List<Value> values() {
    return List.copyOf(values.values());
  }

  Value read(FieldInsnNode access) {
    if (!Classes.hasCode(access.owner)) {
      return JdkCalls.constant(access);
    }
    String owner =
        declarer(access.owner, access)
            .orElseThrow(() -> new Stop("the field " + access.name + " is missing"));
    initialise(owner);
    FieldNode field = field(owner, access).orElseThrow();
    Value value = values.get(owner + "." + access.name);
    if (value == null || (field.access & Opcodes.ACC_FINAL) == 0) {
      throw new Stop("the static field " + access.name + " is not a final one that has been set");
    }
    // Had another game begun with the other class, the field would not be set yet.
    if (!owner.equals(running.peek())
        && (running.contains(owner)
            || !Collections.disjoint(running, overtaken.getOrDefault(owner, Set.of())))) {
      throw new Stop("two static initialisers need each other");
    }
    return value;
  }

  void write(FieldInsnNode access, Value value) {
    if (!access.owner.equals(running.peek())) {
      throw new Stop("it writes the static field " + access.name);
    }
    values.put(access.owner + "." + access.name, value);
  }

  private Optional<FieldNode> field(String type, FieldInsnNode access) {
    return world.classes().node(type).fields.stream()
        .filter(field -> field.name.equals(access.name))
        .findFirst();
  }

  private Optional<String> declarer(String type, FieldInsnNode access) {
    if (!Classes.hasCode(type)) {
      return Optional.empty();
    }
    ClassNode node = world.classes().node(type);
    return field(type, access).isPresent()
        ? Optional.of(type)
        : Stream.concat(node.interfaces.stream(), Stream.of(node.superName))
            .flatMap(parent -> declarer(parent, access).stream())
            .findFirst();
  }
}
