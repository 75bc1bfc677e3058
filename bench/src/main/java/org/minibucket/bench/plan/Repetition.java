package org.minibucket.bench.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Experiment;
import org.minibucket.bench.record.InstanceFile;
import org.minibucket.bench.record.Plan;
import org.minibucket.bench.record.Program;
import org.minibucket.bench.record.Provenance;
import org.minibucket.bench.record.RunDescription;
import org.minibucket.bench.record.RunFolder;
import org.minibucket.io.InputException;

/**
 * Reads a run folder as a plan, so that it can be run again. Each file is known by its digest, so
 * it may be found anywhere, and a changed one is never taken.
 */
public final class Repetition {
  private static final int MAX_NAMED = 20;

  private final RunFolder folder;
  private final RunDescription run;
  private final List<Path> places = new ArrayList<>();
  private final Map<String, List<Path>> givenByName = new HashMap<>();
  private final Map<String, Path> files = new TreeMap<>();
  private final Map<InstanceFile, InstanceFile> problems = new HashMap<>();
  private final Set<String> lacking = new LinkedHashSet<>();

  private Repetition(RunFolder folder, @Nullable Path given) throws IOException {
    this.folder = folder;
    run = folder.description();
    if (given != null) {
      places.add(given.toAbsolutePath());
      for (String name : ProblemFolder.everyFile(given.toAbsolutePath())) {
        givenByName.computeIfAbsent(fileName(name), k -> new ArrayList<>()).add(Path.of(name));
      }
    }
    places.add(Path.of("").toAbsolutePath());
    // A run folder usually lies below its plan.
    for (Path above = folder.path(); above != null; above = above.getParent()) {
      places.add(above);
    }
  }

  /**
   * Returns the plan of a run folder, for a run into another.
   *
   * @param only the experiments to run; empty for all
   * @param given a further folder in which to look for files
   * @throws InputException with all that is missing, if anything is
   */
  public static PlanFile read(Path from, RunFolder to, List<String> only, @Nullable Path given)
      throws IOException {
    Repetition reader = new Repetition(new RunFolder(from.toAbsolutePath().normalize()), given);
    Plan plan = reader.find(reader.select(only));
    String source = fileName(reader.run.source());
    Path yaml = reader.folder.keptFiles().resolve(source);
    boolean kept = Files.isRegularFile(yaml);
    // A folder that repeats one of an earlier release has no plan either, and so no name for it.
    if (!kept && reader.run.provenance() != null && !source.isEmpty()) {
      reader.lacking.add("the plan " + from.resolve(reader.folder.path().relativize(yaml)));
    }
    if (!reader.lacking.isEmpty()) {
      throw new InputException(from.toString(), 0, reader.complaint());
    }
    Optional<Yaml> root =
        kept ? Optional.of(PlanReader.root(yaml, plan.profile())) : Optional.empty();
    return new PlanFile(
        reader.folder.path(),
        to.keptFiles().toAbsolutePath(),
        plan,
        WorkerSettings.read(root.flatMap(r -> r.get("workers")), plan),
        SlurmSettings.read(root.flatMap(r -> r.get("slurm"))),
        Map.of(),
        new Inputs(kept ? yaml : null, reader.files, reader.problems, reader.run));
  }

  private Plan select(List<String> only) {
    List<Experiment> all = run.plan().experiments();
    List<String> names = all.stream().map(Experiment::name).toList();
    for (String name : only) {
      if (!names.contains(name)) {
        throw new InputException(
            folder.path().toString(), 0, Spelling.unknown("experiment", name, names));
      }
    }
    return new Plan(
        run.plan().profile(),
        all.stream().filter(e -> only.isEmpty() || only.contains(e.name())).toList());
  }

