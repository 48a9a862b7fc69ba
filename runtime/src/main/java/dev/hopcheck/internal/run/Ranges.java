package dev.hopcheck.internal.run;

import dev.hopcheck.annotations.Range;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rule for {@code @Range}. Every reader applies it, since a jar may hold any annotation. */
public final class Ranges {
  private static final Map<String, Integer> LARGEST =
      Map.of(
          "int",
          Integer.MAX_VALUE,
          "java.lang.Integer",
          Integer.MAX_VALUE,
          "long",
          Integer.MAX_VALUE,
          "java.lang.Long",
          Integer.MAX_VALUE,
          "short",
          (int) Short.MAX_VALUE,
          "java.lang.Short",
          (int) Short.MAX_VALUE,
          "byte",
          (int) Byte.MAX_VALUE,
          "java.lang.Byte",
          (int) Byte.MAX_VALUE);

  private Ranges() {}

  /** Refuses a range that is empty, or has a number that the type, or its Optional, cannot hold. */
  public static void requireFit(@Nullable Range range, Type type) {
    if (range != null && Generics.erase(type) == Optional.class) {
      requireFit(range, Generics.argument(type));
    } else if (range != null) {
      requireFit(range, type.getTypeName());
    }
  }

  /** The same for a type that is known by its name. */
  public static void requireFit(Range range, String type) {
    if (range.min() > range.max()) {
      throw new Refusal(Tag.EMPTY, "this range is empty; min must not be above max");
    }
    Integer largest = LARGEST.get(type);
    if (largest == null) {
      throw new Refusal(Tag.NO_DOMAIN, "@Range is for whole numbers, not for " + type);
    }
    if (range.max() > largest || range.min() < -largest - 1) {
      throw new Refusal(Tag.NO_DOMAIN, "this range does not fit in a " + type);
    }
  }
}
