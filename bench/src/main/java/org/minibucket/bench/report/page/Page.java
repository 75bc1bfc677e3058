package org.minibucket.bench.report.page;

import static org.minibucket.bench.report.page.Html.each;
import static org.minibucket.bench.report.page.Html.element;
import static org.minibucket.bench.report.page.Html.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.minibucket.bench.report.chart.Figure;
import org.minibucket.bench.report.chart.Renderer;
import org.minibucket.bench.report.claims.Analysis;
import org.minibucket.bench.report.figures.Gallery;
import org.minibucket.bench.report.results.RunResults;
import org.minibucket.bench.report.tables.Contents;
import org.minibucket.bench.report.tables.DetailGrids;
import org.minibucket.bench.report.tables.Grid;
import org.minibucket.bench.report.tables.PaperGrids;
import org.minibucket.bench.report.tables.RaceGrids;

/** Writes {@code report.html}, which needs no other file. */
public final class Page {
  private static final String LINKS =
      "<a href=#summary>Summary</a><a href=#tables>Tables</a><a href=#rows>Rows</a><a href=#setup>Set-up</a>";

  private final Analysis analysis;
  private final Gallery gallery;
  private final Map<String, String> drawings;

  /** Creates a page; {@code drawings} has the SVG of each figure by name, or is empty. */
  public Page(Analysis analysis, Gallery gallery, Map<String, String> drawings) {
    this.drawings = drawings;
    this.analysis = analysis;
    this.gallery = gallery;
  }

  public void write(Contents contents, Path dir) throws IOException {
    RunResults run = analysis.run();
    Opening opening = new Opening(analysis);
    String ours = opening.findings() + figures(gallery.sweeps());
    String summary =
        analysis.reproducesPaper()
            ? Primer.html(analysis)
                + caveats()
                + opening.tiles()
                + opening.questions()
                + paper(contents)
                + agreement()
                + fastest(ours)
            : caveats()
                + opening.findings()
                + Primer.html(analysis)
                + figures(gallery.sweeps())
                + fastest("")
                + opening.questions();
    String tables = each(contents.results(), Html::titled) + each(contents.files(), Html::sortable);
    String body =
        summary
            + (analysis.reproducesPaper()
                ? section("more-tables", tables.isEmpty() ? "" : "More tables", tables)
                : section("tables", "Tables", each(contents.paper(), Html::titled) + tables))
            + section("rows", "Row by row", picker())
            + section(
                "setup",
                "Set-up",
                Html.titled(DetailGrids.machines(run)) + Html.folded(DetailGrids.limits(run)));
    String lead = analysis.headline() + ", profile " + run.description().plan().profile();
    Template.write(dir.resolve("report.html"), title(), lead, LINKS, body);
  }

  private static String section(String id, String heading, String content) {
    return heading.isEmpty()
        ? ""
        : element("section id=" + id, text("h2", heading) + content) + "\n";
  }

  private String title() {
    return analysis.reproducesPaper() ? "Does Kask & Dechter (2000) hold?" : "Minibucket results";
  }

  private String caveats() {
    List<String> caveats = new ArrayList<>(analysis.caveats());
    analysis.samplingNote().ifPresent(caveats::add);
    if (drawings.size() < gallery.figures().size()) {
      caveats.add(Renderer.NO_FONTS);
    }
    return Html.caveats(caveats) + Html.folded(DetailGrids.failures(analysis.run()));
  }

  private String paper(Contents contents) {
    String figures =
        text(
                "p class=note",
                "These stand for the paper's Figures 7 to 12. For each i, they show how many instances BBMB and BFMB have solved by each time, and how soon BBMB and SLS hold an optimum.")
            + element("div class=\"figures three\"", each(gallery.paper(), this::figure));
    return section("tables", "The paper's tables", each(contents.paper(), Html::titled))
        + section("paper-figures", gallery.paper().isEmpty() ? "" : "The paper's figures", figures);
  }

  private String agreement() {
    Grid outliers = PaperGrids.outliers(analysis.agreement());
    String tables =
        element("div", Html.titled(PaperGrids.agreement(analysis)))
            + element("div", Html.titled(PaperGrids.times(analysis.agreement())));
    return text("h2", "Agreement with the published cells")
        + element("div class=figures", each(gallery.agreement(), this::figure))
        + element("div class=figures", tables)
        + (outliers.blocks().isEmpty()
            ? text("p", outliers.caption() + ".")
            : Html.folded(outliers));
  }

  private String fastest(String findings) {
    String content =
        findings + Html.folded(RaceGrids.winners(analysis.races())) + figures(gallery.races());
    return analysis.races().isEmpty() ? findings : text("h2", "Races on this machine") + content;
  }

  private String picker() {
    List<Gallery.Panel> panels = gallery.rows();
    if (panels.isEmpty()) {
      return text("p", "No trial has finished.");
    }
    StringBuilder options = new StringBuilder();
    StringBuilder sections = new StringBuilder();
    for (int k = 0; k < panels.size(); k++) {
      Gallery.Panel panel = panels.get(k);
      options.append(text("option value=row-" + (k + 1), panel.row().name()));
      String content = figures(panel.figures()) + Html.titled(DetailGrids.statistics(panel.row()));
      sections.append(
          element("div class=panel id=row-" + (k + 1) + (k > 0 ? " hidden" : ""), content));
    }
    boolean cut =
        analysis.run().rows().stream().filter(row -> !row.cells().isEmpty()).count()
            > panels.size();
    return element("label class=picker", "Row " + element("select id=picker", options.toString()))
        + (cut
            ? text(
                "p class=note",
                "Only the first "
                    + Gallery.MAX_ROWS
                    + " rows are here, and those that the plan names.")
            : "")
        + (gallery.isWhole()
            ? ""
            : text(
                "p class=note",
                "The plan leaves some figures out. To draw them, run: minibucket report DIR --all-figures"))
        + sections;
  }

  private String figures(List<Figure> figures) {
    return element("div class=figures", each(figures, this::figure));
  }

  private String figure(Figure figure) {
    return element("figure", drawings.getOrDefault(figure.name(), ""));
  }
}
