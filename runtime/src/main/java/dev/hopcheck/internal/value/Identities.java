package dev.hopcheck.internal.value;

import dev.hopcheck.runtime.Domain;
import java.util.Optional;

/** Which objects a state's key knows by content alone. */
public final class Identities {
  private Identities() {}

  /** Returns whether a key forgets this object's identity, and the language does not fix it. */
  public static boolean isUntracked(Object object) {
    if (object instanceof Enum<?>
        || object instanceof Class<?>
        || object instanceof Boolean
        || object instanceof Byte) {
      return false;
    }
    if (object instanceof Integer || object instanceof Short || object instanceof Long) {
      long value = ((Number) object).longValue();
      return value != (byte) value;
    }
    if (object instanceof Character letter) {
      return letter > Byte.MAX_VALUE;
    }
    // Whether two evaluations of a lambda give one object is up to the JVM as well.
    return Leaves.has(object)
        || object.getClass().isRecord()
        || object.getClass().isHidden()
        || object instanceof Domain<?>
        || object instanceof Optional<?>
        || JdkStructure.isImmutable(object);
  }

  /** Returns whether some state with the same key could have these two as one object. */
  public static boolean mayCoincide(Object a, Object b) {
    return a == b || Content.ofAnything(a).equals(Content.ofAnything(b));
  }
}
