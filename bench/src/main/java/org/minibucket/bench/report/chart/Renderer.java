package org.minibucket.bench.report.chart;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Draws figures, without a display. One renderer serves one thread. */
public final class Renderer {
  private final Typeface typeface;

  private Renderer(Typeface typeface) {
    this.typeface = typeface;
  }

  /** Returns a renderer, or nothing on a Java runtime that cannot handle fonts. */
  public static Optional<Renderer> create() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try {
      Typeface typeface = new Typeface();
      return typeface.width("x", 10) > 0 ? Optional.of(new Renderer(typeface)) : Optional.empty();
    } catch (IOException | RuntimeException | LinkageError | InternalError e) {
      // Which of these is thrown depends on whether fontconfig, FreeType or AWT itself is missing.
      return Optional.empty();
    }
  }

  /** Writes the figure as {@code NAME.svg} and {@code NAME.pdf}, and returns the SVG. */
  public String write(Figure figure, Path dir) throws IOException {
    Plotter.Sheet sheet = Plotter.plot(typeface, figure);
    String svg = Svg.of(figure.title(), sheet);
    Files.writeString(dir.resolve(figure.name() + ".svg"), svg);
    Files.write(dir.resolve(figure.name() + ".pdf"), Pdf.of(typeface, sheet));
    return svg;
  }
}
