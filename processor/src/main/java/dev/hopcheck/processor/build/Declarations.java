package dev.hopcheck.processor.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodNode;

/** What javac sees of a class file when it looks up a name there: all but the code. */
final class Declarations {
  static final String NO_CLASS = "missing";

  private final ClassFiles files;
  private final Map<String, ClassNode> parsed = new HashMap<>();

  Declarations(ClassFiles files) {
    this.files = files;
  }

  /** Returns a word that changes with the class's supertypes, and with its members of this name. */
  String digest(String name, String member) {
    Optional<byte[]> bytes = files.read(name);
    if (bytes.isEmpty()) {
      return NO_CLASS;
    }
    ClassNode type = parsed.computeIfAbsent(name, unused -> parse(bytes.get()));
    List<String> parts = new ArrayList<>();
    parts.add(flags(type.access) + type.superName + " " + type.interfaces + " " + type.signature);
    for (FieldNode field : type.fields) {
      if (field.name.equals(member)) {
        parts.add(flags(field.access) + field.desc + " " + field.signature + " " + field.value);
      }
    }
    for (MethodNode method : type.methods) {
      if (method.name.equals(member) && (method.access & Opcodes.ACC_SYNTHETIC) == 0) {
        parts.add(flags(method.access) + method.desc + " " + method.signature);
      }
    }
    for (InnerClassNode inner : type.innerClasses) {
      if (member.equals(inner.innerName) && type.name.equals(inner.outerName)) {
        parts.add(flags(inner.access) + inner.name);
      }
    }
    parts.sort(null);
    return checksum(parts.toString());
  }

  /** Spells the modifiers that have a say in what a name means. */
  private static String flags(int access) {
    int visibility = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED | Opcodes.ACC_PRIVATE;
    return (access & (visibility | Opcodes.ACC_STATIC | Opcodes.ACC_VARARGS)) + " ";
  }

  private static ClassNode parse(byte[] bytes) {
    ClassNode type = new ClassNode();
    try {
      new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
    } catch (RuntimeException unreadable) {
      // Any change to a class file that is too new to read counts as a change to every name.
      type = new ClassNode();
      type.signature = Digests.of(bytes);
    }
    return type;
  }

  /** Takes both bytes of each char, since a constant need not be well-formed text. */
  private static String checksum(String text) {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      byte[] bytes = {(byte) (letter >> Byte.SIZE), (byte) letter};
      first.update(bytes);
      second.update(bytes);
    }
    return Long.toHexString(first.getValue() << Integer.SIZE | second.getValue());
  }
}
