package dev.hopcheck.processor.source;

import dev.hopcheck.annotations.GameHop;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds the classes that are marked as proofs, whether or not they are well formed. */
public final class Proofs {
  private Proofs() {}

  /** Returns those among a class and the classes inside it. */
  public static List<TypeElement> in(@Nullable TypeElement type) {
    List<TypeElement> proofs = new ArrayList<>();
    if (type != null) {
      if (isProof(type)) {
        proofs.add(type);
      }
      for (TypeElement member : ElementFilter.typesIn(type.getEnclosedElements())) {
        proofs.addAll(in(member));
      }
    }
    return proofs;
  }

  public static boolean isProof(TypeElement type) {
    return mark(type).isPresent();
  }

  static Optional<AnnotationMirror> mark(TypeElement type) {
    for (AnnotationMirror mirror : type.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().asElement().toString().equals(GameHop.class.getName())) {
        return Optional.of(mirror);
      }
    }
    return Optional.empty();
  }
}
