package org.minibucket.bench.report.chart;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Joins the many single segments that XChart paints into few long paths. */
final class Segments {
  private Segments() {}

  /** Returns marks that look the same, with each run of outlines of one style as one path. */
  static List<Mark> join(List<Mark> marks) {
    List<Mark> joined = new ArrayList<>();
    Mark.Outline open = null;
    Path2D path = new Path2D.Float();
    for (Mark mark : marks) {
      if (mark instanceof Mark.Outline next) {
        if (open == null || !alike(open, next)) {
          path = new Path2D.Float();
          open = new Mark.Outline(path, next.color(), next.stroke());
          joined.add(open);
        }
        path.append(next.shape(), next.stroke() != null && continues(path, next));
      } else {
        open = null;
        joined.add(mark);
      }
    }
    return joined;
  }

  private static boolean alike(Mark.Outline a, Mark.Outline b) {
    return a.color().equals(b.color()) && Objects.equals(a.stroke(), b.stroke());
  }

  private static boolean continues(Path2D path, Mark.Outline next) {
    PathIterator segments = next.shape().getPathIterator(null);
    Point2D end = path.getCurrentPoint();
    if (end == null || segments.isDone()) {
      return false;
    }
    float[] start = new float[6];
    segments.currentSegment(start);
    return end.distance(start[0], start[1]) < 0.01;
  }
}
