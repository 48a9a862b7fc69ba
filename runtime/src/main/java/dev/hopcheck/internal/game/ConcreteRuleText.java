package dev.hopcheck.internal.game;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.run.Fields;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.value.Leaves;
import dev.hopcheck.internal.value.Parameters;
import dev.hopcheck.runtime.Domain;
import java.lang.reflect.Array;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the domains and the code of a query rule, alike in every run. */
public final class ConcreteRuleText {
  private static final int DEEPEST = 5;

  /** Each lambda in the source has a class of its own, which does not say where it was written. */
  private static final ClassValue<AtomicReference<String>> NAMES =
      new ClassValue<>() {
        @Override
        protected AtomicReference<String> computeValue(Class<?> type) {
          return new AtomicReference<>("");
        }
      };

  private ConcreteRuleText() {}

  /** Notes what a reader knows a lambda or a method reference by. */
  public static void name(Object lambda, String name) {
    NAMES.get(lambda.getClass()).set(name);
  }

  /** Returns the name of the method that a rule refers to, if it is known to be a reference. */
  static Optional<String> referredTo(QueryRule<?> rule) {
    return Optional.of(nameOf(rule.written().get(0)))
        .filter(name -> name.contains("::"))
        .map(name -> name.substring(name.indexOf("::") + 2));
  }

  static RuleDescription of(QueryRule<?> rule, Optional<String> query) {
    Object ask = rule.written().get(0);
    String name = query.orElseGet(() -> show(ask, 0));
    return RuleDescription.of(
        name,
        isUnnamed(ask) ? "::" + name : show(ask, 0),
        rule.domains().stream().map(domain -> show(domain, 0)).toList(),
        rule.written().size() < 2 ? null : condition(rule.written().get(1), rule.site()));
  }

  private static String condition(Object test, Site site) {
    return isUnnamed(test)
        ? RuleDescription.code(
            "the one given at "
                + RuleDescription.className(site.className())
                + ", line "
                + site.line(),
            fields(test, 0))
        : show(test, 0);
  }

  /** Only the processor's class loader names lambdas, and only users'. */
  private static boolean isUnnamed(Object code) {
    return code.getClass().isHidden() && nameOf(code).isEmpty();
  }

  private static String nameOf(Object code) {
    return requireNonNull(NAMES.get(code.getClass()).get());
  }

  /** A user's {@code toString} is not called, for it may be costly, or differ between runs. */
  private static String show(@Nullable Object value, int depth) {
    if (value == null || Leaves.has(value) || Proxy.isProxyClass(value.getClass())) {
      return Parameters.show(value);
    }
    if (depth > DEEPEST) {
      return "...";
    }
    Class<?> type = value.getClass();
    if (type.isHidden()) {
      return RuleDescription.code(
          isUnnamed(value) ? "a lambda" : nameOf(value), fields(value, depth));
    }
    if (value instanceof Domain<?> domain) {
      return domain(domain, depth);
    }
    if (type.isArray() || Site.isJdk(type.getName())) {
      return container(value, depth);
    }
    List<String> fields = fields(value, depth);
    String name =
        type.isAnonymousClass() ? RuleDescription.className(type.getName()) : type.getSimpleName();
    return fields.isEmpty() ? name : name + "(" + String.join(", ", fields) + ")";
  }

  /** Only a list and a pair of domains hold users' values. */
  private static String domain(Domain<?> domain, int depth) {
    List<@Nullable Object> parts = Fields.values(domain);
    if (parts.get(0) instanceof List<?> listed) {
      return show(listed, depth);
    }
    return parts.size() == 2 && parts.get(0) instanceof Domain<?>
        ? "pairs(" + String.join(", ", each(parts, depth)) + ")"
        : domain.toString();
  }

  private static String container(Object value, int depth) {
    if (value instanceof Optional<?> optional) {
      return "Optional" + each(optional.stream().toList(), depth);
    }
    if (value instanceof Map<?, ?> map) {
      return RuleDescription.list(
          map.entrySet().stream()
              .map(one -> show(one.getKey(), depth + 1) + ": " + show(one.getValue(), depth + 1))
              .sorted()
              .toList());
    }
    if (value instanceof Collection<?> all) {
      List<String> elements = each(all, depth);
      return RuleDescription.list(
          all instanceof Set<?> ? elements.stream().sorted().toList() : elements);
    }
    return value.getClass().isArray()
        ? RuleDescription.list(
            IntStream.range(0, Array.getLength(value))
                .mapToObj(i -> show(Array.get(value, i), depth + 1))
                .toList())
        : value.getClass().getSimpleName();
  }

  /** The fields of the JDK's classes are closed. */
  private static List<String> fields(Object owner, int depth) {
    Class<?> root = owner.getClass();
    while (root != null && !Site.isJdk(root.getName())) {
      root = root.getSuperclass();
    }
    boolean open = root != owner.getClass() && (root == Object.class || root == Record.class);
    return open ? each(Fields.values(owner), depth) : List.of();
  }

  private static List<String> each(Collection<? extends @Nullable Object> values, int depth) {
    return values.stream().map(one -> show(one, depth + 1)).toList();
  }
}
