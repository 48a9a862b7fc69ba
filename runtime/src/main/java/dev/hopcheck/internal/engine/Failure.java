package dev.hopcheck.internal.engine;

import dev.hopcheck.internal.run.Refusal;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.internal.run.Tag;
import java.util.Optional;

/**
 * Why an obligation, or a whole proof, was not accepted.
 *
 * @param site the line at fault, where that is not simply the hop's
 * @param adversary the best adaptive adversary, if it beats the hop's error term
 */
public record Failure(
    Tag tag,
    String message,
    Optional<Attack> attack,
    Optional<Site> site,
    Optional<Adversary> adversary) {
  public Failure(Tag tag, String message, Optional<Attack> attack, Optional<Site> site) {
    this(tag, message, attack, site, Optional.empty());
  }

  public static Failure of(Tag tag, String message) {
    return new Failure(tag, message, Optional.empty(), Optional.empty());
  }

  public static Failure of(Refusal refusal) {
    return new Failure(refusal.tag(), refusal.text(), Optional.empty(), refusal.site());
  }

  /**
   * Returns whether this only follows from an earlier refusal, which cut a static initialiser
   * short. The JVM never runs one twice.
   */
  public boolean isAftereffect() {
    return tag == Tag.EXCEPTION && message.contains(NoClassDefFoundError.class.getName());
  }

  public Failure reworded(String text) {
    return new Failure(tag, text, attack, site, adversary);
  }
}
