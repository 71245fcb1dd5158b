package org.productgraph.io.internal.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Markup;

/** A few named lines over two axes, told apart by colour and by dashes. */
public final class LineChart {
  /** The palette of Okabe and Ito, which colour-blind readers can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#888888");

  private static final List<String> DASHES =
      List.of("none", "none", "7 3", "2 3", "9 3 2 3", "4 4", "1 2");
  private static final int LEFT = 72;
  private static final int TOP = 34;
  private static final int WIDTH = 380;
  private static final int HEIGHT = 230;

  /** An axis's caption, and whether its scale is logarithmic. */
  public record Side(String caption, boolean logarithmic) {}

  private final String title;
  private final Side across;
  private final Side up;
  private final Map<String, List<double[]>> lines = new LinkedHashMap<>();

  public LineChart(String title, Side across, Side up) {
    this.title = title;
    this.across = across;
    this.up = up;
  }

  /** Adds the next point of a line; one that cannot be placed is left out. */
  public void add(String line, double x, double y) {
    if (Double.isFinite(up.logarithmic() ? Math.log(y) : y)) {
      lines.computeIfAbsent(line, name -> new ArrayList<>()).add(new double[] {x, y});
    }
  }

  public boolean isEmpty() {
    return lines.isEmpty();
  }

  /** Returns a stand-alone image whose text takes the colour of its surroundings. */
  public String toSvg() {
    Scale x =
        Scale.of(
            lines.values().stream().flatMap(List::stream).mapToDouble(point -> point[0]).toArray(),
            across.logarithmic());
    Scale y =
        Scale.of(
            lines.values().stream().flatMap(List::stream).mapToDouble(point -> point[1]).toArray(),
            up.logarithmic());
    int bottom = TOP + HEIGHT;
    StringBuilder svg =
        new StringBuilder(
            Text.format(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d'"
                    + " font-family='sans-serif' font-size='14' fill='currentColor' role='img'>\n"
                    + "<title>%s</title>\n",
                LEFT + WIDTH + 18,
                bottom + 44 + (lines.size() > 1 ? 8 + 20 * ((lines.size() + 1) / 2) : 0),
                Markup.escape(title)));
    svg.append(text(LEFT, 20, "start' font-weight='bold", title));
    for (double tick : x.ticks()) {
      double at = LEFT + WIDTH * x.share(tick);
      svg.append(rule(at, TOP, at, bottom))
          .append(text(at, bottom + 17, "middle", Text.number(tick)));
    }
    for (double tick : y.ticks()) {
      double at = bottom - HEIGHT * y.share(tick);
      svg.append(rule(LEFT, at, LEFT + WIDTH, at))
          .append(text(LEFT - 6, at + 4, "end", Text.number(tick)));
    }
    svg.append(text(LEFT + WIDTH / 2.0, bottom + 36, "middle", across.caption()));
    svg.append(text(-TOP - HEIGHT / 2.0, 13, "middle' transform='rotate(-90)", up.caption()));
    int index = 0;
    for (Map.Entry<String, List<double[]>> line : lines.entrySet()) {
      appendLine(
          svg,
          index++,
          lines.size() > 1 ? line.getKey() : "",
          line.getValue().stream()
              .map(
                  point ->
                      Text.format(
                          "%.1f,%.1f",
                          LEFT + WIDTH * x.share(point[0]), bottom - HEIGHT * y.share(point[1])))
              .toList());
    }
    return svg.append("</svg>\n").toString();
  }

  private static void appendLine(StringBuilder svg, int index, String name, List<String> points) {
    String stroke = Text.format("fill='none' stroke='%s' ", COLOURS.get(index % COLOURS.size()));
    String dashed =
        stroke + "stroke-width='2' stroke-dasharray='" + DASHES.get(index % DASHES.size()) + "'";
    svg.append("<path d='M" + String.join("L", points) + "' " + dashed + "/>\n");
    if (points.size() <= 30) {
      svg.append(
          "<path d='M"
              + String.join("h0M", points)
              + "h0' "
              + stroke
              + "stroke-width='6' stroke-linecap='round'/>\n");
    }
    if (name.isEmpty()) {
      return;
    }
    int left = LEFT + index % 2 * WIDTH / 2;
    int top = TOP + HEIGHT + 56 + index / 2 * 20;
    svg.append(Text.format("<path d='M%d,%dh28' %s/>\n", left, top, dashed))
        .append(text(left + 34, top + 4, "start", name));
  }

  private static String rule(double x1, double y1, double x2, double y2) {
    return Text.format(
        "<path d='M%.1f,%.1fL%.1f,%.1f' stroke='currentColor' opacity='.15'/>\n", x1, y1, x2, y2);
  }

  private static String text(double x, double y, String anchor, String text) {
    return Text.format(
        "<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>\n", x, y, anchor, Markup.escape(text));
  }
}
