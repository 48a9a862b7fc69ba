package dev.hopcheck.processor.prover.symbolic.bytecode;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.game.Guessing;
import dev.hopcheck.internal.game.QuerySet;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.processor.load.ClassBytes;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import dev.hopcheck.runtime.Pair;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;

/** Finds classes, fields and methods as the JVM would. Only users' classes have bytecode here. */
public final class Classes {
  private static final Set<String> ROOTS =
      Set.of("java/lang/Object", "java/lang/Record", "java/lang/Enum");

  /** The classes of the runtime that the prover runs as it does a user's. */
  private static final Set<String> INTERPRETED =
      Set.of(
          Values.PAIR,
          Type.getInternalName(Guessing.Perfect.class),
          Type.getInternalName(Guessing.Blind.class));

  /** A field, with the class that declares it. */
  public record Member(String owner, String name, String descriptor) {}

  private final ClassBytes bytes;
  private final ClassLoader loader;
  private final Map<String, ClassNode> nodes = new HashMap<>();
  private final Map<String, List<Member>> fields = new HashMap<>();
  private final Map<List<String>, Optional<MethodCode>> methods = new HashMap<>();

  Classes(ClassBytes bytes, ClassLoader loader) {
    this.bytes = bytes;
    this.loader = loader;
  }

  /** Returns whether the prover runs this class's own code, rather than a model of it. */
  static boolean hasCode(String type) {
    return INTERPRETED.contains(type)
        || (!type.startsWith("[") && Site.isUsers(type.replace('/', '.')));
  }

  /** Returns the class of an internal name, without initialising it. */
  public Class<?> load(String type) {
    try {
      return Class.forName(type.replace('/', '.'), false, loader);
    } catch (ClassNotFoundException | LinkageError e) {
      throw new Stop("the class " + type + " cannot be loaded");
    }
  }

  boolean isSubtype(String type, String other) {
    return type.equals(other) || load(other).isAssignableFrom(load(type));
  }

  public ClassNode node(String type) {
    return nodes.computeIfAbsent(
        type,
        unused -> {
          if (!hasCode(type)) {
            throw new Stop("the prover has no model of " + type.replace('/', '.'));
          }
          ClassNode node = new ClassNode();
          new ClassReader(read(type)).accept(node, ClassReader.SKIP_FRAMES);
          return node;
        });
  }

