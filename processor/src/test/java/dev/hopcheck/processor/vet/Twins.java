package dev.hopcheck.processor.vet;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hopcheck.processor.Compiled;
import java.util.Locale;

/**
 * A hop between two copies of one oracle. It holds whatever the oracle does, so only the vetting
 * and the guards can fail it.
 */
final class Twins {
  static final int MEMBERS = 2;
  static final int QUERY = 3;

  private Twins() {}

  /** The query's body sees {@code n}, which is 0 or 1, and may set its answer {@code r}. */
  static Compiled compile(String members, String body) {
    return Compiled.snippet(
        """
        import java.util.stream.*; import java.math.*; enum E { A, B, C } record R(Object o) {}
        @Oracle class Left implements Q { %s
          public String ask(int n) { Object r = 0; %s; return "" + Boolean.TRUE.equals(r); }
        }
        @Oracle final class Right extends Left implements Q {}
        interface Q { String ask(@Range(min = 0, max = 1) int n); }
        @GameHop(from = Left.class, to = Right.class) final class Same {}
        """
            .formatted(members == null ? "" : members, body));
  }

  static void assertProved(Compiled compiled) {
    assertThat(compiled.errors()).isEmpty();
    assertThat(compiled.messages()).contains(" proved");
  }

  static void assertRefused(Compiled compiled, String tag, String words, long line) {
    assertWithMessage(compiled.messages()).that(compiled.compilation().errors()).isNotEmpty();
    var first = compiled.compilation().errors().get(0);
    assertThat(first.getMessage(Locale.ROOT)).startsWith("[hopcheck:" + tag + "]");
    assertThat(first.getMessage(Locale.ROOT)).contains(words);
    assertWithMessage(compiled.messages()).that(first.getLineNumber()).isEqualTo(line);
  }
}
