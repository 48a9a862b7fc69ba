package dev.hopcheck.processor.load;

import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds code that may give a hash table a load factor or a first size of its own. Only the serial
 * form of a table shows those, and that is slow to read, so it is read only where they can vary.
 */
final class HashTableSettings {
  private static final Set<String> TABLES = Set.of("java/util/HashMap", "java/util/HashSet");

  /** A table that is filled from a collection sizes itself by what that says of its own size. */
  private static final Pattern COLLECTION =
      Pattern.compile("java/util/(?!function/|Comparator$|Iterator$).*");

  private HashTableSettings() {}

  static boolean isIn(ClassNode type) {
    for (MethodNode method : type.methods) {
      if (isIn(method)) {
        return true;
      }
    }
    return isCollection(type);
  }

  private static boolean isCollection(ClassNode type) {
    for (String parent : type.interfaces) {
      if (COLLECTION.matcher(parent).matches()) {
        return true;
      }
    }
    return COLLECTION.matcher(type.superName).matches();
  }

  private static boolean isIn(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof MethodInsnNode call && tunes(call.owner, call.name, call.desc)) {
        return true;
      }
      if (instruction instanceof InvokeDynamicInsnNode dynamic) {
        for (Object argument : dynamic.bsmArgs) {
          if (argument instanceof Handle to && tunes(to.getOwner(), to.getName(), to.getDesc())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** A subclass inherits {@code newHashMap} and {@code newHashSet}, so any owner counts. */
  private static boolean tunes(String owner, String name, String descriptor) {
    return descriptor.startsWith("(I")
        && (name.startsWith("newHash") || (name.equals("<init>") && TABLES.contains(owner)));
  }
}
