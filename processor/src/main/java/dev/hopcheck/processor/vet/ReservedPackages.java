package dev.hopcheck.processor.vet;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.check.Harness;
import dev.hopcheck.internal.run.Site;
import java.security.CodeSource;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The packages of the JDK and of the runtime. Their classes are known by name, and are neither
 * vetted nor guarded, so no other class may be in one of them.
 */
public final class ReservedPackages {
  private static final Map<String, Optional<Class<?>>> OWN = new ConcurrentHashMap<>();

  private ReservedPackages() {}

  /** Returns the class of a binary name, if it truly is the JDK's or the runtime's. */
  public static Optional<Class<?>> find(String name) {
    return Site.isUsers(name)
        ? Optional.empty()
        : OWN.computeIfAbsent(name, ReservedPackages::load);
  }

  /** Returns why no proof may use the class of an internal name, if its package is the reason. */
  static Optional<String> objection(String internalName) {
    String name = internalName.replace('/', '.');
    // The JVM itself keeps every other class out of "java.".
    return name.startsWith("[")
            || name.startsWith("java.")
            || Site.isUsers(name)
            || find(name).isPresent()
        ? Optional.empty()
        : Optional.of(advice(name));
  }

  /** Words the refusal of a class in one of these packages that does not belong there. */
  public static String advice(String name) {
    return ("the class "
            + name
            + " is in a package of "
            + (Site.isRuntime(name) ? "Hopcheck" : "the JDK"))
        + " without being part of it; move it to a package of your own";
  }

  private static Optional<Class<?>> load(String name) {
    try {
      if (!Site.isRuntime(name)) {
        return Optional.of(Class.forName(name, false, ClassLoader.getPlatformClassLoader()));
      }
      // Where javac finds the processor on the class path, this loader sees users' classes too.
      Class<?> type = Class.forName(name, false, Harness.class.getClassLoader());
      String origin = origin(type);
      return origin.equals(origin(Harness.class)) || origin.equals(origin(GameHop.class))
          ? Optional.of(type)
          : Optional.empty();
    } catch (ClassNotFoundException | LinkageError absent) {
      return Optional.empty();
    }
  }

  private static String origin(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null ? "" : String.valueOf(source.getLocation());
  }
}
