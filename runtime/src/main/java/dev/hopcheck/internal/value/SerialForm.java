package dev.hopcheck.internal.value;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a JDK object writes when it is serialized. That form is specified, and it shows settings
 * that no method returns.
 *
 * @param settings the object's own primitive fields, as bytes
 * @param self the object, or the stand-in that it writes for itself
 * @param references the objects that it refers to directly
 */
record SerialForm(String settings, Object self, List<Object> references) {
  static SerialForm of(Object object) {
    List<Object> met = new ArrayList<>();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(128);
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected @Nullable Object replaceObject(Object next) {
            met.add(next);
            return met.size() == 1 ? next : null;
          }
        }) {
      out.writeObject(object);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new SerialForm(
        bytes.toString(StandardCharsets.ISO_8859_1), met.get(0), met.subList(1, met.size()));
  }
}
