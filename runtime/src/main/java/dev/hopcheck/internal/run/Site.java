package dev.hopcheck.internal.run;

import java.lang.reflect.Proxy;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A line of a user's source.
 *
 * @param className the binary name of the class that holds it
 * @param line its number, or a negative number where the class file has none
 */
public record Site(String className, int line) {
  private static final List<String> OURS =
      List.of(
          "dev.hopcheck.annotations.",
          "dev.hopcheck.runtime.",
          "dev.hopcheck.proof.",
          "dev.hopcheck.check.",
          "dev.hopcheck.internal.");

  /** The packages of the JDK's modules. */
  private static final Set<String> JDK = jdkPackages();

  /** Where the JDK puts the proxies of public interfaces. */
  private static final List<String> PROXIES = List.of("jdk.proxy", "com.sun.proxy.");

  /** Returns the line of the user's code that called into the runtime. */
  public static Site ofCaller() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .filter(frame -> isUsers(frame.getClassName()) && frame.getLineNumber() >= 0)
                    .findFirst())
        .map(frame -> new Site(frame.getClassName(), frame.getLineNumber()))
        .orElse(new Site("", -1));
  }

  public static Site of(StackTraceElement frame) {
    return new Site(frame.getClassName(), frame.getLineNumber());
  }

  /** Returns whether the class belongs to the annotations or to the runtime. */
  public static boolean isRuntime(String className) {
    return startsWithAny(className, OURS);
  }

  /**
   * Returns whether the class is in a package of the JDK. The loader of proofs defines no class
   * there, nor in the runtime's packages, so no user's class can pass for one of theirs.
   */
  public static boolean isJdk(String className) {
    return JDK.contains(className.substring(0, Math.max(0, className.lastIndexOf('.'))))
        || startsWithAny(className, PROXIES);
  }

  private static Set<String> jdkPackages() {
    Set<String> packages = new HashSet<>();
    for (Module module : ModuleLayer.boot().modules()) {
      if (module.getName().startsWith("java.") || module.getName().startsWith("jdk.")) {
        packages.addAll(module.getPackages());
      }
    }
    return packages;
  }

  private static boolean startsWithAny(String name, List<String> prefixes) {
    for (String prefix : prefixes) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a class that has a class file is a user's. */
  public static boolean isUsers(String className) {
    return !isRuntime(className) && !isJdk(className);
  }

  /** Returns whether a loaded class is a user's. A proxy is not, whatever package it is in. */
  public static boolean isUsers(Class<?> type) {
    return isUsers(type.getName()) && !Proxy.isProxyClass(type);
  }

  /** Returns whether a frame runs a user's code. A proxy's code has no source file. */
  public static boolean isUsers(StackTraceElement frame) {
    return isUsers(frame.getClassName())
        && !(frame.getFileName() == null && frame.getClassName().contains("$Proxy"));
  }

  static String show(StackTraceElement frame) {
    String place =
        frame.getFileName() == null
            ? ""
            : "(" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
    return frame.getClassName() + "." + frame.getMethodName() + place;
  }
}
