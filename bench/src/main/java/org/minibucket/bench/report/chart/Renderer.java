package org.minibucket.bench.report.chart;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;

/** Draws figures, without a display. */
public final class Renderer {
  /** What to tell a user for whom {@link #isAvailable} is false. */
  public static final String NO_FONTS =
      "No figures were drawn, because this Java runtime cannot load fonts. Install fontconfig,"
          + " FreeType, HarfBuzz and a font (Debian: apt-get install fontconfig libharfbuzz0b"
          + " fonts-dejavu-core), then run the report command.";

  private static final int MAX_THREADS = 4;

  private Renderer() {}

  /** Returns whether this Java runtime can handle fonts, without which nothing can be drawn. */
  public static boolean isAvailable() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try {
      return new Typeface().width("x", 10) > 0;
    } catch (IOException | RuntimeException | LinkageError | InternalError e) {
      // Which of these is thrown depends on whether fontconfig, FreeType or AWT itself is missing.
      return false;
    }
  }

  /** Writes each figure as {@code NAME.svg} and {@code NAME.pdf}, and returns the SVG by name. */
  public static Map<String, String> write(List<Figure> figures, Path dir) throws IOException {
    Queue<Figure> waiting = new ConcurrentLinkedQueue<>(figures);
    Map<String, String> drawn = new ConcurrentHashMap<>();
    int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    try {
      IntStream.range(0, threads).parallel().forEach(thread -> drain(waiting, dir, drawn));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return drawn;
  }

  /** Writes a forest plot in both formats. */
  public static void write(Forest forest, Path svg, Path pdf) throws IOException {
    Typeface typeface = new Typeface();
    Plotter.Sheet sheet = ForestPlotter.plot(typeface, forest);
    Files.writeString(svg, Svg.of(forest.title(), sheet));
    Files.write(pdf, Pdf.of(typeface, sheet));
  }

  private static void drain(Queue<Figure> waiting, Path dir, Map<String, String> drawn) {
    try {
      Typeface typeface = new Typeface(); // Not safe to share among threads.
      for (Figure figure = waiting.poll(); figure != null; figure = waiting.poll()) {
        Plotter.Sheet sheet = Plotter.plot(typeface, figure);
        String svg = Svg.of(figure.title(), sheet);
        Files.writeString(dir.resolve(figure.name() + ".svg"), svg);
        Files.write(dir.resolve(figure.name() + ".pdf"), Pdf.of(typeface, sheet));
        drawn.put(figure.name(), svg);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
