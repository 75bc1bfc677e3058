package org.minibucket.bench.report.chart;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Writes marks as a one-page PDF with its font embedded, as publishers require. */
final class Pdf {
  /** Paths are in whole tenths of a point, which compress far better than fractions. */
  private static final float UNITS = 10;

  private final PDPageContentStream page;
  private final PDFont font;
  private final CmapLookup glyphs;

  private Pdf(PDPageContentStream page, PDFont font, CmapLookup glyphs) {
    this.page = page;
    this.font = font;
    this.glyphs = glyphs;
  }

  static byte[] of(Typeface typeface, Plotter.Sheet sheet) throws IOException {
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle(Drawing.WIDTH, sheet.height()));
      document.addPage(page);
      // The default identifier is the time, which would change the file at every report.
      document.setDocumentId(0L);
      PDFont font = PDType0Font.load(document, typeface.embeddable(), true);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        new Pdf(content, font, typeface.embeddable().getUnicodeCmapLookup()).write(sheet);
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    }
  }

  private void write(Plotter.Sheet sheet) throws IOException {
    page.transform(new Matrix(1 / UNITS, 0, 0, -1 / UNITS, 0, sheet.height()));
    page.setLineJoinStyle(BasicStroke.JOIN_ROUND);
    for (Mark mark : sheet.marks()) {
      if (mark instanceof Mark.Outline outline) {
        outline(outline);
      } else if (mark instanceof Mark.Text text) {
        text(text);
      }
    }
  }

  private void text(Mark.Text text) throws IOException {
    float x = units(text.x());
    float y = units(text.y());
    StringBuilder shown = new StringBuilder();
    text.text()
        .codePoints()
        .forEach(c -> shown.appendCodePoint(glyphs.getGlyphId(c) > 0 ? c : '?'));
    page.beginText();
    page.setNonStrokingColor(Drawing.INK);
    page.setFont(font, units(text.size()));
    page.setTextMatrix(
        text.vertical() ? new Matrix(0, -1, -1, 0, x, y) : new Matrix(1, 0, 0, -1, x, y));
    page.showText(shown.toString());
    page.endText();
  }

  private void outline(Mark.Outline outline) throws IOException {
    BasicStroke stroke = outline.stroke();
    if (stroke == null) {
      page.setNonStrokingColor(outline.color());
      path(outline.shape());
      page.fill();
    } else {
      float dash = units(outline.dash());
      page.setStrokingColor(outline.color());
      page.setLineWidth(units(stroke.getLineWidth()));
      page.setLineDashPattern(dash > 0 ? new float[] {dash} : new float[0], 0);
      path(outline.shape());
      page.stroke();
    }
  }

  /** PDF has no quadratic curves; at this size, short straight pieces look the same. */
  private void path(Shape shape) throws IOException {
    float[] point = new float[6];
    for (PathIterator path = shape.getPathIterator(null, 0.08); !path.isDone(); path.next()) {
      switch (path.currentSegment(point)) {
        case PathIterator.SEG_MOVETO -> page.moveTo(units(point[0]), units(point[1]));
        case PathIterator.SEG_CLOSE -> page.closePath();
        default -> page.lineTo(units(point[0]), units(point[1]));
      }
    }
  }

  private static float units(float points) {
    return Math.round(points * UNITS);
  }
}
