package dev.hopcheck.processor.report.result;

import dev.hopcheck.internal.run.Site;

/** A line in the source of a class. It is negative if the class file has no lines. */
public record Place(String type, int line) {
  public static Place of(Site site) {
    return new Place(site.className(), site.line());
  }

  /** Returns whether this is the other's line, in its class or in one nested in that. */
  public boolean isOn(Place other) {
    return line == other.line && (type + "$").startsWith(other.type + "$");
  }

  public Site site() {
    return new Site(type, line);
  }
}
