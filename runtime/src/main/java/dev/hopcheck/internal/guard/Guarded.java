package dev.hopcheck.internal.guard;

/** A class loader whose classes call the {@link Guards}. */
public interface Guarded {
  /** Returns what the static fields of its classes hold. */
  Statics statics();
}
