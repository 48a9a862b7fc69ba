package dev.hopcheck.processor.vet;

import dev.hopcheck.internal.run.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Users' classes as their class files describe them, by internal name. */
public final class Hierarchy {
  static final String OBJECT = "java/lang/Object";

  private final Function<String, Optional<byte[]>> files;
  private final Map<String, Optional<ClassNode>> classes = new HashMap<>();
  private final Map<String, Set<String>> ancestors = new HashMap<>();
  private final Map<String, List<ClassNode>> lineages = new HashMap<>();

  /** The function finds a class file by its binary name. */
  public Hierarchy(Function<String, Optional<byte[]>> files) {
    this.files = files;
  }

  static boolean isUsers(String name) {
    String binary = name.replace('/', '.');
    return !name.startsWith("[") && !Site.isJdk(binary) && !Site.isRuntime(binary);
  }

  static String simpleName(String name) {
    int cut = Math.max(name.lastIndexOf('/'), name.lastIndexOf('.'));
    return name.substring(cut + 1).replace('$', '.');
  }

  static boolean isEnum(ClassNode type) {
    return (type.access & Opcodes.ACC_ENUM) != 0;
  }

  static boolean isInterface(ClassNode type) {
    return (type.access & Opcodes.ACC_INTERFACE) != 0;
  }

  /** Returns a user's class, and nothing for one of the JDK or the runtime, or a missing one. */
  Optional<ClassNode> find(String name) {
    return classes.computeIfAbsent(
        name,
        unused ->
            isUsers(name)
                ? files.apply(name.replace('/', '.')).map(Hierarchy::parse)
                : Optional.empty());
  }

  private static ClassNode parse(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, ClassReader.SKIP_FRAMES);
    return type;
  }

  /** Returns the class, its superclasses, then its interfaces, each as far as the first foreign. */
  public Set<String> ancestors(String name) {
    Set<String> known = ancestors.get(name);
    if (known != null) {
      return known;
    }
    Set<String> all = new LinkedHashSet<>();
    List<ClassNode> chain = new ArrayList<>();
    for (String at = name; all.add(at) && find(at).isPresent(); ) {
      chain.add(find(at).get());
      at = find(at).get().superName;
    }
    ancestors.put(name, all);
    chain.forEach(type -> type.interfaces.forEach(parent -> all.addAll(ancestors(parent))));
    return all;
  }

  /** Returns the nearest superclass that is not a user's. */
  public String foreignRoot(String name) {
    return ancestors(name).stream().filter(one -> !isUsers(one)).findFirst().orElse(OBJECT);
  }

  /** Returns the users' classes among the {@link #ancestors}. */
  List<ClassNode> lineage(String name) {
    List<ClassNode> known = lineages.get(name);
    if (known == null) {
      known = ancestors(name).stream().flatMap(one -> find(one).stream()).toList();
      lineages.put(name, known);
    }
    return known;
  }

  /** Returns what a call may mean on this class: a method of its own, or those of interfaces. */
  public List<Code> resolve(String owner, String name, String descriptor) {
    List<Code> found = new ArrayList<>();
    for (ClassNode type : lineage(owner)) {
      for (MethodNode method : type.methods) {
        if (method.name.equals(name) && method.desc.equals(descriptor)) {
          found.add(new Code(type, method));
        }
      }
      if (!found.isEmpty() && (!isInterface(type) || type.name.equals(owner))) {
        break;
      }
    }
    return found;
  }

  /** Returns the user's class that declares a field. */
  public Optional<ClassNode> declaring(FieldInsnNode field) {
    return lineage(field.owner).stream()
        .filter(type -> type.fields.stream().anyMatch(one -> one.name.equals(field.name)))
        .findFirst();
  }

  /** Names a field for a reader, such as {@code Left.calls}. */
  public String describe(FieldInsnNode field) {
    return simpleName(declaring(field).map(type -> type.name).orElse(field.owner))
        + ("." + field.name);
  }
}
