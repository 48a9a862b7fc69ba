package dev.hopcheck.processor.report.page.view;

import dev.hopcheck.processor.report.page.listing.Listing;
import java.util.Optional;

/** What a report may draw on besides the result. */
public interface PageSources {
  /** Returns the text of a game or a proof, if it was stored. */
  Optional<Listing> listing(String type);

  /** Returns the address of a proof's page, if it has one in the same folder. */
  Optional<String> page(String proof);
}
