package dev.hopcheck.internal.guard;

import dev.hopcheck.internal.game.ConcreteRuleText;
import dev.hopcheck.internal.game.OracleBoundary;
import dev.hopcheck.internal.run.CoinSource;
import dev.hopcheck.internal.run.Coins;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.value.Constants;
import dev.hopcheck.internal.value.ViewSources;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks that only a running program can make. A parameter named {@code caller} is the class whose
 * code is running.
 */
public final class Guards {
  private Guards() {}

  /** Called on every backward jump, and as every method begins. */
  public static void loop() {
    Run run = Run.current();
    if (run != null) {
      run.loop();
    }
  }

  /** Called in place of {@link #loop} where the jump back is sure to be taken. */
  public static void turn() {
    loop();
    Coins.performed(CoinSource.TURN);
  }

  /** Called in place of what the vetting would have refused, had it known that it is reached. */
  @SuppressWarnings("DoNotCallSuggester") // Throwing is its job.
  public static void forbid(String message) {
    throw Run.refuse(Tag.FORBIDDEN, message);
  }

  /** Called as a handler begins. When the stack or the heap runs out is no part of a game. */
  public static void caught(Throwable thrown, Class<?> caller) {
    if (thrown instanceof VirtualMachineError || thrown instanceof LinkageError) {
      throw Run.escalate(thrown);
    }
    // The JDK may have thrown halfway through a write.
    written(null, caller);
    loop();
  }

  /** Called on a new lambda that could be part of a claim. It checks nothing: reports use it. */
  public static void named(Object lambda, String name) {
    ConcreteRuleText.name(lambda, name);
  }

  /** Called before {@code ==} on references. */
  public static void compare(@Nullable Object a, @Nullable Object b) {
    if (a != null && b != null) {
      refuseOnInner(a, "compares");
      refuseOnInner(b, "compares");
      Equalities.requireTracked(a, b);
    }
  }

  /** Called before {@code this == other} in a record's {@code equals}; returns the right side. */
  public static @Nullable Object shortcut(Object self, @Nullable Object other) {
    return other == null ? null : Equalities.shortcut(self, other);
  }

  /** Called on what the JDK is to compare. */
  public static void equated(@Nullable Object value) {
    refuseOnInner(value, "compares");
  }

  /** Called before a test of an object's class. */
  public static void classified(@Nullable Object value) {
    refuseOnInner(value, "tests the class of");
  }

  /** Called before a cast. Generic code casts an inner oracle to its own specification. */
  public static void cast(@Nullable Object value, String target) {
    if (value instanceof Proxy && !isA(value.getClass(), target)) {
      refuseOnInner(value, "casts");
    }
  }

  private static boolean isA(Class<?> type, String name) {
    for (Class<?> parent : type.getInterfaces()) {
      if (isA(parent, name)) {
        return true;
      }
    }
    return type.getName().equals(name);
  }

  private static void refuseOnInner(@Nullable Object value, String deed) {
    if (value instanceof Proxy && Proxy.getInvocationHandler(value) instanceof OracleBoundary) {
      throw Run.refuse(
          Tag.CHEATING_REDUCTION,
          "a reduction " + deed + " its inner oracle; it may only ask it queries");
    }
  }

  /** Called on a value whose hash code a game is about to see. */
  public static void hashed(@Nullable Object value) {
    Class<?> identity = StableHashes.identityIn(value);
    if (identity != null) {
      forbid(
          "this hashCode uses the identity hash of "
              + StableHashes.name(identity)
              + ", which changes from run to run; compute a number from the contents");
    }
  }

  /** Called in place of {@link #hashed} inside a {@code hashCode}, which may serve look-ups. */
  public static void mixed(@Nullable Object value) {
    StableHashes.mixedIn(value);
  }

  /** Called as an object with an {@code equals} of its own, and no such hash code, is hashed. */
  public static void unhashable(Object value) {
    if (Run.current() != null) {
      forbid(
          StableHashes.name(value.getClass())
              + " overrides equals, so a look-up by its identity hash is left to chance; override"
              + " hashCode too");
    }
  }

  /** Called on a value that is about to be made into text. */
  public static void printed(@Nullable Object value) {
    StableTexts.requirePrintable(value);
  }

