package dev.hopcheck.processor.prover.replay;

import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.runtime.Domain;
import java.lang.reflect.Method;
import java.util.Optional;

/** Something that the cost of a reduction counts. */
public record Operation(Kind kind, String name) {
  public static final Operation TURN = new Operation(Kind.TURN, "");
  public static final Operation ANY_QUERY = new Operation(Kind.QUERY, "");

  /** Each says what the name is. */
  public enum Kind {
    /** A method of the inner oracle; empty for all together. */
    QUERY,
    /** A scheme with its method. */
    CALL,
    /** A method of a group's elements. */
    GROUP,
    /** Nothing. */
    TURN,
    /** The shape of a key that is put into a table. */
    ENTRY
  }

  /** A method that only names a domain or a size is no work, and gives nothing. */
  public static Optional<Operation> call(
      TheoremParameter scheme, Method method, boolean deterministic) {
    boolean size =
        deterministic && method.getParameterCount() == 0 && method.getReturnType() == int.class;
    return size || method.getReturnType() == Domain.class
        ? Optional.empty()
        : Optional.of(new Operation(Kind.CALL, scheme.name() + "." + method.getName()));
  }
}
