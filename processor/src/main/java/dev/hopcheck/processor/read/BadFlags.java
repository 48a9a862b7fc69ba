package dev.hopcheck.processor.read;

import dev.hopcheck.annotations.Bad;
import dev.hopcheck.internal.run.Tag;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/** Checks where {@link Bad} is written. */
final class BadFlags {
  private BadFlags() {}

  static void check(Element member) throws AnnotationMisuse {
    if (member.getAnnotation(Bad.class) != null
        && (member.asType().getKind() != TypeKind.BOOLEAN
            || TypeMirrors.has(member, Modifier.STATIC))) {
      throw new AnnotationMisuse(
          member, Tag.BAD_GAME, "@Bad marks a boolean field that is not static");
    }
  }
}
