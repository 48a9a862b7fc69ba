package dev.hopcheck.processor.vet;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.annotations.Reduction;
import dev.hopcheck.internal.proof.Theorems;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;

/**
 * Tells builders and harnesses from users' classes with like names. The processor takes the name
 * that goes with a game or a theorem, and fails the build if a user's class has it.
 */
final class GeneratedClasses {
  private GeneratedClasses() {}

  /** Returns whether the class mentions a game or a theorem, and has the name that goes with it. */
  static boolean has(ClassNode type, Hierarchy classes) {
    return type.methods.stream()
        .flatMap(method -> Stream.of(method.instructions.toArray()))
        .flatMap(
            instruction -> ReachableMethods.literal(instruction).flatMap(classes::find).stream())
        .anyMatch(source -> goesWith(type.name, source));
  }

  private static boolean goesWith(String name, ClassNode source) {
    if (name.equals(Theorems.harnessName(source.name))) {
      return is(source, GameHop.class);
    }
    return name.equals(Objects.requireNonNullElse(source.nestHostClass, source.name) + "Games")
        && (is(source, Oracle.class) || is(source, Reduction.class));
  }

  private static boolean is(ClassNode type, Class<?> annotation) {
    return ReachableMethods.annotation(type.visibleAnnotations, annotation).isPresent();
  }
}
