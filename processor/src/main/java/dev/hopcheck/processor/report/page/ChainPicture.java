package dev.hopcheck.processor.report.page;

import dev.hopcheck.processor.report.page.view.HopSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The layout of the chain of games, from top to bottom. A hybrid's step is drawn once. */
record ChainPicture(int height, List<HybridOutline> frames, List<Edge> edges, List<Node> nodes) {
  private static final int WIDTH = 360;
  private static final int LINE = 17;
  private static final int INSET = 10;

  /** No common sans-serif font is wider than this, on average, at the picture's size. */
  private static final double LETTER = 7.3;

  record Label(int x, int y, String text) {}

  record Node(int x, int y, int width, int height, Label letter, String index, List<Label> lines) {}

  /** A hop, or with no number a stretch that only joins a hybrid's step to the chain. */
  record Edge(
      int x,
      int top,
      int bottom,
      String number,
      String verdict,
      String kind,
      Label title,
      List<Label> subject,
      String link) {}

  record HybridOutline(int x, int y, int width, int height, String number, Label title) {}

  static ChainPicture of(List<HopSection> chain) {
    Layout layout = new Layout();
    layout.chain(chain, 1);
    return new ChainPicture(layout.y + 1, layout.frames, layout.edges, layout.nodes);
  }

  private static final class Layout {
    private static final int AXIS = 38;

    final List<HybridOutline> frames = new ArrayList<>();
    final List<Edge> edges = new ArrayList<>();
    final List<Node> nodes = new ArrayList<>();
    int y = 1;

    void chain(List<HopSection> chain, int margin) {
      chain.stream().limit(1).forEach(first -> node(first.from(), margin));
      for (HopSection section : chain) {
        if (section.isHybrid()) {
          hybrid(section, margin);
        } else {
          edge(section, margin);
        }
        node(section.to(), margin);
      }
    }

    private void node(HopSection.LabelledGame stop, int margin) {
      int left = margin + Math.max(38, 24 + 5 * (stop.index().length() + stop.letter().length()));
      List<Label> lines = lines(stop.game().plain(), left, y + 20, margin);
      int height = 14 + LINE * lines.size();
      Label letter = new Label(margin + 10, y + height / 2 + 4, stop.letter());
      nodes.add(new Node(margin, y, WIDTH - 2 * margin, height, letter, stop.index(), lines));
      y += height;
    }

    private void edge(HopSection hop, int margin) {
      Label title = new Label(AXIS + 14, y + 23, "");
      List<Label> subject = lines(hop.subject().plain(), title.x(), title.y() + LINE, margin);
      int bottom = y + 38 + LINE * subject.size();
      edges.add(
          new Edge(
              AXIS,
              y,
              bottom,
              hop.number(),
              hop.verdict(),
              hop.kind(),
              title,
              subject,
              Objects.requireNonNullElse(hop.link(), "#hop-" + hop.number())));
      y = bottom;
    }

    private void hybrid(HopSection hybrid, int margin) {
      int top = y + 12;
      Label title = new Label(AXIS + 14, top + 20, hybrid.kind() + ", " + hybrid.subject().plain());
      join(hybrid, 42);
      chain(hybrid.steps(), Math.min(margin + INSET, AXIS - 6));
      frames.add(
          new HybridOutline(
              margin, top, WIDTH - 2 * margin, y + INSET - top, hybrid.number(), title));
      join(hybrid, 26);
    }

    private void join(HopSection hybrid, int length) {
      edges.add(
          new Edge(
              AXIS, y, y + length, "", hybrid.verdict(), "", new Label(0, 0, ""), List.of(), ""));
      y += length;
    }

    /** Breaks before each inner game, and where a line is full. */
    private static List<Label> lines(String text, int x, int y, int margin) {
      int most = Math.max(12, (int) ((WIDTH - margin - 6 - x) / LETTER));
      List<Label> lines = new ArrayList<>();
      String rest = text;
      while (!rest.isEmpty()) {
        int end = rest.length() <= most ? rest.length() : cut(rest, most);
        lines.add(new Label(x, y + LINE * lines.size(), rest.substring(0, end)));
        rest = rest.substring(end).strip();
      }
      return lines;
    }

    private static int cut(String text, int most) {
      int diamond = text.lastIndexOf(" ◇ ", most);
      int gap = Math.max(text.lastIndexOf(' ', most), text.lastIndexOf('(', most - 1) + 1);
      return diamond > 0
          ? diamond
          : gap > 0 ? gap : Character.isLowSurrogate(text.charAt(most)) ? most - 1 : most;
    }
  }
}
