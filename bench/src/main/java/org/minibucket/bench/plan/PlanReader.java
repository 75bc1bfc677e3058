package org.minibucket.bench.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Experiment;
import org.minibucket.bench.record.InstanceFile;
import org.minibucket.bench.record.Plan;
import org.minibucket.bench.record.Row;
import org.minibucket.generator.RandomModel;
import org.minibucket.io.InputException;

/** Resolves a YAML file into a plan. Settings pass from the file to its experiments and rows. */
public final class PlanReader {
  /** The most instances in a row. */
  public static final int MAX_INSTANCES = 10_000_000;

  /** The most trials that may run at once. */
  public static final int MAX_JOBS = 1024;

  private static final int VERSION = 1;
  private static final int DEFAULT_INSTANCES = 10;
  private static final int PUBLISHED_TABLES = 4;
  private static final String DEFAULT_PROFILE = "quick";
  private static final List<String> FILE_KEYS =
      keys("version", "profiles", "experiments", "workers", "slurm", "paper_clock", "keep");
  private static final List<String> EXPERIMENT_KEYS =
      Stream.concat(
              keys("title", "published_table", "rows", "audit").stream(),
              ReportingReader.KEYS.stream())
          .toList();
  private static final List<String> CLASS_KEYS =
      keys("name", "class", "graph", "width", "max_weight", "planted");
  private static final List<String> FILES_KEYS =
      keys("name", "files", "format", "colors", "evidence");
  private static final List<String> ROW_KEYS =
      Stream.concat(CLASS_KEYS.stream(), FILES_KEYS.stream()).distinct().toList();

  private final Yaml root;
  private final Path directory;
  private final Selection selection;
  private final ProgramReader programs;
  private final ContenderReader contenders;
  private long cells;

  private PlanReader(Yaml root, Path directory, Selection selection) {
    this.root = root;
    this.directory = directory;
    this.selection = selection;
    programs = new ProgramReader(directory);
    contenders = new ContenderReader(directory, programs, new PaperRates(root.get("paper_clock")));
  }

  /**
   * Reads the selected part of a plan, and checks that its files and programs are there.
   *
   * @throws InputException with the line and the cause, if the plan cannot be run
   */
  public static PlanFile read(Path file, Selection selection) throws IOException {
    Yaml root = root(file, selection.profile());
    Path path = file.toAbsolutePath();
    Path directory = Objects.requireNonNull(path.getParent());
    PlanReader reader = new PlanReader(root, directory, selection);
    Plan plan = reader.plan();
    List<String> kept =
        root.get("keep").stream()
            .flatMap(list -> list.items().stream())
            .flatMap(pattern -> InstanceReader.matches(pattern, directory, "").stream())
            .toList();
    return new PlanFile(
        path,
        directory,
        plan,
        WorkerSettings.read(root.get("workers"), plan),
        SlurmSettings.read(root.get("slurm")),
        reader.programs.byteDigests(),
        Inputs.of(path, plan, kept));
  }

  /** Parses a file, whose settings are then those of a profile. */
  static Yaml root(Path file, @Nullable String profile) {
    Yaml.Source unresolved = new Yaml.Source(file.toString(), "", List.of());
    Yaml parsed = new Yaml(unresolved, "the plan", YamlFile.parse(file));
    Optional<Yaml> version = parsed.get("version");
    if (version.isPresent() && version.get().integer(1, Integer.MAX_VALUE) > VERSION) {
      throw version.get().error("this release reads plans of version " + VERSION);
    }
    return new Yaml(
        chooseProfile(parsed.allowing(FILE_KEYS), file, profile), parsed.key(), parsed.node());
  }

