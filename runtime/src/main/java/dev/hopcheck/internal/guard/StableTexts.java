package dev.hopcheck.internal.guard;

import dev.hopcheck.internal.run.Fields;
import dev.hopcheck.internal.run.Run;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.internal.value.Leaves;
import dev.hopcheck.runtime.Domain;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which texts are the same in every run. */
final class StableTexts {
  private static final ClassValue<Method> TO_STRING = StableHashes.implementationsOf("toString");
  private static final Pattern CONVERSION = Pattern.compile("%([^a-zA-Z%]*)([a-zA-Z%])");

  /** The languages with rules of their own for upper and lower case. */
  private static final List<Locale> SPECIAL_CASES =
      List.of(Locale.forLanguageTag("tr"), Locale.forLanguageTag("lt"));

  /** The JVM drops the message of these once the code that throws them is hot. */
  private static final Set<Class<?>> FAST_THROWN =
      Set.of(
          NullPointerException.class,
          ArithmeticException.class,
          ArrayIndexOutOfBoundsException.class,
          ArrayStoreException.class,
          ClassCastException.class);

  private StableTexts() {}

  static void requirePrintable(@Nullable Object value) {
    if (value instanceof Class<?> type && (type.isHidden() || Proxy.isProxyClass(type))) {
      throw unstable("the name of a class that the JVM makes up");
    }
    // An inner oracle objects by itself.
    if (value == null || Leaves.has(value) || value instanceof Proxy) {
      return;
    }
    if (FAST_THROWN.contains(value.getClass())) {
      throw unstable("the message of a " + value.getClass().getSimpleName());
    }
    Method method = TO_STRING.get(value.getClass());
    String owner = method.getDeclaringClass().getName();
    if (method.getDeclaringClass() == Object.class) {
      requireDefaultText(value);
    } else if (Site.isJdk(owner)) {
      StableOrders.require(value);
      ContainerContents.of(value).forEach(StableTexts::requirePrintable);
    } else if (StableHashes.isImplicit(method)
        || (Site.isRuntime(owner) && (value instanceof Record || value instanceof Domain<?>))) {
      Fields.values(value).forEach(StableTexts::requirePrintable);
    }
  }

  /** {@link Object#toString} prints the hash code. */
  static void requireDefaultText(Object value) {
    Class<?> identity = StableHashes.identityIn(value);
    if (identity != null) {
      throw unstable("the identity hash in the toString of " + StableHashes.name(identity));
    }
  }

  static void requireNeutralCase(String text, boolean upper) {
    Function<Locale, String> changed = upper ? text::toUpperCase : text::toLowerCase;
    for (Locale locale : SPECIAL_CASES) {
      if (!changed.apply(locale).equals(changed.apply(Locale.ROOT))) {
        throw Run.refuse(
            Tag.FORBIDDEN, "the case of \"" + text + "\" depends on the locale; pass Locale.ROOT");
      }
    }
  }

  static void requireNeutralFormat(String format) {
    for (Matcher found = CONVERSION.matcher(format); found.find(); ) {
      if (found.group(1).contains(",") || !"sdxXobc%".contains(found.group(2))) {
        throw unstable("the format " + found.group());
      }
    }
  }

  private static Error unstable(String what) {
    return Run.refuse(
        Tag.FORBIDDEN,
        "this text has " + what + ", which may change from run to run; build it from the contents");
  }
}
