package org.minibucket.bench.plan;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.InstanceFile;
import org.minibucket.bench.record.Plan;
import org.minibucket.bench.record.Program;
import org.minibucket.bench.record.RunDescription;

/**
 * Where the files that a plan needs are now.
 *
 * @param yaml the plan's file; null if a folder of an earlier release is repeated
 * @param files the jars and scripts, by their names in the plan
 * @param problems the problem files that are elsewhere than the plan says
 * @param original the run that is repeated; null for a plan that was read from its YAML
 */
public record Inputs(
    @Nullable Path yaml,
    Map<String, Path> files,
    Map<InstanceFile, InstanceFile> problems,
    @Nullable RunDescription original) {
  /** Finds the files that a plan's contenders name, and those that it lists under {@code keep}. */
  static Inputs of(Path yaml, Plan plan, List<String> extra) {
    Path directory = Objects.requireNonNull(yaml.getParent());
    Map<String, Path> files = new TreeMap<>();
    plan.solvers()
        .map(Contender::program)
        .distinct()
        .forEach(program -> files.putAll(named(program, directory)));
    extra.forEach(name -> files.put(name, directory.resolve(name)));
    return new Inputs(yaml, files, Map.of(), null);
  }

  /** Returns the files that a program's arguments name, in order, less an installed program. */
  static Map<String, Path> named(Program program, Path directory) {
    Map<String, Path> files = new LinkedHashMap<>();
    List<String> words = program.arguments();
    for (int k = program.kind() == Program.Kind.JAVA ? 1 : 0; k < words.size(); k++) {
      try {
        Path file = directory.resolve(words.get(k));
        if (Files.isRegularFile(file) && !(k == 0 && isInstalled(words.get(k), directory))) {
          files.put(words.get(k), file);
        }
      } catch (InvalidPathException notAFile) {
        // Most arguments are none.
      }
    }
    return files;
  }

  /** Returns whether a program belongs to the machine: on the PATH, or by a path of its own. */
  private static boolean isInstalled(String program, Path directory) {
    Path path = Path.of(program);
    return path.isAbsolute() ? !path.startsWith(directory) : path.getParent() == null;
  }

  /** Returns the name of the plan's file; empty without one. */
  public String source() {
    return yaml == null ? "" : String.valueOf(yaml.getFileName());
  }

  /** Returns a problem file with the place that it has now. */
  public InstanceFile locate(InstanceFile file) {
    return problems.getOrDefault(file, file);
  }
}
