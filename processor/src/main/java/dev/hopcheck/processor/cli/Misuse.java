package dev.hopcheck.processor.cli;

/** The command cannot run as it was given. The message says what to change. */
final class Misuse extends Exception {
  private static final long serialVersionUID = 1;

  Misuse(String message) {
    super(message);
  }
}
