package dev.hopcheck.processor.report.result;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where in the games the prover stopped.
 *
 * @param query the one that it was trying, if any
 * @param at the line that it could not get past, if it was one line
 * @param left the lines of the left game's path, if it could not show two answers equal
 * @param right those of the right game's
 */
public record StopPlaces(
    @Nullable Query query, @Nullable Place at, List<Place> left, List<Place> right) {
  /**
   * A query, as the stop's text writes it.
   *
   * @param parameters their names, or else what {@link #unnamed} gives
   * @param games the classes that are asked it
   */
  public record Query(String name, List<String> parameters, List<String> games) {
    /** Returns what stands for a parameter whose name is not known. */
    public static String unnamed(int index) {
      return "arg" + (index + 1);
    }
  }

  /** Returns the lines to mark in the left game, or in the right one. */
  public List<Place> marked(boolean inLeft) {
    return Stream.concat(Stream.ofNullable(at), (inLeft ? left : right).stream()).toList();
  }
}
