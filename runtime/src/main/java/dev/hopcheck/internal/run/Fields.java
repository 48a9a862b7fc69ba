package dev.hopcheck.internal.run;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The instance fields of users' classes. */
public final class Fields {
  private Fields() {}

  private static final ClassValue<List<Field>> ALL =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          if (type == Object.class || type == Record.class || type == Enum.class) {
            return List.of();
          }
          if (Site.isJdk(type.getName()) && !type.isHidden()) {
            throw Run.refuse(
                Tag.BAD_STATE,
                "the checker cannot see inside a "
                    + type.getName()
                    + "; use your own classes, records, arrays and the usual collections");
          }
          List<Field> fields = new ArrayList<>(get(type.getSuperclass()));
          for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
              fields.add(Calls.open(field));
            }
          }
          return List.copyOf(fields);
        }
      };

  /** Returns them all, private and inherited ones too, those of the superclass first. */
  public static List<Field> of(Class<?> type) {
    return ALL.get(type);
  }

  /** Returns their values in an object. */
  public static List<@Nullable Object> values(Object owner) {
    List<@Nullable Object> values = new ArrayList<>();
    for (Field field : of(owner.getClass())) {
      values.add(Calls.read(field, owner));
    }
    return values;
  }
}
