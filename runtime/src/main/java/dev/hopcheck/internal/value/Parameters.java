package dev.hopcheck.internal.value;

import static java.util.stream.Collectors.joining;

import dev.hopcheck.internal.run.Fields;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.runtime.Group;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The arguments that games are built from. Several games get the same one, so it has to be
 * immutable all the way down, or it would be a channel between them.
 */
public final class Parameters {
  private Parameters() {}

  /** Returns a key that is equal for two arguments only if they behave alike. */
  public static Object keyOf(@Nullable Object argument) {
    if (argument == null || Leaves.has(argument)) {
      return Optional.ofNullable(argument);
    }
    Class<?> type = argument.getClass();
    if (!isImmutable(argument)) {
      throw Run.refuse(
          Tag.SHARED_STATE,
          "a game's argument holds a mutable "
              + type.getSimpleName()
              + ", which games could share; pass sizes, records, List.of(...) and schemes whose"
              + " fields are final");
    }
    ObjectStructure structure = ObjectStructure.of(argument);
    List<Object> parts = structure.children().stream().map(Parameters::keyOf).toList();
    // A lambda or an object of a plain class equals only itself, and a game can ask.
    return ObjectStructure.hasIdentity(argument)
        ? new Identity(argument)
        : List.of(structure.label(), parts);
  }

  /**
   * Returns a key that is equal for two functions only if they compute the same. Lambdas of one
   * class do if they have captured the same, and anything mutable is the same only as itself.
   */
  public static Object keyOfCode(@Nullable Object function) {
    if (function == null || Leaves.has(function)) {
      return Optional.ofNullable(function);
    }
    if (!isImmutable(function)
        || (ObjectStructure.hasIdentity(function) && !function.getClass().isHidden())) {
      return new Identity(function);
    }
    ObjectStructure structure = ObjectStructure.of(function);
    return List.of(
        structure.label(), structure.children().stream().map(Parameters::keyOfCode).toList());
  }

  private static boolean isImmutable(Object argument) {
    Class<?> type = argument.getClass();
    if (Proxy.isProxyClass(type)) {
      return !(Proxy.getInvocationHandler(argument) instanceof Wrapper);
    }
    if (Site.isJdk(type.getName())) {
      return argument instanceof Optional<?> || JdkStructure.isImmutable(argument);
    }
    return !type.isArray()
        && Fields.of(type).stream().allMatch(field -> Modifier.isFinal(field.getModifiers()));
  }

  /** Returns the argument as a reader would write it. */
  public static String show(@Nullable Object argument) {
    if (argument == null || Leaves.has(argument)) {
      return argument instanceof Group group
          ? "Group(" + group.order() + ")"
          : Content.ofData(argument).toString();
    }
    Class<?> type = argument.getClass();
    if (!Site.isUsers(type)) {
      return argument.toString();
    }
    return type.isHidden() ? "lambda" : call(type.getSimpleName(), Fields.values(argument));
  }

  /** Returns {@code name(arguments)}, or the bare name if there are none. */
  public static String call(String name, List<? extends @Nullable Object> arguments) {
    return arguments.isEmpty()
        ? name
        : arguments.stream().map(Parameters::show).collect(joining(", ", name + "(", ")"));
  }
}
