package dev.hopcheck.internal.proof;

import static java.util.stream.Collectors.joining;

import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.internal.run.Calls;
import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.proof.Proof;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gets the proof out of an instance of a {@code @GameHop} class. */
public final class Theorems {
  /** A theorem may rest on itself at smaller sizes, but not this often. */
  private static final int DEEPEST = 40;

  private static final ThreadLocal<List<Object>> OPEN = ThreadLocal.withInitial(ArrayList::new);

  private Theorems() {}

  /** Returns the binary name of a theorem's generated harness. */
  public static String harnessName(String theorem) {
    return theorem.replace('$', '_') + "Harness";
  }

  /** Returns the method that builds the proof: the theorem's own, or its harness's for one hop. */
  public static Method proofMethod(Class<?> type) {
    GameHop annotation = type.getAnnotation(GameHop.class);
    if (annotation == null) {
      throw Run.refuse(Tag.BAD_PROOF, "a lemma is an instance of a @GameHop class, not a " + type);
    }
    try {
      Class<?> owner =
          annotation.from() == void.class
              ? type
              : Class.forName(harnessName(type.getName()), true, type.getClassLoader());
      return Calls.open(owner.getDeclaredMethod("proof"));
    } catch (ClassNotFoundException | NoSuchMethodException e) {
      throw Run.refuse(Tag.BAD_PROOF, "compile " + type.getName() + " with the Hopcheck processor");
    }
  }

  /** Builds the theorem's proof for its arguments. */
  public static Proof<?> proofOf(Object theorem) {
    Method method = proofMethod(theorem.getClass());
    List<Object> open = OPEN.get();
    if (open.size() == DEEPEST) {
      throw circular(open);
    }
    open.add(theorem);
    try {
      if (Calls.invoke(method, theorem) instanceof Proof<?> proof) {
        return proof;
      }
      throw Run.refuse(Tag.BAD_PROOF, "proof() must return a Proof, made by qed()");
    } finally {
      open.remove(open.size() - 1);
    }
  }

  /** Returns the theorem whose proof is being built on this thread, and not a lemma of it. */
  static Optional<Object> outermost() {
    return OPEN.get().stream().findFirst();
  }

  private static Refusal circular(List<Object> open) {
    String names =
        open.stream()
            .map(theorem -> theorem.getClass().getSimpleName())
            .distinct()
            .collect(joining(" and "));
    Site outermost =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .filter(
                            frame -> frame.getClassName().equals(open.get(0).getClass().getName()))
                        .map(frame -> new Site(frame.getClassName(), frame.getLineNumber()))
                        .reduce((inner, outer) -> outer))
            .orElseGet(Site::ofCaller);
    return Run.replace(
        new Refusal(
            Tag.CIRCULAR,
            "lemmas rest on each other without end: " + names + "; prove one without the rest",
            outermost));
  }
}
