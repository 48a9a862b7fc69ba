package dev.hopcheck.processor.report.page;

import static java.util.stream.Collectors.joining;

import dev.hopcheck.processor.report.result.RealNumbers;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The layout of the error term against a number of queries. Both axes are in powers of two.
 *
 * @param line the points of the curve, as SVG lists them
 * @param target the height of the target's line, if there is one
 */
record ErrorPlot(
    String parameter,
    List<Tick> columns,
    List<Tick> rows,
    String line,
    long x,
    long y,
    @Nullable Long target) {
  // The template draws the frame at these places.
  private static final int LEFT = 56;
  private static final int RIGHT = 456;
  private static final int TOP = 14;
  private static final int BOTTOM = 214;
  private static final int MOST_TICKS = 8;

  record Tick(long at, String exponent) {}

  /** Takes exponents to places. Its ends are multiples of the step, which is a power of two. */
  private record Axis(long low, long high, long step, int from, int to) {
    static Axis over(Stream<BigDecimal> exponents, int from, int to) {
      DoubleSummaryStatistics all =
          exponents.mapToDouble(BigDecimal::doubleValue).summaryStatistics();
      long step = 1;
      while ((all.getMax() - all.getMin()) / step > MOST_TICKS) {
        step *= 2;
      }
      long low = (long) Math.floor(all.getMin() / step) * step;
      long high = (long) Math.ceil(all.getMax() / step) * step;
      return new Axis(low, Math.max(high, low + step), step, from, to);
    }

    long place(BigDecimal exponent) {
      return Math.round(from + (exponent.doubleValue() - low) / (high - low) * (to - from));
    }

    List<Tick> ticks() {
      return LongStream.iterate(low, one -> one <= high, one -> one + step)
          .mapToObj(one -> new Tick(place(BigDecimal.valueOf(one)), ("" + one).replace('-', '−')))
          .toList();
    }
  }

  static List<ErrorPlot> of(RealNumbers.Figures figures) {
    Optional<BigDecimal> target =
        Optional.ofNullable(figures.target()).map(RealNumbers.Target::log2);
    return figures.curves().stream().map(curve -> of(curve, target)).toList();
  }

  private static ErrorPlot of(RealNumbers.Curve curve, Optional<BigDecimal> target) {
    List<RealNumbers.Point> points = curve.points();
    Axis across = Axis.over(points.stream().map(RealNumbers.Point::queries), LEFT, RIGHT);
    Axis up =
        Axis.over(
            Stream.concat(points.stream().map(RealNumbers.Point::error), target.stream()),
            BOTTOM,
            TOP);
    return new ErrorPlot(
        curve.parameter(),
        across.ticks(),
        up.ticks(),
        points.stream()
            .map(one -> across.place(one.queries()) + "," + up.place(one.error()))
            .collect(joining(" ")),
        across.place(curve.at().queries()),
        up.place(curve.at().error()),
        target.map(up::place).orElse(null));
  }
}
