package dev.hopcheck.processor.read;

import java.util.Collection;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Finds Lombok's annotations, for which it adds members to a class in place. */
public final class LombokUse {
  private LombokUse() {}

  /** Returns whether any of these classes, or any member of theirs, has one. */
  public static boolean isIn(Collection<? extends Element> roots) {
    return roots.stream().anyMatch(root -> root instanceof TypeElement && isOn(root));
  }

  private static boolean isOn(Element element) {
    return element.getAnnotationMirrors().stream()
            .anyMatch(mirror -> mirror.getAnnotationType().toString().startsWith("lombok."))
        || element.getEnclosedElements().stream().anyMatch(LombokUse::isOn);
  }
}
