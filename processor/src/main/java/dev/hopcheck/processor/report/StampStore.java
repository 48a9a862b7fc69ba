package dev.hopcheck.processor.report;

import java.util.Optional;

/** Keeps the {@link PageStamps} from one build to the next. It may lose any of them. */
public interface StampStore {
  /** Returns what was last written under this name, if it still counts. */
  Optional<String> read(String name);

  /** Keeps a text for later builds, if it can. */
  void write(String name, String text);
}
