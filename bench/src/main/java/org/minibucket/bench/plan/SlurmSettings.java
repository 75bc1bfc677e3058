package org.minibucket.bench.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.minibucket.bench.record.Shard;

/**
 * How a plan is submitted to Slurm.
 *
 * @param jobs how many trials each shard runs at once
 * @param options the arguments of {@code sbatch}
 */
public record SlurmSettings(int shards, int jobs, List<String> options) {
  private static final int DEFAULT_SHARDS = 10;
  private static final List<String> KEYS =
      List.of("shards", "jobs", "partition", "memory", "time", "options");

  static SlurmSettings read(Optional<Yaml> section) {
    if (section.isEmpty()) {
      return new SlurmSettings(DEFAULT_SHARDS, 1, List.of());
    }
    Yaml slurm = section.get().allowing(KEYS);
    List<String> options = new ArrayList<>();
    slurm.setting("partition").ifPresent(v -> options.add("--partition=" + v.text()));
    slurm
        .setting("memory")
        .map(v -> Math.max(1, v.parse(LimitSweep::size) >> 20))
        .ifPresent(mebibytes -> options.add("--mem=" + mebibytes + "M"));
    slurm.setting("time").ifPresent(v -> options.add("--time=" + v.parse(SlurmSettings::time)));
    slurm.setting("options").ifPresent(v -> v.items().forEach(item -> options.add(item.text())));
    return new SlurmSettings(
        slurm.setting("shards").map(v -> v.integer(1, Shard.MAX_COUNT)).orElse(DEFAULT_SHARDS),
        slurm.setting("jobs").map(v -> v.integer(1, PlanReader.MAX_JOBS)).orElse(1),
        options);
  }

  private static String time(String text) {
    if (text.matches("(\\d+-)?\\d+(:\\d+){1,2}")) {
      return text;
    }
    long minutes = Quantities.duration(text).plusSeconds(59).toMinutes();
    return Long.toString(Math.max(1, minutes));
  }
}
