package dev.hopcheck.processor.report.result;

import dev.hopcheck.annotations.Deterministic;
import dev.hopcheck.annotations.In;
import dev.hopcheck.annotations.OneToOne;
import dev.hopcheck.annotations.Range;
import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.internal.run.Generics;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a theorem takes for granted of one method of a scheme.
 *
 * @param promises each in words that follow the method's name, such as "is deterministic"
 */
public record MethodPromises(String method, List<String> promises) {
  /** Returns null if the parameter is no scheme, or promises nothing. */
  static @Nullable List<MethodPromises> of(TheoremParameter parameter) {
    if (parameter.kind() != TheoremParameter.Kind.SCHEME) {
      return null;
    }
    List<MethodPromises> all =
        Stream.of(Generics.erase(parameter.type()).getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .sorted(Comparator.comparing(Method::getName).thenComparing(Method::toString))
            .map(method -> new MethodPromises(method.getName(), words(method)))
            .filter(one -> !one.promises.isEmpty())
            .distinct()
            .toList();
    return all.isEmpty() ? null : all;
  }

  private static List<String> words(Method method) {
    List<String> words = new ArrayList<>();
    OneToOne oneToOne = method.getAnnotation(OneToOne.class);
    if (oneToOne != null || method.isAnnotationPresent(Deterministic.class)) {
      words.add("is deterministic");
    }
    if (oneToOne != null) {
      words.add("is one to one" + (oneToOne.value().isEmpty() ? "" : " on " + oneToOne.value()));
    }
    In in = method.getAnnotation(In.class);
    if (in != null) {
      words.add("has its results in " + in.value());
    }
    Range range = method.getAnnotation(Range.class);
    if (range != null) {
      words.add("has results from " + range.min() + " to " + range.max());
    }
    return words;
  }
}
