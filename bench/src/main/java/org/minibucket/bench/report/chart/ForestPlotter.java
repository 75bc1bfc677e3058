package org.minibucket.bench.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.minibucket.bench.report.chart.Forest.Row;
import org.minibucket.bench.report.format.Numbers;

/** Lays a forest plot out. XChart has no horizontal intervals, so all of it is drawn here. */
final class ForestPlotter {
  private static final int MARGIN = 10;
  private static final int LEFT = 170;
  private static final int RIGHT = Drawing.WIDTH - 50;
  private static final int TOP = 46;
  private static final int PITCH = 14;
  private static final int MAX_TICKS = 9;
  private static final float TEXT_SIZE = 10;
  private static final float HEADING_SIZE = 11;
  private static final Color POINT = new Color(0x0072b2);

  /** An interval from two rounds can span decades; it is cut off at this factor from its value. */
  private static final double REACH = 4;

  private final Typeface typeface;
  private final Forest forest;
  private final Drawing drawing = new Drawing();

  /** The ends of the axis, as powers of two. */
  private final int least;

  private final int most;

  private ForestPlotter(Typeface typeface, Forest forest) {
    this.typeface = typeface;
    this.forest = forest;
    double low = 1;
    double high = 1;
    for (Row row : forest.rows()) {
      boolean bare = Double.isNaN(row.low());
      low = Math.min(low, bare ? row.value() : Math.max(row.low(), row.value() / REACH));
      high = Math.max(high, bare ? row.value() : Math.min(row.high(), row.value() * REACH));
    }
    least = (int) Math.floor(log2(low) - 0.01);
    most = (int) Math.ceil(log2(high) + 0.01);
  }

  static Plotter.Sheet plot(Typeface typeface, Forest forest) {
    return new ForestPlotter(typeface, forest).plot();
  }

  private Plotter.Sheet plot() {
    List<Row> rows = forest.rows();
    int bottom = TOP;
    for (int k = 0; k < rows.size(); k++) {
      bottom += opensGroup(k) ? 2 * PITCH + 4 : PITCH;
    }
    write(forest.title(), Drawing.WIDTH / 2f, 19, 14, 0.5f);
    grid(bottom);
    int y = TOP;
    for (int k = 0; k < rows.size(); k++) {
      if (opensGroup(k)) {
        drawing.setColor(new Color(0xf0f0f0));
        drawing.fill(new Rectangle2D.Float(MARGIN, y + 2, Drawing.WIDTH - 2 * MARGIN, PITCH + 1));
        write(rows.get(k).group(), MARGIN + 3, y + PITCH - 0.5f, HEADING_SIZE, 0);
        y += PITCH + 4;
      }
      row(rows.get(k), y + PITCH / 2f);
      y += PITCH;
    }
    write(forest.axis(), Drawing.WIDTH / 2f, bottom + 32, HEADING_SIZE, 0.5f);
    return new Plotter.Sheet(drawing.marks(), bottom + 32 + MARGIN);
  }

  private boolean opensGroup(int k) {
    return k == 0 || !forest.rows().get(k).group().equals(forest.rows().get(k - 1).group());
  }

  private void grid(int bottom) {
    int stride = (most - least) / MAX_TICKS + 1;
    for (int power = least; power <= most; power++) {
      if (power % stride == 0) {
        double value = Math.scalb(1.0, power);
        float x = place(value);
        drawing.setColor(new Color(power == 0 ? 0x777777 : 0xe0e0e0));
        drawing.setStroke(new BasicStroke(0.7f));
        drawing.draw(new Line2D.Float(x, TOP, x, bottom + 3));
        String label = (power < 0 ? "1/" : "") + Math.round(Math.scalb(1.0, Math.abs(power)));
        write(label, x, TOP - 4, TEXT_SIZE, 0.5f);
        write(label, x, bottom + 15, TEXT_SIZE, 0.5f);
      }
    }
  }

  private void row(Row row, float y) {
    String label = typeface.fit(row.label(), TEXT_SIZE, LEFT - 2 * MARGIN - 4);
    write(label, 2 * MARGIN, y + 3.5f, TEXT_SIZE, 0);
    write(Numbers.significant(row.value(), 3), Drawing.WIDTH - MARGIN - 3, y + 3.5f, TEXT_SIZE, 1);
    Color color = row.summary() ? Drawing.INK : POINT;
    drawing.setColor(color);
    drawing.setStroke(new BasicStroke(1.2f));
    if (!Double.isNaN(row.low())) {
      drawing.draw(new Line2D.Float(place(row.low()), y, place(row.high()), y));
    }
    float x = place(row.value());
    Shape marker = row.summary() ? diamond(x, y) : new Ellipse2D.Float(x - 2.5f, y - 2.5f, 5, 5);
    drawing.setColor(row.hollow() ? Color.WHITE : color);
    drawing.fill(marker);
    drawing.setColor(color);
    drawing.draw(marker);
  }

  private static Shape diamond(float x, float y) {
    Path2D path = new Path2D.Float();
    path.moveTo(x - 4, y);
    path.lineTo(x, y - 4);
    path.lineTo(x + 4, y);
    path.lineTo(x, y + 4);
    path.closePath();
    return path;
  }

  private float place(double value) {
    double share = (log2(value) - least) / (most - least);
    return (float) (LEFT + (RIGHT - LEFT) * Math.max(0, Math.min(1, share)));
  }

  /** Writes a text with the share {@code before} of its width to the left of x. */
  private void write(String text, float x, float y, float size, float before) {
    float width = typeface.width(text, size);
    drawing.write(text, x - before * width, y, size, width, false);
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