  // A file without profiles has one, named after it, so that its reports get their own folder.
  private static Yaml.Source chooseProfile(Yaml root, Path file, @Nullable String wanted) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=[^.])\\.ya?ml$", "");
    List<String> profiles =
        root.get("profiles").map(p -> List.copyOf(named(p).keySet())).orElse(List.of(stem));
    String fallback = profiles.contains(DEFAULT_PROFILE) ? DEFAULT_PROFILE : profiles.get(0);
    String profile = Objects.requireNonNullElse(wanted, fallback);
    requireKnown(root, "profile", profile, profiles);
    if (profile.matches("\\.+|.*[/\\\\].*")) {
      throw root.require("profiles").error("'" + profile + "' cannot name a folder of reports");
    }
    return new Yaml.Source(file.toString(), profile, profiles);
  }

  private Plan plan() throws IOException {
    Map<String, Yaml> all = named(root.require("experiments"));
    all.values().forEach(experiment -> experiment.allowing(EXPERIMENT_KEYS));
    List<String> chosen = experimentsOfProfile(all.keySet());
    if (!selection.experiments().isEmpty()) {
      chosen = selection.experiments();
      chosen.forEach(name -> requireKnown(root, "experiment", name, all.keySet()));
    }
    List<Experiment> experiments = new ArrayList<>();
    for (Yaml experiment : all.values()) {
      if (chosen.contains(experiment.key())) {
        experiments.add(experiment(experiment));
      }
    }
    return new Plan(root.source().profile(), experiments);
  }

  private List<String> experimentsOfProfile(Collection<String> all) {
    Optional<Yaml> profiles = root.get("profiles");
    if (profiles.isEmpty()) {
      return List.copyOf(all);
    }
    for (Yaml profile : profiles.get().entries().values()) {
      for (Yaml name : profile.items()) {
        if (!all.contains(name.text())) {
          throw name.error(Spelling.unknown("experiment", name.text(), all));
        }
      }
    }
    Yaml profile = profiles.get().require(root.source().profile());
    return profile.items().stream().map(Yaml::text).toList();
  }

  private Experiment experiment(Yaml experiment) throws IOException {
    List<Row> rows = new ArrayList<>();
    for (Yaml row : experiment.require("rows").items()) {
      addRows(row.allowing(ROW_KEYS), experiment, rows);
    }
    boolean audit = experiment.setting("audit").map(Yaml::flag).orElse(false);
    if (audit && rows.stream().allMatch(row -> Contender.audits(row.contenders()).isEmpty())) {
      throw experiment
          .require("audit")
          .error("there is nothing to audit: no contender is mb, bbmb or bfmb");
    }
    return new Experiment(
        experiment.key(),
        experiment.get("title").map(Yaml::text).orElse(""),
        experiment.get("published_table").map(v -> v.integer(1, PUBLISHED_TABLES)).orElse(null),
        rows,
        audit,
        ReportingReader.read(experiment, rows));
  }

  private void addRows(Yaml row, Yaml experiment, List<Row> rows) throws IOException {
    if (row.get("class").isPresent() == row.get("files").isPresent()) {
      throw row.error("a row has either 'class' or 'files'");
    }
    List<Yaml> levels = List.of(row, experiment, root);
    LimitSweep limits =
        LimitSweep.DEFAULT.overriddenBy(root).overriddenBy(experiment).overriddenBy(row);
    Yaml list = innermost(levels, "contenders").orElseGet(() -> experiment.require("contenders"));
    List<Contender> entrants = contenders.read(list, limits);
    Contender reference = reference(levels);
    Optional<Integer> count =
        Optional.ofNullable(selection.instances())
            .or(() -> setting(levels, "instances").map(v -> v.integer(1, MAX_INSTANCES)));
    if (row.get("files").isPresent()) {
      // A count meant for generated rows must not drop files silently.
      int most =
          selection.instances() != null || row.setting("instances").isPresent()
              ? count.orElseThrow()
              : Integer.MAX_VALUE;
      List<InstanceFile> files =
          InstanceReader.files(row.allowing(FILES_KEYS), directory, most, selection);
      String paths =
          String.join(", ", row.require("files").items().stream().map(Yaml::text).toList());
      String name =
          row.get("name")
              .map(Yaml::text)
              .orElse(selection.files() == null ? paths : selection.files().toString());
      countCells(row, entrants);
      rows.add(new Row(rows.size() + 1, name, null, 0, files.size(), files, reference, entrants));
      return;
    }
    long seed =
        Optional.ofNullable(selection.seed())
            .or(() -> setting(levels, "seed").map(PlanReader::seed))
            .orElse(1L);
    int instances = count.orElse(DEFAULT_INSTANCES);
    List<RandomModel> models = ModelReader.read(row.allowing(CLASS_KEYS));
    Function<RandomModel, String> names =
        row.get("name")
            .map(name -> Labels.ofRows(name.text(), models))
            .orElse(RandomModel::toString);
    for (RandomModel m : models) {
      countCells(row, entrants);
      rows.add(
          new Row(
              rows.size() + 1,
              names.apply(m),
              m.randomClass(),
              seed,
              instances,
              List.of(),
              reference,
              entrants,
              m));
    }
  }

  // The reference has limits of its own: the contenders' are often chosen to be too tight.
  private @Nullable Contender reference(List<Yaml> levels) throws IOException {
    Yaml entry = innermost(levels, "reference").orElseGet(() -> root.implied("algorithm", "auto"));
    return entry.isNone() ? null : contenders.reference(entry, LimitSweep.REFERENCE);
  }

  private void countCells(Yaml row, List<Contender> entrants) {
    cells += entrants.size();
    row.requireSweep((double) cells);
  }

  static long seed(Yaml value) {
    return value.wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE);
  }

  private static Optional<Yaml> innermost(List<Yaml> levels, String key) {
    return levels.stream().flatMap(level -> level.get(key).stream()).findFirst();
  }

  private static Optional<Yaml> setting(List<Yaml> levels, String key) {
    return levels.stream().flatMap(level -> level.setting(key).stream()).findFirst();
  }

  private static Map<String, Yaml> named(Yaml mapping) {
    if (mapping.entries().isEmpty()) {
      throw mapping.error("'" + mapping.key() + "' is empty");
    }
    return mapping.entries();
  }

  private static void requireKnown(Yaml root, String what, String name, Collection<String> valid) {
    if (!valid.contains(name)) {
      throw new InputException(root.source().file(), 0, Spelling.unknown(what, name, valid));
    }
  }

  private static List<String> keys(String... own) {
    Stream<String> inherited = Stream.of("contenders", "instances", "seed", "limits", "reference");
    return Stream.concat(Stream.of(own), inherited).toList();
  }
}