  private byte[] read(String type) {
    if (!INTERPRETED.contains(type)) {
      return bytes
          .read(type.replace('/', '.'))
          .orElseThrow(() -> new Stop("the class " + type + " is missing"));
    }
    try (InputStream in = requireNonNull(Pair.class.getResourceAsStream("/" + type + ".class"))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the instance fields, in the order of an object's parts. */
  public List<Member> fields(String type) {
    if (ROOTS.contains(type)) {
      return type.equals("java/lang/Enum")
          ? List.of(
              new Member(type, "name", "Ljava/lang/String;"), new Member(type, "ordinal", "I"))
          : List.of();
    }
    List<Member> known = fields.get(type);
    if (known == null) {
      ClassNode node = node(type);
      known = new ArrayList<>(fields(node.superName));
      for (FieldNode field : node.fields) {
        if ((field.access & Opcodes.ACC_STATIC) == 0) {
          known.add(new Member(type, field.name, field.desc));
        }
      }
      fields.put(type, known);
    }
    return known;
  }

  /** A subclass's fields follow its superclass's, so the index is the same for all of them. */
  int fieldIndex(FieldInsnNode access) {
    List<Member> all = fields(access.owner);
    for (int i = all.size() - 1; i >= 0; i--) {
      if (all.get(i).name().equals(access.name) && all.get(i).descriptor().equals(access.desc)) {
        return i;
      }
    }
    throw new Stop("the field " + access.name + " is missing");
  }

  /** Finds a method in a class or its superclasses, or else the one default method that applies. */
  Optional<MethodCode> find(String type, String name, String descriptor) {
    List<String> key = List.of(type, name, descriptor);
    Optional<MethodCode> known = methods.get(key);
    if (known == null) {
      known = search(type, name, descriptor);
      methods.put(key, known);
    }
    return known;
  }

  private Optional<MethodCode> search(String type, String name, String descriptor) {
    List<MethodCode> inherited = new ArrayList<>();
    String at = type;
    for (; hasCode(at); at = node(at).superName) {
      Optional<MethodCode> own = declared(at, name, descriptor);
      if (own.isPresent()) {
        // The JVM finds this method before an interface's, and may then deny access to it.
        if (!at.equals(type)
            && !own.get().has(Opcodes.ACC_PUBLIC)
            && has(load(type).getMethods(), name, descriptor)) {
          throw lookAlike(name);
        }
        return own;
      }
      collectInterfaceMethods(at, name, descriptor, inherited);
    }
    // A method of Object, Enum or Record wins over any interface's.
    if (declares(load(at), name, descriptor)) {
      return Optional.empty();
    }
    List<MethodCode> closest =
        inherited.stream()
            .distinct()
            .filter(
                one ->
                    inherited.stream()
                        .noneMatch(
                            other ->
                                !other.equals(one)
                                    && isSubtype(other.owner().name, one.owner().name)))
            .toList();
    List<MethodCode> concrete =
        closest.stream().filter(one -> !one.has(Opcodes.ACC_ABSTRACT)).toList();
    return concrete.size() == 1 ? Optional.of(concrete.get(0)) : Optional.empty();
  }

  private static boolean declares(@Nullable Class<?> type, String name, String descriptor) {
    return type != null
        && (has(type.getDeclaredMethods(), name, descriptor)
            || declares(type.getSuperclass(), name, descriptor));
  }

  private static boolean has(Method[] methods, String name, String descriptor) {
    return Stream.of(methods)
        .anyMatch(
            one -> one.getName().equals(name) && Type.getMethodDescriptor(one).equals(descriptor));
  }

  private static Stop lookAlike(String name) {
    return new Stop(
        "two methods named " + name + " look alike, and one does not override the other");
  }

  private void collectInterfaceMethods(
      String type, String name, String descriptor, List<MethodCode> found) {
    for (String parent : node(type).interfaces) {
      if (hasCode(parent)) {
        declared(parent, name, descriptor)
            .filter(code -> !code.has(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE))
            .ifPresent(found::add);
        collectInterfaceMethods(parent, name, descriptor, found);
      }
    }
  }

  Optional<MethodCode> declared(String type, String name, String descriptor) {
    ClassNode node = node(type);
    return node.methods.stream()
        .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
        .findFirst()
        .map(method -> new MethodCode(node, method));
  }

  /**
   * Returns the method that a virtual call runs on an object of the given class, if it has code.
   */
  Optional<MethodCode> select(String named, String receiver, String name, String descriptor) {
    Optional<MethodCode> resolved =
        hasCode(named) ? find(named, name, descriptor) : Optional.empty();
    if (resolved.isPresent() && resolved.get().has(Opcodes.ACC_PRIVATE)) {
      return resolved;
    }
    Optional<MethodCode> selected =
        hasCode(receiver) ? find(receiver, name, descriptor) : Optional.empty();
    if (selected.isPresent() && !selected.equals(resolved)) {
      boolean hidden =
          resolved.isPresent()
              && !resolved.get().has(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)
              && !load(resolved.get().owner().name)
                  .getPackageName()
                  .equals(load(selected.get().owner().name).getPackageName());
      if (hidden || selected.get().has(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC)) {
        throw lookAlike(name);
      }
    }
    return selected.filter(code -> !code.has(Opcodes.ACC_ABSTRACT));
  }

  /** Returns the abstract method of an interface that a call means. */
  public Optional<Method> query(String type, String name, String descriptor) {
    return QuerySet.methodsOf(load(type)).stream()
        .filter(method -> method.getName().equals(name))
        .filter(
            method ->
                Arrays.equals(Type.getArgumentTypes(method), Type.getArgumentTypes(descriptor)))
        .findFirst();
  }
}