  /** Called before {@code super.toString()} reaches {@link Object}. */
  public static void printedByDefault(Object value) {
    StableTexts.requireDefaultText(value);
  }

  /** Like {@link #hashed}, for an array's elements. */
  public static void hashedEach(@Nullable Object array, boolean deep) {
    each(array, deep, Guards::hashed);
  }

  /** Like {@link #mixed}, for an array's elements. */
  public static void mixedEach(@Nullable Object array, boolean deep) {
    each(array, deep, Guards::mixed);
  }

  /** Like {@link #printed}, for an array's elements. */
  public static void printedEach(@Nullable Object array, boolean deep) {
    each(array, deep, Guards::printed);
  }

  private static void each(@Nullable Object array, boolean deep, Consumer<@Nullable Object> guard) {
    if (array instanceof Object[] elements) {
      for (Object element : elements) {
        if (deep && element != null && element.getClass().isArray()) {
          each(element, true, guard);
        } else {
          guard.accept(element);
        }
      }
    }
  }

  /** Called on a string that is about to change case by the default locale. */
  public static void cased(@Nullable Object text, boolean upper) {
    if (text instanceof String string) {
      StableTexts.requireNeutralCase(string, upper);
    }
  }

  /** Called on a format string. */
  public static void formatted(@Nullable Object format) {
    if (format instanceof String string) {
      StableTexts.requireNeutralFormat(string);
    }
  }

  /** Called on a collection whose order is about to show. */
  public static void iterated(@Nullable Object collection) {
    if (collection != null) {
      StableOrders.require(collection);
    }
  }

  /** Called on a new stream of a collection; returns the stream to use in its place. */
  public static @Nullable Stream<?> streamed(@Nullable Stream<?> stream, Object source) {
    return stream == null ? null : StableOrders.streamed(source, stream);
  }

  /** Called before the first element that equals another is taken from a collection. */
  public static void picked(@Nullable Object collection, @Nullable Object element) {
    if (collection instanceof Collection<?> elements) {
      StableOrders.picked(elements, element);
    }
  }

  /** Called before the elements of one collection are looked up in another. */
  public static void searched(@Nullable Object one, @Nullable Object other) {
    if (one != null && other != null) {
      StableOrders.searched(one, other);
      StableOrders.searched(other, one);
    }
  }

  /** Called after a view of a collection is made. */
  public static void viewed(Object view, Object source) {
    StableOrders.viewed(source, view);
    ViewSources.note(view, source);
  }

  /** Called after one collection is poured into another. */
  public static void copied(Object target, Object source) {
    StableOrders.copied(source, target);
  }

  /** Called before a static field is assigned. */
  public static void assigning(String owner, String field, Class<?> caller) {
    Statics.of(caller).beforeAssignment(owner, field);
  }

  /** Called before an object or an array is written to. */
  public static void writing(@Nullable Object target, Class<?> caller) {
    if (target != null) {
      Statics.of(caller).beforeWrite(target);
    }
  }

  /** Called after the JDK has written to an object; to an unknown one if it is null. */
  public static void written(@Nullable Object target, Class<?> caller) {
    Statics.of(caller).afterWrite(target);
  }

  /** Called before the capacity of a {@code BitSet} is read. */
  public static void measured(@Nullable Object bits, Class<?> caller) {
    if (bits != null) {
      Statics.of(caller).beforeMeasuring(bits);
    }
  }

  /** Called on a function, or another object, that the JDK may keep out of sight. */
  public static void captured(@Nullable Object kept, Class<?> caller) {
    if (kept != null) {
      Statics.of(caller).capture(kept);
    }
  }

  /** Called as a static initialiser begins. */
  public static void beginInitialiser(Class<?> caller) {
    Statics.of(caller).begin(caller);
    Run run = Run.current();
    if (run != null) {
      run.suspendCoins("a static initialiser");
    }
  }

  /** Called as a static initialiser returns. */
  public static void endInitialiser(Class<?> caller) {
    Statics.of(caller).end();
    Constants.of(caller.getClassLoader()).add(caller);
    Run run = Run.current();
    if (run != null) {
      run.resumeCoins();
    }
  }
}
