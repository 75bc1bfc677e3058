package org.minibucket.bench.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.AxesChartStyler.TextAlignment;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.minibucket.bench.report.chart.Figure.Point;
import org.minibucket.bench.report.chart.Figure.Scale;
import org.minibucket.bench.report.chart.Figure.Series;
import org.minibucket.bench.report.chart.Figure.Trace;

/**
 * Lays a figure out. XChart paints the axes and the data; the titles and the legend are set here,
 * because XChart neither wraps a legend nor shortens a long name.
 */
final class Plotter {
  private static final int MARGIN = 10;
  private static final int PLOT_LEFT = 20;
  private static final int PLOT_TOP = 24;
  private static final int PLOT_HEIGHT = 270;
  private static final int LINE_HEIGHT = 18;
  private static final int SWATCH = 24;
  private static final int MARKER_SIZE = 6;
  private static final int MARKERS_ON_CURVE = 4;
  private static final int FEW_COUNTS = 12;
  private static final float TITLE_SIZE = 14;
  private static final float TEXT_SIZE = 13;
  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_DOWN,
          SeriesMarkers.CROSS,
          SeriesMarkers.PLUS);

  private final Typeface typeface;
  private final Figure figure;
  private final Drawing drawing = new Drawing();
  private final XYChart chart = new XYChart(Drawing.WIDTH - PLOT_LEFT - MARGIN, PLOT_HEIGHT);

  /** A figure's marks, and the height that they take. */
  record Sheet(List<Mark> marks, int height) {}

  private Plotter(Typeface typeface, Figure figure) {
    this.typeface = typeface;
    this.figure = figure;
  }

  static Sheet plot(Typeface typeface, Figure figure) {
    return new Plotter(typeface, figure).plot();
  }

  private Sheet plot() {
    style(chart.getStyler());
    scale(chart.getStyler());
    figure.series().stream().filter(series -> !series.points().isEmpty()).forEach(this::add);
    List<String> title = typeface.wrap(figure.title(), TITLE_SIZE, Drawing.WIDTH - 2 * MARGIN);
    int top = PLOT_TOP + LINE_HEIGHT * (title.size() - 1);
    drawing.translate(PLOT_LEFT, top);
    chart.paint(drawing, chart.getWidth(), chart.getHeight());
    drawing.translate(-PLOT_LEFT, -top);

    int bottom = top + PLOT_HEIGHT + 10;
    for (int k = 0; k < title.size(); k++) {
      centre(title.get(k), Drawing.WIDTH / 2f, 19 + LINE_HEIGHT * k, TITLE_SIZE, false);
    }
    centre(figure.x().title(), Drawing.WIDTH / 2f + PLOT_LEFT, bottom, TEXT_SIZE, false);
    centre(figure.y().title(), 17, top + PLOT_HEIGHT / 2f - 10, TEXT_SIZE, true);
    int height = legend(bottom + LINE_HEIGHT + 4) + MARGIN;
    return new Sheet(Segments.join(drawing.marks()), height);
  }

  private void style(XYStyler styler) {
    styler.setLocale(Locale.ROOT);
    styler.setChartTitleVisible(false);
    styler.setLegendVisible(false);
    styler.setAxisTitlesVisible(false);
    styler.setChartBackgroundColor(Color.WHITE);
    styler.setChartPadding(6);
    styler.setPlotContentSize(0.92);
    styler.setPlotBorderColor(new Color(0xbbbbbb));
    styler.setPlotGridLinesColor(new Color(0xe6e6e6));
    styler.setPlotGridLinesStroke(new BasicStroke(0.7f));
    styler.setPlotTicksMarksVisible(false);
    styler.setAxisTicksLineVisible(false);
    styler.setAxisTicksMarksVisible(false);
    styler.setAxisTickLabelsColor(Drawing.INK);
    styler.setAxisTickLabelsFont(typeface.at(12));
    styler.setYAxisLabelAlignment(TextAlignment.Right);
    styler.setMarkerSize(MARKER_SIZE);
    styler.setXAxisDecimalPattern("0.#######");
    styler.setYAxisDecimalPattern("0.#######");
  }

  private void scale(XYStyler styler) {
    double[] x = range(figure.x().scale(), Point::x);
    double[] y = range(figure.y().scale(), Point::y);
    styler.setXAxisLogarithmic(figure.x().scale() == Scale.LOGARITHMIC);
    styler.setYAxisLogarithmic(figure.y().scale() == Scale.LOGARITHMIC);
    styler.setXAxisMin(x[0]).setXAxisMax(x[1]).setYAxisMin(y[0]).setYAxisMax(y[1]);
    double span = x[1] - x[0];
    boolean fewCounts = figure.x().scale() == Scale.COUNT && span <= FEW_COUNTS;
    if (fewCounts) {
      // A wide spacing keeps ticks off the fractions between whole numbers.
      styler.setXAxisTickMarkSpacingHint((int) (360 / span));
    }
    // XChart puts ticks at evenly spaced data, such as thirds; one unseen odd point prevents that.
    double[] oddX = {fewCounts ? x[0] : x[0] + span / Math.PI};
    double[] oddY = {y[0] + (y[1] - y[0]) / Math.PI};
    chart.addSeries("unseen", oddX, oddY).setMarker(SeriesMarkers.NONE);
  }

  private double[] range(Scale scale, ToDoubleFunction<Point> coordinate) {
    DoubleSummaryStatistics values =
        figure.series().stream()
            .flatMap(series -> series.points().stream())
            .mapToDouble(coordinate)
            .summaryStatistics();
    return switch (scale) {
      case PERCENT -> new double[] {0, 100};
      case COUNT -> new double[] {values.getMin(), Math.max(values.getMax(), values.getMin() + 1)};
      case LINEAR ->
          new double[] {
            values.getMin(),
            values.getMax() > values.getMin() ? values.getMax() : values.getMin() + 1
          };
      case FROM_ZERO -> new double[] {0, values.getMax() > 0 ? values.getMax() : 1};
      case LOGARITHMIC -> {
        double low = Math.floor(Math.log10(values.getMin()));
        double high = Math.max(low + 1, Math.ceil(Math.log10(values.getMax())));
        yield new double[] {Math.pow(10, low), Math.pow(10, high)};
      }
    };
  }

  private void add(Series series) {
    List<Point> points = series.points();
    if (series.trace() != Trace.POINTS) {
      boolean steps = series.trace() == Trace.STEPS;
      add(series, points, steps ? XYSeriesRenderStyle.Step : XYSeriesRenderStyle.Line)
          .setMarker(SeriesMarkers.NONE);
    }
    if (series.trace() != Trace.GUIDE) {
      boolean crowded = series.trace() == Trace.STEPS || series.trace() == Trace.CURVE;
      add(series, crowded ? few(points) : points, XYSeriesRenderStyle.Scatter)
          .setMarker(marker(series));
    }
  }

  private XYSeries add(Series series, List<Point> points, XYSeriesRenderStyle style) {
    XYSeries added =
        chart.addSeries(
            Integer.toString(chart.getSeriesMap().size()),
            points.stream().mapToDouble(Point::x).toArray(),
            points.stream().mapToDouble(Point::y).toArray());
    Color color = new Color(series.rgb());
    added.setXYSeriesRenderStyle(style).setMarkerColor(color).setLineColor(color);
    added.setLineStyle(stroke(series));
    return added;
  }

  /** A marker on every point would hide the curve. */
  private static List<Point> few(List<Point> points) {
    int stride = (points.size() + MARKERS_ON_CURVE - 1) / MARKERS_ON_CURVE;
    return IntStream.range(0, points.size())
        .filter(k -> k % stride == stride / 2)
        .mapToObj(points::get)
        .toList();
  }

  private static Marker marker(Series series) {
    return MARKERS.get(series.marker() % MARKERS.size());
  }

  private static BasicStroke stroke(Series series) {
    return switch (series.trace()) {
      case GUIDE -> new BasicStroke(0.8f);
      case DASHED -> new BasicStroke(1.4f, 0, 1, 1, new float[] {4, 4}, 0);
      case DOTTED -> new BasicStroke(1.4f, 0, 1, 1, new float[] {1.5f, 1.5f}, 0);
      default -> new BasicStroke(1.8f);
    };
  }

  private void centre(String text, float x, float y, float size, boolean vertical) {
    float room = vertical ? PLOT_HEIGHT : 2 * (Drawing.WIDTH - MARGIN - x);
    String fitted = typeface.fit(text, size, room);
    float half = typeface.width(fitted, size) / 2;
    drawing.write(
        fitted, vertical ? x : x - half, vertical ? y + half : y, size, 2 * half, vertical);
  }

  /** Sets the legend in aligned columns from {@code top} down, and returns its last baseline. */
  private int legend(int top) {
    List<Series> named = figure.series().stream().filter(s -> s.trace() != Trace.GUIDE).toList();
    float room = Drawing.WIDTH - 2 * MARGIN;
    double widest =
        named.stream().mapToDouble(s -> typeface.width(s.label(), TEXT_SIZE)).max().orElse(0);
    float pitch = (float) Math.min(room, widest + SWATCH + 2 * MARGIN);
    int columns = Math.min(named.size(), (int) (room / pitch));
    float left = (Drawing.WIDTH - columns * pitch + MARGIN) / 2;
    int y = top;
    for (int k = 0; k < named.size(); k++) {
      float x = left + k % columns * pitch;
      y = top + k / columns * LINE_HEIGHT;
      swatch(named.get(k), x, y - 4.5f);
      String label = typeface.fit(named.get(k).label(), TEXT_SIZE, pitch - SWATCH - MARGIN);
      drawing.write(label, x + SWATCH + 5, y, TEXT_SIZE, typeface.width(label, TEXT_SIZE), false);
    }
    return y;
  }

  private void swatch(Series series, float x, float y) {
    drawing.setColor(new Color(series.rgb()));
    if (series.trace() != Trace.POINTS) {
      drawing.setStroke(stroke(series));
      drawing.draw(new Line2D.Float(x, y, x + SWATCH, y));
    }
    marker(series).paint(drawing, x + SWATCH / 2f, y, MARKER_SIZE);
  }
}
