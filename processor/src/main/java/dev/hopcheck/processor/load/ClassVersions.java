package dev.hopcheck.processor.load;

import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Tag;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** Refuses a class file that is too new for ASM to read, or for this JVM to run. */
public record ClassVersions(ClassBytes files) implements ClassBytes {
  /** Where a class file has its major version. */
  private static final int MAJOR = 6;

  /** The major version of Java n is this much more than n. */
  private static final int OFFSET = Opcodes.V17 - 17;

  @Override
  public Optional<byte[]> read(String binaryName) {
    Optional<byte[]> bytes = files.read(binaryName);
    bytes.filter(file -> file.length > MAJOR + 1).ifPresent(file -> check(binaryName, file));
    return bytes;
  }

  private static void check(String name, byte[] file) {
    int release = ByteBuffer.wrap(file).getChar(MAJOR) - OFFSET;
    int running = Runtime.version().feature();
    String newer = name + " is compiled for Java " + release;
    if (!isReadable(release)) {
      int known = release;
      while (!isReadable(known)) {
        known--;
      }
      throw new Refusal(
          Tag.NOT_CHECKED,
          (newer + ", and this Hopcheck reads class files up to Java " + known)
              + ("; compile it with --release " + Math.min(known, running))
              + ", or use a later Hopcheck");
    }
    if (release > running) {
      throw new Refusal(
          Tag.NOT_CHECKED,
          (newer + ", and the compiler runs on Java " + running)
              + ("; compile it with --release " + running + ", or use a later JDK"));
    }
  }

  /** ASM does not say which versions it knows, so it is shown the head of an empty class file. */
  private static boolean isReadable(int release) {
    byte[] head = ByteBuffer.allocate(16).putChar(MAJOR, (char) (release + OFFSET)).array();
    try {
      ClassReader unused = new ClassReader(head);
      return release + OFFSET <= Short.MAX_VALUE;
    } catch (IllegalArgumentException unknown) {
      return false;
    }
  }
}