  /** Finds everything, and returns the plan with the names under which its programs find theirs. */
  private Plan find(Plan plan) throws IOException {
    List<Program> programs =
        plan.solvers().map(Contender::program).filter(p -> !p.ours()).distinct().toList();
    Provenance provenance = run.provenance();
    Map<String, Path> found = new HashMap<>();
    if (provenance == null) {
      for (Program program : programs) {
        found.putAll(filesOfEarlierRelease(program));
      }
    } else {
      for (Map.Entry<String, String> file : provenance.files().entrySet()) {
        findFile(file.getKey(), file.getValue()).ifPresent(at -> found.put(file.getKey(), at));
      }
    }
    Map<String, String> renamed = new HashMap<>();
    found.forEach(
        (name, at) -> {
          boolean stays =
              Path.of(name).isAbsolute() ? at.equals(Path.of(name)) : !name.contains("..");
          renamed.put(name, stays ? name : Provenance.keptName(name));
          files.put(stays ? name : Provenance.keptName(name), at);
        });
    Map<Program, Program> replacements = new HashMap<>();
    for (Program program : programs) {
      String first = program.arguments().get(0);
      boolean recorded =
          found.containsKey(first) || (provenance != null && provenance.files().containsKey(first));
      if (!program.inWorker()
          && !recorded
          && PlanFiles.executable(first, folder.keptFiles()).isEmpty()) {
        String version = provenance == null ? null : provenance.versions().get(first);
        lacking.add("the program " + first + (version == null ? "" : " (" + version + ")"));
      }
      replacements.put(
          program,
          program.withArguments(
              program.arguments().stream().map(w -> renamed.getOrDefault(w, w)).toList()));
    }
    plan.experiments().stream()
        .flatMap(experiment -> experiment.rows().stream())
        .flatMap(row -> row.files().stream())
        .distinct()
        .forEach(this::findProblem);
    return plan.withPrograms(replacements);
  }

  private Stream<Path> candidates(String name) {
    return Stream.concat(
            places.stream().map(place -> place.resolve(name)),
            givenByName.getOrDefault(fileName(name), List.of()).stream())
        .distinct()
        .filter(Files::isRegularFile);
  }

  private Optional<Path> findFile(String name, String digest) throws IOException {
    List<Path> candidates = new ArrayList<>(candidates(name).toList());
    Path kept = folder.keptFiles().resolve(Provenance.keptName(name));
    if (Files.isRegularFile(kept)) {
      // A script with a path of its own may need its neighbours there.
      candidates.add(Path.of(name).isAbsolute() ? candidates.size() : 0, kept);
    }
    for (Path candidate : candidates) {
      if (PlanFiles.digest(List.of(candidate)).equals(digest)) {
        return Optional.of(candidate);
      }
    }
    lacking.add("the file " + name + changed(candidates));
    return Optional.empty();
  }

  /** Such a folder kept no files, but has one digest of all those of a program. */
  private Map<String, Path> filesOfEarlierRelease(Program program) throws IOException {
    for (Path place : places) {
      Map<String, Path> named = Inputs.named(program, place);
      List<Path> digested =
          named.keySet().stream()
              .filter(name -> program.inWorker() || !Path.of(name).isAbsolute())
              .map(place::resolve)
              .toList();
      if (List.of("", PlanFiles.contentDigest(digested), PlanFiles.digest(digested))
          .contains(program.digest())) {
        return named;
      }
    }
    lacking.add(
        "the files that this names, as they were: "
            + String.join(" ", program.arguments()).strip());
    return Map.of();
  }

  private void findProblem(InstanceFile file) {
    String evidence = file.evidence();
    List<Path> candidates = candidates(file.path()).toList();
    List<Optional<String>> evidences =
        evidence == null
            ? List.of(Optional.empty())
            : candidates(evidence).map(path -> Optional.of(path.toString())).toList();
    for (Path candidate : candidates) {
      for (Optional<String> seen : evidences) {
        if (FileInstances.digest(folder.path(), candidate.toString(), seen.orElse(null))
            .equals(file.digest())) {
          problems.put(
              file,
              new InstanceFile(
                  candidate.toString(),
                  file.digest(),
                  file.format(),
                  file.colors(),
                  seen.orElse(null)));
          return;
        }
      }
    }
    lacking.add(
        "the problem file "
            + file.path()
            + (evidence == null ? "" : " with its evidence " + evidence)
            + changed(evidences.isEmpty() ? List.of() : candidates));
  }

  private static String changed(List<Path> candidates) {
    return candidates.isEmpty() ? "" : " (" + candidates.get(0).normalize() + " has other content)";
  }

  private static String fileName(String path) {
    return String.valueOf(Path.of(path).getFileName());
  }

  private String complaint() {
    List<String> lines = new ArrayList<>(lacking.stream().limit(MAX_NAMED).toList());
    if (lacking.size() > MAX_NAMED) {
      lines.add("and " + (lacking.size() - MAX_NAMED) + " more");
    }
    return "cannot be run again, as it lacks"
        + lines.stream()
            .map(line -> System.lineSeparator() + "  " + line.replaceAll("\\p{Cc}", " "))
            .collect(Collectors.joining())
        + System.lineSeparator()
        + "Files are looked for in --files DIR, in the working directory, and in the folders above the run.";
  }
}
