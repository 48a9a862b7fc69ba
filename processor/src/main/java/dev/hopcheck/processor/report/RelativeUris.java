package dev.hopcheck.processor.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** Spells paths as relative URIs. */
public final class RelativeUris {
  private RelativeUris() {}

  public static String of(String path) {
    return URLEncoder.encode(path, StandardCharsets.UTF_8).replace("+", "%20").replace("%2F", "/");
  }
}
