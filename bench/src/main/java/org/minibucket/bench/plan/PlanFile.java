package org.minibucket.bench.plan;

import java.nio.file.Path;
import java.util.Objects;
import org.minibucket.bench.record.Plan;

/**
 * A plan, with the settings that say how to run it but do not change its trials.
 *
 * @param path the absolute path of the YAML file
 */
public record PlanFile(Path path, Plan plan, WorkerSettings workers, SlurmSettings slurm) {
  /** Returns the folder that the plan's paths are relative to. */
  public Path directory() {
    return Objects.requireNonNull(path.getParent());
  }
}
