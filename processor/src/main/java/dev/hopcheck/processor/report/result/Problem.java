package dev.hopcheck.processor.report.result;

import java.util.List;

/** An error. It belongs on the first of its places that is in the sources, or else on its proof. */
public record Problem(String tag, String message, List<Place> places) {
  /** Returns the message as the compiler prints it. */
  public String text() {
    return "[hopcheck:" + tag + "] " + message;
  }
}
