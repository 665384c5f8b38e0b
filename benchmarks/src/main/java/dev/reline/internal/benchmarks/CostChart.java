package dev.reline.internal.benchmarks;

import dev.reline.internal.formats.report.Html;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Cost against time as SVG: a panel for each problem whose best cost is above 0, on log scales. */
final class CostChart {
  private static final int COLUMNS = 3;

  // Pixels: a panel, its plot, the plot's offset in the panel, and the legend above all.
  private static final int WIDTH = 320;
  private static final int HEIGHT = 250;
  private static final int PLOT_WIDTH = 255;
  private static final int PLOT_HEIGHT = 175;
  private static final int LEFT = 48;
  private static final int TOP = 26;
  private static final int LEGEND = 60;

  /** Okabe and Ito's colours, which colour-blind readers tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#009e73", "#cc79a7", "#d55e00", "#e69f00", "#000000");

  private static final List<String> DASHES = List.of("none", "none", "none", "7 3", "7 3", "2 3");
  private static final List<String> RATIOS =
      List.of("1", "1.05", "1.1", "1.25", "1.5", "2", "3", "5", "10", "30", "100");
  private static final double FIRST_SECOND = 0.01;

  private final StringBuilder svg = new StringBuilder();
  private final double lastSecond;

  private CostChart(double lastSecond) {
    this.lastSecond = lastSecond;
  }

  static String draw(Tournament race) {
    List<List<Measurement>> heats =
        race.heats().stream()
            .filter(heat -> Tournament.best(heat).filter(best -> best.signum() > 0).isPresent())
            .toList();
    CostChart chart =
        new CostChart(
            race.trials().stream()
                .mapToDouble(trial -> seconds(trial.elapsed()))
                .reduce(10 * FIRST_SECOND, Math::max));
    int height = LEGEND + HEIGHT * ((heats.size() + COLUMNS - 1) / COLUMNS);
    chart.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d' font-family='sans-serif' font-size='12'>",
        COLUMNS * WIDTH, height);
    chart.add("<rect width='100%%' height='100%%' fill='white'/>");
    chart.legend(race.heats().get(0));
    for (int i = 0; i < heats.size(); i++) {
      chart.add(
          "<g transform='translate(%d %d)'>",
          i % COLUMNS * WIDTH + LEFT, LEGEND + i / COLUMNS * HEIGHT + TOP);
      chart.panel(heats.get(i));
      chart.add("</g>");
    }
    chart.add("</svg>");
    return chart.svg.toString();
  }

  private void legend(List<Measurement> heat) {
    add(
        "<text x='%d' y='22' font-size='15' font-weight='bold'>Cost over the best found, against time. No line: no plan.</text>",
        LEFT);
    int x = LEFT;
    for (int i = 0; i < heat.size(); i++) {
      stroke(i, "M" + x + " 44h28");
      add("<text x='%d' y='48'>%s</text>", x + 34, Html.of(heat.get(i).contender()));
      x += 56 + 7 * heat.get(i).contender().length();
    }
  }

  private void panel(List<Measurement> heat) {
    double best = Tournament.best(heat).orElseThrow().doubleValue();
    double top =
        1.05
            * heat.stream()
                .flatMap(trial -> trial.trace().stream())
                .mapToDouble(point -> point.cost().doubleValue() / best)
                .reduce(1.1, Math::max);
    add("<text y='-8' font-weight='bold'>%s</text>", Html.of(heat.get(0).problem()));
    axes(top);
    for (int i = heat.size() - 1; i >= 0; i--) {
      StringBuilder path = new StringBuilder();
      double y = 0;
      for (Measurement.Point point : heat.get(i).trace()) {
        y = y(point.cost().doubleValue() / best, top);
        path.append(
            String.format(
                Locale.ROOT,
                path.isEmpty() ? "M%.1f %.1f" : "H%.1fV%.1f",
                x(seconds(point.time())),
                y));
      }
      if (!path.isEmpty()) {
        double end = x(seconds(heat.get(i).elapsed()));
        stroke(i, path + "H" + MarkdownTable.figure(end, 1));
        add("<circle cx='%.1f' cy='%.1f' r='3' fill='%s'/>", end, y, COLOURS.get(i));
      }
    }
  }

  private void axes(double top) {
    double below = Double.MAX_VALUE;
    for (String ratio : RATIOS) {
      double y = y(Double.parseDouble(ratio), top);
      if (y >= 0 && below - y > 16) {
        add(
            "<path d='M0 %.1fh%d' stroke='#ddd'/><text x='-6' y='%.1f' text-anchor='end'>%s</text>",
            y, PLOT_WIDTH, y + 4, ratio);
        below = y;
      }
    }
    for (BigDecimal tick = BigDecimal.valueOf(FIRST_SECOND);
        tick.doubleValue() <= lastSecond;
        tick = tick.movePointRight(1)) {
      add(
          "<path d='M%1$.1f 0v%2$d' stroke='#ddd'/><text x='%1$.1f' y='%3$d' text-anchor='middle'>%4$s s</text>",
          x(tick.doubleValue()), PLOT_HEIGHT, PLOT_HEIGHT + 20, tick.toPlainString());
    }
  }

  private void stroke(int contender, String path) {
    add(
        "<path d='%s' fill='none' stroke-width='2' stroke='%s' stroke-dasharray='%s'/>",
        path, COLOURS.get(contender), DASHES.get(contender));
  }

  private double x(double seconds) {
    return PLOT_WIDTH
        * Math.log(Math.max(1, seconds / FIRST_SECOND))
        / Math.log(lastSecond / FIRST_SECOND);
  }

  private static double y(double ratio, double top) {
    return PLOT_HEIGHT * (1 - Math.log(ratio) / Math.log(top));
  }

  private static double seconds(Duration time) {
    return time.toNanos() / 1e9;
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation is not on the class path.
  private void add(String pattern, Object... values) {
    svg.append(String.format(Locale.ROOT, pattern, values)).append('\n');
  }
}
