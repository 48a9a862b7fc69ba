package dev.hopcheck.processor.vet;

import java.util.List;

/** Words a refusal. What is refused is decided elsewhere: this only picks the best advice. */
final class RefusalAdvice {
  private record Reason(String members, String advice) {}

  private static final List<Reason> REASONS =
      List.of(
          new Reason(
              ".*(Random|random|shuffle|ProbablePrime|probablePrime|KeyGenerator|PairGenerator).*",
              "is randomness that the checker does not control; draw from Sample"),
          new Reason(
              "java.time.*|.*(Date|Calendar|nanoTime|currentTimeMillis).*",
              "reads a clock, which is no part of a game; count in a field instead"),
          new Reason(
              ".*(identityHashCode|IdentityHashMap|toIdentityString|intern\\().*",
              "depends on the identity of objects, which changes from run to run; use their"
                  + " contents"),
          new Reason(
              ".*(Thread|[pP]arallel|\\.wait\\(|\\.notify|Timer).*|java.util.concurrent.*",
              "is for threads, and a game runs on one; write the steps in sequence"),
          new Reason(
              "java.lang.(System.exit|Runtime.halt|Runtime.exit).*",
              "would end the compiler; return an answer instead"),
          new Reason(
              "java.(io|nio.file|nio.channels|net|util.logging|util.Scanner|lang.Process).*"
                  + "|java.lang.System.(in|out|err|console).*|.*printStackTrace.*",
              "is input or output, which is no part of a game; remove it"),
          new Reason(
              "java.lang.(reflect|invoke|Class|StackWalker).*|.*(Unsafe|getStackTrace).*",
              "is reflection, which sees more than queries show; call the code directly"),
          new Reason(
              "java.lang.(System|Runtime).*|.*\\.(getInteger|getBoolean|getLong|getDefault)\\(.*",
              "depends on the machine that runs it; make the value a parameter or a constant"),
          new Reason(
              "java.lang.String.(<init>\\(byte|getBytes).*",
              "may depend on the default charset; pass one of StandardCharsets"),
          new Reason("dev.hopcheck.*", "is for Hopcheck's own use; a proof may not call it"));

  private RefusalAdvice() {}

  static String against(String owner, String name, String descriptor) {
    String parameters = descriptor.startsWith("(") ? AllowList.parameters(descriptor) : "";
    String member = owner.replace('/', '.') + "." + name + parameters;
    String simple = Hierarchy.simpleName(owner);
    String shown =
        name.equals("<init>")
            ? "new " + simple + (AllowList.knows(owner) ? parameters : "")
            : simple + "." + name;
    return shown
        + " "
        + REASONS.stream()
            .filter(reason -> member.matches(reason.members()))
            .map(Reason::advice)
            .findFirst()
            .orElse(
                "is not among the parts of the JDK that are known to act alike in every run; write"
                    + " it with plain values and the usual collections");
  }

  static String adapter(Code code) {
    return Hierarchy.simpleName(code.owner().name)
        + " is what a theorem assumes, and no proof may read it; give the theorem a parameter of"
        + " its interface, and keep this class for the code that you run";
  }

  static String nativeCode(Code code) {
    return (Hierarchy.simpleName(code.owner().name) + "." + code.method().name)
        + " is native code, which the checker cannot follow; write it in Java";
  }

  static String missing(String name) {
    return "the class "
        + name.replace('/', '.')
        + " is not on the class path, so it cannot be vetted; add it, or compile it again";
  }
}
