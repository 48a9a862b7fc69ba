package dev.hopcheck.processor.read;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.run.Tag;
import javax.lang.model.element.Element;

/** An element that breaks a rule, with what to do about it. */
public final class AnnotationMisuse extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Element element;

  AnnotationMisuse(Element element, Tag tag, String message) {
    super(tag.on(message), null, false, false);
    this.element = element;
  }

  public Element element() {
    return element;
  }

  public String text() {
    return requireNonNull(getMessage());
  }
}
