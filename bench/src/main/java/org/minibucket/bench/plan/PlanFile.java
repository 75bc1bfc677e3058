package org.minibucket.bench.plan;

import java.nio.file.Path;
import java.util.Map;
import org.minibucket.bench.record.Plan;
import org.minibucket.bench.record.Program;

/**
 * A plan, with the settings that say how to run it but do not change its trials.
 *
 * @param path the absolute path of the YAML file, or of the run folder that is repeated
 * @param directory the folder that the plan's paths are relative to, and in which its programs run
 * @param byteDigests of the programs with jars, as the first release took them
 */
public record PlanFile(
    Path path,
    Path directory,
    Plan plan,
    WorkerSettings workers,
    SlurmSettings slurm,
    Map<Program, String> byteDigests,
    Inputs inputs) {}
