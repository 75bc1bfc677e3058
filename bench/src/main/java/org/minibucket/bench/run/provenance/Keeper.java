package org.minibucket.bench.run.provenance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.minibucket.bench.plan.Inputs;
import org.minibucket.bench.plan.PlanFile;
import org.minibucket.bench.plan.PlanFiles;
import org.minibucket.bench.record.Provenance;
import org.minibucket.bench.record.RunFolder;
import org.minibucket.io.InputException;

/** Keeps a plan, with its jars and scripts, in the folder of its run. */
public record Keeper(PlanFile plan, RunFolder folder) {
  /** A larger file is only recorded by its digest, as a problem file is. */
  private static final long MAX_BYTES = 256L << 20;

  private static final int MAX_COMMANDS = 100;

  /** Copies what the folder does not have yet. */
  public void keepFiles() throws IOException {
    Inputs inputs = plan.inputs();
    Files.createDirectories(folder.keptFiles());
    Map<String, Path> files = new HashMap<>(inputs.files());
    Optional.ofNullable(inputs.yaml())
        .filter(Files::isRegularFile)
        .ifPresent(yaml -> files.put(inputs.source(), yaml));
    Set<String> programs =
        plan.plan().outsidePrograms().stream()
            .map(program -> program.arguments().get(0))
            .collect(Collectors.toSet());
    for (Map.Entry<String, Path> file : files.entrySet()) {
      Path from = file.getValue();
      Path to = folder.keptFiles().resolve(Provenance.keptName(file.getKey())).normalize();
      // A repetition runs in this folder, and so needs every file.
      if (inputs.original() != null || Files.size(from) <= MAX_BYTES) {
        if (!Files.isRegularFile(to) || Files.mismatch(from, to) >= 0) {
          RunFolder.copy(from, to);
        }
        // An archive that carried the folder may have dropped this.
        if (programs.contains(file.getKey()) || Files.isExecutable(from)) {
          to.toFile().setExecutable(true, false);
        }
      }
    }
  }

  /** Describes the run, with one more command that ran it. */
  public Provenance describe(List<String> command) throws IOException, InterruptedException {
    Map<String, String> digests = new TreeMap<>();
    for (Map.Entry<String, Path> file : plan.inputs().files().entrySet()) {
      digests.put(file.getKey(), PlanFiles.digest(List.of(file.getValue())));
    }
    Set<List<String>> commands = new LinkedHashSet<>(earlierCommands());
    commands.add(command.stream().map(Keeper::withoutFolders).toList());
    return new Provenance(
        commands.stream().limit(MAX_COMMANDS).toList(), digests, Versions.of(plan));
  }

  private List<List<String>> earlierCommands() throws IOException {
    try {
      Provenance earlier = folder.description().provenance();
      return earlier == null ? List.of() : earlier.commands();
    } catch (InputException noRunYet) {
      return List.of();
    }
  }

  // Runs are shared and committed, so the description keeps the user's folders to itself.
  private static String withoutFolders(String argument) {
    return argument.replaceFirst(
        "^(--[\\w-]+=)?(?:[A-Za-z]:)?[/\\\\](?:.*[/\\\\])?(?=[^/\\\\])", "$1.../");
  }
}
